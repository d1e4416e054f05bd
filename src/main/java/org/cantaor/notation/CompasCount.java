package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.music.GivenBeats.Tap;
import org.cantaor.music.GuitarPart;

/** Finds the 12 of the compás among the guitar's beats, by its strokes and changes of chord. */
final class CompasCount {
  static final int COUNTS = 12;

  /**
   * Ways to play it, from the 12, on which the 6/8 begins. The rows are the strength on each beat,
   * the strokes between it and the next, and its changes of chord. The first is the mean of real
   * soleares, which rest on 4 and 5 and fill 7 and 9. The second is the bare pattern.
   */
  private static final double[][][] WAYS = {
    {
      {0.3, 0.3, 0.1, 0.2, -0.9, -0.6, 0.4, 0.1, 0.2, -0.1, 0, -0.2},
      {-0.4, -0.3, 0, -0.5, -0.1, 0, 0, 0.6, 0, 0.8, -0.2, -0.1},
      {-0.2, 0, 0.3, 0.5, -0.4, -0.2, 0, 0.2, -0.1, 0.2, 0, -0.2}
    },
    {
      StatUtils.normalize(new double[] {1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0}),
      new double[COUNTS],
      StatUtils.normalize(new double[] {0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0})
    }
  };

  private static final double STROKE_REACH_SECONDS = 0.09;
  private static final double CHANGE_REACH_SECONDS = 0.15;
  private static final int FEWEST_BEATS = 2 * COUNTS;

  /** In deviations of what chance gives: for the best count, and for its lead over the next. */
  private static final double LEAST_FIT = 4;

  private static final double LEAST_LEAD = 1.5;

  private final GuitarPart guitar;
  private final double[] strokes;
  private final double[] changes;

  CompasCount(GuitarPart guitar) {
    this.guitar = guitar;
    strokes = guitar.strokes().stream().mapToDouble(GuitarPart.Stroke::seconds).toArray();
    changes = guitar.changes();
  }

  /** The beats of each unbroken run whose count is clear, with every 12 marked. */
  static List<Tap> taps(GuitarPart guitar) {
    CompasCount count = new CompasCount(guitar);
    List<Tap> counted = new ArrayList<>();
    for (TappedBeats run : count.runs()) {
      int first = count.ofFirstBeat(run);
      for (int at = 0; first >= 0 && at < run.taps.size(); at++) {
        counted.add(
            new Tap(run.taps.get(at).seconds(), ((int) run.counts[at] + first) % COUNTS == 0));
      }
    }
    return counted;
  }

  /** Those that are long enough to count. */
  List<TappedBeats> runs() {
    return TappedBeats.runs(guitar.beats().stream().map(at -> new Tap(at, false)).toList()).stream()
        .filter(run -> run.taps.size() >= FEWEST_BEATS)
        .toList();
  }

  /** Its place in the compás, or -1 if none stands out. */
  int ofFirstBeat(TappedBeats run) {
    double[][] cues = cues(run);
    double[] fits = new double[COUNTS];
    Arrays.setAll(
        fits,
        first ->
            Arrays.stream(WAYS)
                .mapToDouble(way -> fit(run.counts, cues, way, first))
                .max()
                .orElseThrow());
    int best = KeyEvidence.best(fits);
    double next = Arrays.stream(fits).sorted().toArray()[COUNTS - 2];
    return fits[best] >= LEAST_FIT && fits[best] - next >= LEAST_LEAD ? best : -1;
  }

  /** As the rows of a way, in deviations from their mean. */
  double[][] cues(TappedBeats run) {
    int last = run.taps.size() - 1;
    double period = (run.taps.get(last).seconds() - run.taps.get(0).seconds()) / run.counts[last];
    double[][] cues = new double[3][last + 1];
    for (int at = 0; at <= last; at++) {
      double beat = run.taps.get(at).seconds();
      cues[0][at] =
          between(strokes, beat - STROKE_REACH_SECONDS, beat + STROKE_REACH_SECONDS)
              .mapToDouble(it -> guitar.strokes().get(it).strength())
              .max()
              .orElse(0);
      cues[1][at] =
          (double)
              between(strokes, beat + STROKE_REACH_SECONDS, beat + period - STROKE_REACH_SECONDS)
                  .count();
      cues[2][at] =
          (double)
              between(changes, beat - CHANGE_REACH_SECONDS, beat + CHANGE_REACH_SECONDS)
                  .limit(1)
                  .count();
    }
    Arrays.setAll(
        cues,
        row ->
            StatUtils.variance(cues[row]) > 0
                ? StatUtils.normalize(cues[row])
                : new double[last + 1]);
    return cues;
  }

  private static IntStream between(double[] times, double from, double until) {
    int found = Arrays.binarySearch(times, from);
    return IntStream.range(found >= 0 ? found : -found - 1, times.length)
        .takeWhile(at -> times[at] < until);
  }

  private static double fit(double[] counts, double[][] cues, double[][] way, int first) {
    double sum = 0;
    double variance = 0;
    for (int row = 0; row < way.length; row++) {
      for (int at = 0; at < counts.length; at++) {
        double expected = way[row][((int) counts[at] + first) % COUNTS];
        sum += cues[row][at] * expected;
        variance += expected * expected;
      }
    }
    return sum / Math.sqrt(variance);
  }
}
