package org.cantaor.evaluate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cantaor.music.Note;

/**
 * For each reference note, the estimated notes that it might be paired with. Only near neighbours
 * are looked at, so the cost follows the number of notes and not its square.
 */
final class PossiblePairs {
  /** Thrown when so many notes coincide that they cannot be a transcription. */
  static final class TooDenseException extends RuntimeException {
    TooDenseException() {
      super("too many of the notes coincide. Are the columns and the tolerances right?");
    }
  }

  private static final long MAX_PAIRS = 20_000_000;

  /** More than the rounding of times, so that the exact test has the last word. */
  private static final double MARGIN_SECONDS = 0.001;

  private final List<Note> reference;
  private final List<Note> estimate;
  private final int[][] partners;

  private PossiblePairs(List<Note> reference, List<Note> estimate, int[][] partners) {
    this.reference = reference;
    this.estimate = estimate;
    this.partners = partners;
  }

  static PossiblePairs byOnset(List<Note> reference, List<Note> estimate, double seconds) {
    return within(
        reference, estimate, Note::onset, n -> n.onset() - seconds, n -> n.onset() + seconds);
  }

  /** The estimated notes whose {@code time} lies about from {@code from} to {@code to}. */
  static PossiblePairs within(
      List<Note> reference,
      List<Note> estimate,
      ToDoubleFunction<Note> time,
      ToDoubleFunction<Note> from,
      ToDoubleFunction<Note> to) {
    int[] order =
        IntStream.range(0, estimate.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> time.applyAsDouble(estimate.get(i))))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] times =
        Arrays.stream(order).mapToDouble(i -> time.applyAsDouble(estimate.get(i))).toArray();
    int[][] partners = new int[reference.size()][];
    long pairs = 0;
    for (int i = 0; i < partners.length; i++) {
      int first = firstAfter(times, from.applyAsDouble(reference.get(i)) - MARGIN_SECONDS);
      int end = firstAfter(times, to.applyAsDouble(reference.get(i)) + MARGIN_SECONDS);
      pairs += end - first;
      if (pairs > MAX_PAIRS) {
        throw new TooDenseException();
      }
      partners[i] = Arrays.copyOfRange(order, first, end);
    }
    return new PossiblePairs(reference, estimate, partners);
  }

  /** The index of the first of these ascending times that is later than {@code time}. */
  static int firstAfter(double[] times, double time) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Those pairs, reference first, that pass a test. */
  PossiblePairs where(BiPredicate<Note, Note> test) {
    int[][] kept = new int[partners.length][];
    for (int i = 0; i < kept.length; i++) {
      int[] passed = new int[partners[i].length];
      int count = 0;
      for (int j : partners[i]) {
        if (test.test(reference.get(i), estimate.get(j))) {
          passed[count++] = j;
        }
      }
      kept[i] = count == passed.length ? partners[i] : Arrays.copyOf(passed, count);
    }
    return new PossiblePairs(reference, estimate, kept);
  }

  int[] of(int referenceIndex) {
    return partners[referenceIndex];
  }

  List<Note> reference() {
    return reference;
  }

  List<Note> estimate() {
    return estimate;
  }
}
