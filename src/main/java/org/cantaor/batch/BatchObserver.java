package org.cantaor.batch;

import java.nio.file.Path;

/** Follows a batch for a front end. Several threads call it at once. */
public interface BatchObserver {
  /** The share of a separation that is done, from 0 to 1. Nothing else is slow enough to tell. */
  void separating(Path file, double share);

  /** The results are in place, at {@code stem} plus each of the job's suffixes. */
  void done(Path file, String summary, Path stem);

  void skipped(Path file);

  /** The line names the file. */
  void failed(String line);

  /** The file was cut short or damaged, and what there is of it is used. */
  void warning(String line);

  /** After each file that was done, skipped or failed. */
  void finished(int files, int total);
}
