package org.cantaor.audio;

import java.io.IOException;
import org.cantaor.dsp.FrameClock;

/**
 * Blocks of any format to the mono hops that the analysis hears: bad samples out, channel choice,
 * DC removal, resampling. The hops do not depend on the size of the blocks. It allocates nothing.
 */
public final class FrontEnd {
  /** Hears the hops. */
  public interface HopListener {
    /**
     * Hears the next 10 ms.
     *
     * @param hop overwritten once the call returns
     * @param seconds the end of the last input sample that the hop depends on
     */
    void hear(float[] hop, double seconds);
  }

  /** Floats may exceed full scale, but one wild value must not swamp the running statistics. */
  private static final float MAX_SAMPLE = 8;

  private static final int READ_MILLIS = 200;

  private final SampleFormat format;
  private final HopListener listener;
  private final ChannelChoice choice;
  private final DcBlocker dcBlocker;
  private final Resampler resampler;
  private final float[] frame;
  private final float[] hop = new float[FrameClock.HOP_SAMPLES];
  private int hopFilled;
  private long framesHeard;

  public FrontEnd(SampleFormat format, HopListener listener) {
    this.format = format;
    this.listener = listener;
    choice = new ChannelChoice(format);
    dcBlocker = new DcBlocker(format.rateHz());
    resampler = new Resampler(format.rateHz(), FrameClock.SAMPLE_RATE_HZ);
    frame = new float[format.channels()];
  }

  /**
   * Hands the listener all the whole hops of a source, on the caller's thread.
   *
   * @return the length of the source in seconds
   */
  public static double stream(AudioSource source, HopListener listener) throws IOException {
    FrontEnd frontEnd = new FrontEnd(source.format(), listener);
    float[] block = source.format().block(READ_MILLIS);
    for (int frames = source.read(block); frames > 0; frames = source.read(block)) {
      frontEnd.write(block, frames);
    }
    return frontEnd.seconds();
  }

  public void write(float[] interleaved, int frames) {
    for (int at = 0; at < frames * frame.length; at += frame.length) {
      for (int channel = 0; channel < frame.length; channel++) {
        frame[channel] = sanitised(interleaved[at + channel]);
      }
      framesHeard++;
      resampler.add(dcBlocker.next(choice.next(frame)));
      while (resampler.ready()) {
        hop[hopFilled++] = resampler.next();
        if (hopFilled == hop.length) {
          hopFilled = 0;
          listener.hear(hop, seconds());
        }
      }
    }
  }

  /** How much has been written. */
  public double seconds() {
    return format.seconds(framesHeard);
  }

  private static float sanitised(float sample) {
    if (Math.abs(sample) <= MAX_SAMPLE) {
      return sample;
    }
    return Float.isFinite(sample) ? Math.copySign(MAX_SAMPLE, sample) : 0;
  }
}
