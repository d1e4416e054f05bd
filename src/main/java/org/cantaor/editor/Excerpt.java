package org.cantaor.editor;

import java.io.IOException;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.ForwardingSource;

/** A stretch of a source. Decoders cannot seek exactly, so it reads past what comes before. */
final class Excerpt extends ForwardingSource {
  private final long firstFrame;
  private final long endFrame;
  private long position;

  Excerpt(AudioSource whole, double fromSeconds, double untilSeconds) {
    super(whole);
    firstFrame = Math.round(fromSeconds * whole.format().rateHz());
    endFrame = Math.round(untilSeconds * whole.format().rateHz());
  }

  @Override
  public double expectedSeconds() {
    return format().seconds(endFrame - firstFrame);
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    int channels = format().channels();
    while (position < endFrame) {
      int read = source.read(interleaved);
      if (read == 0) {
        break;
      }
      int from = (int) Math.min(read, Math.max(0, firstFrame - position));
      int until = (int) Math.min(read, endFrame - position);
      position += read;
      if (until > from) {
        System.arraycopy(interleaved, from * channels, interleaved, 0, (until - from) * channels);
        return until - from;
      }
    }
    return 0;
  }
}
