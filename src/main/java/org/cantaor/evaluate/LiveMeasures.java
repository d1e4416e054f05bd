package org.cantaor.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.cantaor.music.Note;

/** How many of the live note-ons were right, and how late. Delays pool over the clips added. */
public final class LiveMeasures {
  private static final List<Integer> DEADLINES_MILLIS = List.of(50, 100, 150);
  private static final int EARLIEST_MILLIS = -50;
  private static final int LATEST_MILLIS = 250;
  private static final int BIN_MILLIS = 25;
  private static final double KEY_SEMITONES = 0.75;

  private final List<Double> delaysMillis = new ArrayList<>();

  /** The delays, in seconds, of the right note-ons that were at most so late, up to 250 ms. */
  public static double[] delaysOfRight(List<Note> reference, List<Note> live, int latestMillis) {
    return sentWithin(rightKey(reference, live), latestMillis)
        .measure(LiveMeasures::delay)
        .toArray();
  }

  /**
   * Judges one clip, whose live notes have their {@code sent} times as onsets, and keeps its
   * delays.
   */
  void judge(List<Note> reference, List<Note> live, Map<String, Double> figures) {
    PossiblePairs rightKey = rightKey(reference, live);
    for (int millis : DEADLINES_MILLIS) {
      figures.put("wire.live" + millis, sentWithin(rightKey, millis).retrieval().f());
    }
    List<Double> delays =
        sentWithin(rightKey, LATEST_MILLIS).measure((a, b) -> 1000 * delay(a, b)).boxed().toList();
    describe(delays, figures);
    delaysMillis.addAll(delays);
  }

  /** Replaces means of the clips' delays with those of all note-ons. */
  void addPooledTo(Map<String, Double> mean) {
    if (!delaysMillis.isEmpty()) {
      describe(delaysMillis, mean);
    }
  }

  private static PossiblePairs rightKey(List<Note> reference, List<Note> live) {
    return PossiblePairs.byOnset(reference, live, LATEST_MILLIS / 1000.0)
        .where(
            (sung, sent) ->
                Math.abs(sent.pitch() - sung.pitch()) <= KEY_SEMITONES
                    && delay(sung, sent) >= EARLIEST_MILLIS / 1000.0);
  }

  private static Matching sentWithin(PossiblePairs rightKey, int millis) {
    return Matching.of(rightKey.where((sung, sent) -> delay(sung, sent) <= millis / 1000.0));
  }

  private static double delay(Note sung, Note sent) {
    return sent.onset() - sung.onset();
  }

  private static void describe(List<Double> delays, Map<String, Double> figures) {
    if (delays.isEmpty()) {
      return;
    }
    figures.put(
        "wire.delay_ms",
        new Median().evaluate(delays.stream().mapToDouble(Double::doubleValue).toArray()));
    double[] counts = new double[(LATEST_MILLIS - EARLIEST_MILLIS) / BIN_MILLIS];
    for (double millis : delays) {
      int bin = (int) ((millis - EARLIEST_MILLIS + 1e-6) / BIN_MILLIS);
      counts[Math.min(bin, counts.length - 1)]++;
    }
    for (int bin = 0; bin < counts.length; bin++) {
      figures.put("delay_histogram." + (EARLIEST_MILLIS + bin * BIN_MILLIS), counts[bin]);
    }
  }
}
