package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.music.GivenBeats.Tap;
import org.cantaor.music.GuitarPart;

/** Finds the 12 of the compás among the guitar's beats, by its accents and changes of chord. */
final class CompasCount {
  static final int COUNTS = 12;

  // From the 12, on which the 6/8 begins. A soleá changes chord on its 3 and comes home on its 10.
  private static final double[] ACCENTS =
      StatUtils.normalize(new double[] {1, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0});
  private static final double[] CHANGES =
      StatUtils.normalize(new double[] {0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0});

  private static final double REACH_SECONDS = 0.09;
  private static final int FEWEST_BEATS = 2 * COUNTS;

  /** In deviations of what chance gives: for the best count, and for its lead over the next. */
  private static final double LEAST_FIT = 3.5;

  private static final double LEAST_LEAD = 1;

  private CompasCount() {}

  /** The beats of each unbroken run whose count is clear, with every 12 marked. */
  static List<Tap> taps(GuitarPart guitar) {
    double[] strokes = guitar.strokes().stream().mapToDouble(GuitarPart.Stroke::seconds).toArray();
    double[] changes = guitar.changes();
    List<Tap> counted = new ArrayList<>();
    for (TappedBeats run :
        TappedBeats.runs(guitar.beats().stream().map(at -> new Tap(at, false)).toList())) {
      double[] accents = new double[run.taps.size()];
      double[] changed = new double[accents.length];
      for (int at = 0; at < accents.length; at++) {
        double seconds = run.taps.get(at).seconds();
        accents[at] =
            near(strokes, seconds)
                .mapToDouble(it -> guitar.strokes().get(it).strength())
                .max()
                .orElse(0);
        changed[at] = near(changes, seconds).findAny().isPresent() ? 1 : 0;
      }
      int shift = accents.length < FEWEST_BEATS ? -1 : shift(run.counts, accents, changed);
      for (int at = 0; shift >= 0 && at < accents.length; at++) {
        counted.add(
            new Tap(run.taps.get(at).seconds(), ((int) run.counts[at] + shift) % COUNTS == 0));
      }
    }
    return counted;
  }

  private static IntStream near(double[] times, double seconds) {
    int found = Arrays.binarySearch(times, seconds - REACH_SECONDS);
    return IntStream.range(found >= 0 ? found : -found - 1, times.length)
        .takeWhile(at -> times[at] < seconds + REACH_SECONDS);
  }

  /** The place in the compás of the first beat, or -1 if none stands out. */
  private static int shift(double[] counts, double[] accents, double[] changed) {
    double[] fits = new double[COUNTS];
    Arrays.setAll(
        fits,
        shift ->
            (fit(counts, accents, ACCENTS, shift) + fit(counts, changed, CHANGES, shift))
                / Math.sqrt(2));
    int best = KeyEvidence.best(fits);
    double[] sorted = Arrays.stream(fits).sorted().toArray();
    return fits[best] >= LEAST_FIT && fits[best] - sorted[COUNTS - 2] >= LEAST_LEAD ? best : -1;
  }

  private static double fit(double[] counts, double[] heard, double[] pattern, int shift) {
    double mean = StatUtils.mean(heard);
    double sum = 0;
    for (int at = 0; at < heard.length; at++) {
      sum += (heard[at] - mean) * pattern[((int) counts[at] + shift) % COUNTS];
    }
    return sum / Math.sqrt(heard.length * StatUtils.variance(heard) + 1e-9);
  }
}
