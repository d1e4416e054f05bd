package org.cantaor.patterns;

import java.io.IOException;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.ForwardingSource;

/** Refuses a recording that is too long to search, since the work grows with its square. */
public final class LengthLimit extends ForwardingSource {
  private static final int MAX_HOURS = 2;

  private long framesRead;

  public LengthLimit(AudioSource source) {
    super(source);
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    if (Math.max(source.expectedSeconds(), format().seconds(framesRead)) > MAX_HOURS * 3600) {
      throw new IOException(
          name()
              + " is longer than the "
              + MAX_HOURS
              + " hours that patterns can search. Split it");
    }
    int frames = source.read(interleaved);
    framesRead += frames;
    return frames;
  }
}
