package org.cantaor.audio;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.cantaor.text.Message;

/** Samples that are read block by block. The message of every exception names the source. */
public interface AudioSource extends Closeable {
  /** What to call the source in a message. */
  String name();

  SampleFormat format();

  /**
   * Waits for at least one frame, and reads as many as are at hand and fit. A frame is one sample
   * of each channel; full scale is 1.
   *
   * @return the number of frames, which is zero only at the end
   */
  int read(float[] interleaved) throws IOException;

  /**
   * The length that the source declares, for progress and quick refusals. Zero if it gives none.
   */
  default double expectedSeconds() {
    return 0;
  }

  /** Once the end has been read: a line that says so if the source was cut short or damaged. */
  default Optional<Message> warning() {
    return Optional.empty();
  }
}
