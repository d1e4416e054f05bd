package org.cantaor.notes.neural;

import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;

import java.util.function.DoubleUnaryOperator;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Heard;
import org.cantaor.music.Pitch;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;

/** Signals from formulas, and what the default method hears in them. */
final class Sounds {
  private Sounds() {}

  /** A buzz that follows a pitch curve, from 0.2 s on. */
  static float[] sung(double seconds, DoubleUnaryOperator pitchAt) {
    return played(seconds, pitchAt, Sounds::buzz);
  }

  /** From 0.2 s on. The waveform is a function of cycles. */
  static float[] played(double seconds, DoubleUnaryOperator pitchAt, DoubleUnaryOperator waveform) {
    double[] cycles = {0};
    return signal(
        seconds,
        time -> {
          cycles[0] += Pitch.toHz(pitchAt.applyAsDouble(time)) / SAMPLE_RATE_HZ;
          return 0.2 * ramp(time, 0.2, 0.21) * waveform.applyAsDouble(cycles[0]);
        });
  }

  /** 0 before, 1 after. */
  static double ramp(double time, double from, double until) {
    return Math.max(0, Math.min(1, (time - from) / (until - from)));
  }

  static Heard hear(float[] samples) {
    return hear(samples, NoteSettings.DEFAULT);
  }

  static Heard hear(float[] samples, NoteSettings settings) {
    return Heard.from(
        Methods.choose(null, null, TrackerSettings.DEFAULT).live(), settings, samples);
  }

  static float[] signal(double seconds, DoubleUnaryOperator atTime) {
    float[] samples = new float[(int) (seconds * SAMPLE_RATE_HZ)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) atTime.applyAsDouble((double) i / SAMPLE_RATE_HZ);
    }
    return samples;
  }

  static double buzz(double cycles) {
    double sum = 0;
    for (int harmonic = 1; harmonic <= 12; harmonic++) {
      sum += Math.sin(2 * Math.PI * harmonic * cycles) / harmonic;
    }
    return sum;
  }
}
