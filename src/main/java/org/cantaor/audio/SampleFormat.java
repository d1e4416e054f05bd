package org.cantaor.audio;

import java.io.IOException;
import org.cantaor.text.Mistake;
import org.cantaor.text.Problem;

/** A rate and a number of channels, within the limits of what cantaor reads. */
public record SampleFormat(int rateHz, int channels) {
  public static final int MAX_CHANNELS = 64;
  private static final int MIN_RATE_HZ = 8_000;
  private static final int MAX_RATE_HZ = 384_000;

  public SampleFormat {
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new Mistake("audio.channel-limit", channels, MAX_CHANNELS);
    }
    if (rateHz < MIN_RATE_HZ || rateHz > MAX_RATE_HZ) {
      throw new Mistake("audio.rate-limit", rateHz);
    }
  }

  /** The format that a source declares, or a refusal that names the source. */
  public static SampleFormat of(String source, int rateHz, int channels) throws IOException {
    try {
      return new SampleFormat(rateHz, channels);
    } catch (Mistake beyondLimits) {
      throw new Problem(beyondLimits, "audio.beyond-limits", source, beyondLimits.message());
    }
  }

  public double seconds(long frames) {
    return (double) frames / rateHz;
  }

  /** Room for so many milliseconds of interleaved samples. */
  public float[] block(int millis) {
    return new float[rateHz * millis / 1000 * channels];
  }
}
