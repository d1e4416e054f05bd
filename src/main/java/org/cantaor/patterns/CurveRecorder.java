package org.cantaor.patterns;

import java.util.stream.DoubleStream;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.text.PitchCurve;

/** Keeps the final pitch curve in memory, for {@link PatternFinder}. */
public final class CurveRecorder implements PerformanceListener {
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final DoubleStream.Builder hz = DoubleStream.builder();

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double levelDb, double brightness) {
    times.add(seconds);
    hz.add(voiced ? Pitch.toHz(pitch) : 0);
  }

  /** May be called once, when the performance has finished. */
  public PitchCurve curve() {
    return new PitchCurve(times.build().toArray(), hz.build().toArray());
  }
}
