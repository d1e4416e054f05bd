package org.cantaor.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a batch does with each file. Several files are worked on at once. */
public interface Job {
  /** Of the results, such as ".notes.csv". */
  List<String> suffixes();

  /** If so, files take turns. */
  boolean holdsWholeRecording();

  /** Files that the job reads beside the recordings, and which no result may replace. */
  default List<Path> otherInputs() {
    return List.of();
  }

  /** Writes the task's results, and gives a few words about them. */
  String run(Task task) throws IOException;
}
