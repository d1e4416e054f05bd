package org.cantaor.batch;

import java.nio.file.Path;

/** Follows a batch for a front end. Several threads call it at once. */
public interface BatchObserver {
  /** The passes over one file. */
  enum Phase {
    /** Only some methods have it. */
    SEPARATING,
    READING
  }

  /** The share of a phase that is done, from 0 to 1. A file that declares no length stays at 0. */
  default void progress(Path file, Phase phase, double share) {}

  /** The results are in place, at {@code stem} plus each of the job's suffixes. */
  default void done(Path file, String summary, Path stem) {}

  default void skipped(Path file) {}

  /** The line names the file. */
  default void failed(String line) {}

  /** The file was cut short or damaged, and what there is of it is used. */
  default void warning(String line) {}

  /** After each file that was done, skipped or failed. */
  default void finished(int files, int total) {}
}
