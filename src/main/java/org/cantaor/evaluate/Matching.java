package org.cantaor.evaluate;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cantaor.music.Note;

/** The largest one-to-one pairing of reference and estimated notes among some candidates. */
final class Matching {
  private static final int FREE = -1;

  private final PossiblePairs candidates;
  private final int[] estimateOf;
  private final int[] referenceOf;

  private Matching(PossiblePairs candidates, int[] estimateOf, int[] referenceOf) {
    this.candidates = candidates;
    this.estimateOf = estimateOf;
    this.referenceOf = referenceOf;
    pairGreedily();
    augment();
  }

  static Matching of(PossiblePairs candidates) {
    return new Matching(
        candidates, free(candidates.reference().size()), free(candidates.estimate().size()));
  }

  /** The pairing under a looser test, in which every note that is paired here stays paired. */
  Matching widenedTo(PossiblePairs looser) {
    return new Matching(looser, estimateOf.clone(), referenceOf.clone());
  }

  boolean hasReference(int index) {
    return estimateOf[index] != FREE;
  }

  boolean hasEstimate(int index) {
    return referenceOf[index] != FREE;
  }

  int size() {
    return (int) Arrays.stream(estimateOf).filter(partner -> partner != FREE).count();
  }

  Retrieval retrieval() {
    return Retrieval.of(size(), referenceOf.length, estimateOf.length);
  }

  /** A measure of each pair, reference first. */
  DoubleStream measure(ToDoubleBiFunction<Note, Note> measure) {
    return IntStream.range(0, estimateOf.length)
        .filter(this::hasReference)
        .mapToDouble(
            i ->
                measure.applyAsDouble(
                    candidates.reference().get(i), candidates.estimate().get(estimateOf[i])));
  }

  private static int[] free(int count) {
    int[] partners = new int[count];
    Arrays.fill(partners, FREE);
    return partners;
  }

  private void pairGreedily() {
    for (int i = 0; i < estimateOf.length; i++) {
      for (int j : candidates.of(i)) {
        if (!hasReference(i) && !hasEstimate(j)) {
          estimateOf[i] = j;
          referenceOf[j] = i;
        }
      }
    }
  }

  /** Searches breadth first from each free reference note for a chain of swaps that frees one. */
  private void augment() {
    int[] reachedFrom = free(referenceOf.length);
    int[] queue = new int[estimateOf.length];
    for (int root = 0; root < estimateOf.length; root++) {
      if (!hasReference(root)) {
        search(root, reachedFrom, queue);
      }
    }
  }

  private void search(int root, int[] reachedFrom, int[] queue) {
    int queued = 0;
    queue[queued++] = root;
    for (int next = 0; next < queued; next++) {
      for (int j : candidates.of(queue[next])) {
        if (reachedFrom[j] != FREE) {
          continue;
        }
        reachedFrom[j] = queue[next];
        if (!hasEstimate(j)) {
          swapBack(j, reachedFrom);
          for (int k = 0; k < queued; k++) {
            reachedFrom[estimateOf[queue[k]]] = FREE;
          }
          return;
        }
        queue[queued++] = referenceOf[j];
      }
    }
    // What a failed search reached can never lead to a free note, so it stays marked.
  }

  private void swapBack(int last, int[] reachedFrom) {
    for (int j = last; j != FREE; ) {
      int i = reachedFrom[j];
      int released = estimateOf[i];
      estimateOf[i] = j;
      referenceOf[j] = i;
      j = released;
    }
  }
}
