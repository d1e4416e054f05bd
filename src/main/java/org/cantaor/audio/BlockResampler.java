package org.cantaor.audio;

import java.util.Arrays;

/** Changes the rate of interleaved blocks. It allocates nothing once made. */
final class BlockResampler {
  private final int fromHz;
  private final Resampler[] channels;
  private final float[] output;

  BlockResampler(int fromHz, SampleFormat to, int maxFrames) {
    this.fromHz = fromHz;
    output = new float[(int) ((maxFrames + 1L) * to.rateHz() / fromHz + 1) * to.channels()];
    channels = new Resampler[to.channels()];
    Arrays.setAll(channels, channel -> new Resampler(fromHz, to.rateHz()));
  }

  int fromHz() {
    return fromHz;
  }

  /** Gives the number of frames that it has put in {@link #output}. */
  int convert(float[] interleaved, int frames) {
    int converted = 0;
    for (int channel = 0; channel < channels.length; channel++) {
      converted = 0;
      for (int frame = 0; frame < frames; frame++) {
        channels[channel].add(interleaved[frame * channels.length + channel]);
        while (channels[channel].ready()) {
          output[converted++ * channels.length + channel] = channels[channel].next();
        }
      }
    }
    return converted;
  }

  float[] output() {
    return output;
  }
}
