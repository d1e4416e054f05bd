package org.cantaor.evaluate;

import java.nio.file.Path;
import java.util.List;

/**
 * The reference or the estimate, as the user gave it.
 *
 * @param path a file or a folder
 * @param columns the names of the columns of its tables of notes, or none to go by each file
 * @param flag the option that sets {@code columns}, for messages
 * @param liveDelaySeconds taken off the live notes' times, as a DAW's track delay would
 */
public record Side(Path path, List<String> columns, String flag, double liveDelaySeconds) {
  public Side(Path path, List<String> columns, String flag) {
    this(path, columns, flag, 0);
  }

  public Side withLiveDelaySeconds(double seconds) {
    return new Side(path, columns, flag, seconds);
  }
}
