package org.cantaor.audio;

import java.io.IOException;
import org.cantaor.jack.NoteTiming;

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

  /** As {@link NoteTiming#frameAt}, from any thread. */
  default long jackFrameAt(double seconds) {
    return NoteTiming.UNKNOWN;
  }

  /**
   * The input's time of what was sung at that frame time of JACK's, or NaN if it is not on JACK.
   *
   * @param near a time of the input, within hours of it
   */
  default double secondsAtJackFrame(long frame, double near) {
    return Double.NaN;
  }

  /** What is known of the time from the microphone to the input's clock. */
  default double latencySeconds() {
    return blockMillis() / 1000;
  }

  /** Nothing is written once this has returned. */
  @Override
  void close();
}
