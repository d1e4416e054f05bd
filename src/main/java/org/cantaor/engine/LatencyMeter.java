package org.cantaor.engine;

import org.HdrHistogram.Histogram;
import org.HdrHistogram.SingleWriterRecorder;

/** How long hops take from the arrival of their last sample to the end of their analysis. */
final class LatencyMeter {
  private static final long MAX_MICROS = 10_000_000;
  private static final int RECENT_HOPS = 50;

  private final SingleWriterRecorder recorder = new SingleWriterRecorder(MAX_MICROS, 2);
  private final Histogram recent = new Histogram(MAX_MICROS, 2);
  private final Histogram interval = new Histogram(MAX_MICROS, 2);
  private double medianMillis;

  /** On the analysis thread, which it never blocks. */
  void record(long nanos) {
    recorder.recordValue(Math.min(MAX_MICROS, nanos / 1000));
  }

  synchronized double recentMedianMillis() {
    recorder.getIntervalHistogramInto(interval);
    recent.add(interval);
    if (recent.getTotalCount() >= RECENT_HOPS) {
      medianMillis = recent.getValueAtPercentile(50) / 1000.0;
      recent.reset();
    }
    return medianMillis;
  }
}
