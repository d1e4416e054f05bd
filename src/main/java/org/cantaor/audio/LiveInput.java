package org.cantaor.audio;

import java.io.IOException;

/** Sound that comes at its own pace, on a thread of its own. */
public interface LiveInput extends AutoCloseable {
  String name();

  SampleFormat format();

  void start(BlockSink sink);

  /**
   * Keeps time through an outage. To be called many times a second, always from one thread.
   *
   * @return false once the input has ended
   */
  boolean poll() throws IOException;

  /** No sound is arriving, though the input has not ended. */
  boolean stalled();

  /** A device cannot be made to wait. A file or a pipe can. */
  default boolean isDevice() {
    return true;
  }

  /** Sound comes faster than real time, so nobody is listening live. */
  default boolean isAhead() {
    return false;
  }

  /** How often sound was lost before it reached us. */
  long dropouts();

  /** The length of the blocks that arrive. */
  double blockMillis();

  /** Nothing is written once this has returned. */
  @Override
  void close();
}
