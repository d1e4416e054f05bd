package org.cantaor.patterns;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.Resampler;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.dsp.Spectrum;

/**
 * One channel's band ratio, level and chroma (Kroher and others 2015, 2 and 4). The paper's windows
 * of 93 ms, 3 ms apart, are taken at the analysis rate, which holds all of its bands.
 */
final class ChannelFeatures {
  private static final int HOP_SAMPLES = 48;
  static final double HOP_SECONDS = (double) HOP_SAMPLES / FrameClock.SAMPLE_RATE_HZ;

  private static final int WINDOW_SAMPLES = 1486;
  private static final double SILENT_RMS = 1e-5;

  private final Resampler resampler;
  private final AudioHistory audio = new AudioHistory();
  private final Spectrum spectrum = Spectrum.hann(WINDOW_SAMPLES, 2048);
  private final Chroma chroma = new Chroma();
  private final float[] hop = new float[HOP_SAMPLES];
  private final float[] window = new float[WINDOW_SAMPLES];
  private final Series bandRatioDb = new Series();
  private final Series rms = new Series();
  private int filled;
  private double soundingRatioSum;
  private int soundingFrames;

  private ChannelFeatures(int rateHz) {
    resampler = new Resampler(rateHz, FrameClock.SAMPLE_RATE_HZ);
  }

  /** The channel with the highest mean band ratio. */
  static ChannelFeatures ofMostVocalChannel(AudioSource source) throws IOException {
    int count = source.format().channels();
    List<ChannelFeatures> channels =
        Stream.generate(() -> new ChannelFeatures(source.format().rateHz())).limit(count).toList();
    float[] block = source.format().block(200);
    for (int frames = source.read(block); frames > 0; frames = source.read(block)) {
      for (int channel = 0; channel < count; channel++) {
        ChannelFeatures features = channels.get(channel);
        for (int frame = 0; frame < frames; frame++) {
          features.process(block[frame * count + channel]);
        }
      }
    }
    return channels.stream()
        .max(Comparator.comparingDouble(ChannelFeatures::meanRatioDb))
        .orElseThrow();
  }

  /** NaN where there is digital silence. */
  float[] bandRatioDb() {
    return bandRatioDb.toArray();
  }

  float[] rms() {
    return rms.toArray();
  }

  Chroma chroma() {
    return chroma;
  }

  private double meanRatioDb() {
    return soundingFrames == 0 ? Double.NEGATIVE_INFINITY : soundingRatioSum / soundingFrames;
  }

  private void process(float sample) {
    resampler.add(Float.isFinite(sample) ? sample : 0);
    while (resampler.ready()) {
      hop[filled++] = resampler.next();
      if (filled == HOP_SAMPLES) {
        filled = 0;
        audio.append(hop);
        chroma.advance(audio);
        long until = (long) rms.size() * HOP_SAMPLES + WINDOW_SAMPLES / 2;
        if (until <= audio.end()) {
          measure(until);
        }
      }
    }
  }

  private void measure(long until) {
    audio.copy(until, window, WINDOW_SAMPLES);
    double power = 0;
    for (float sample : window) {
      power += sample * sample;
    }
    double level = Math.sqrt(power / WINDOW_SAMPLES);
    rms.add(level);
    if (level < SILENT_RMS) {
      bandRatioDb.add(Double.NaN);
      return;
    }
    float[] magnitudes = spectrum.magnitudes(audio, until);
    double ratioDb = 20 * Math.log10(band(magnitudes, 500, 6000) / band(magnitudes, 80, 400));
    bandRatioDb.add(ratioDb);
    soundingRatioSum += ratioDb;
    soundingFrames++;
  }

  private double band(float[] magnitudes, double lowHz, double highHz) {
    double sum = Float.MIN_NORMAL;
    int last = (int) (highHz / spectrum.binHz());
    for (int bin = (int) Math.ceil(lowHz / spectrum.binHz()); bin <= last; bin++) {
      sum += magnitudes[bin];
    }
    return sum;
  }
}
