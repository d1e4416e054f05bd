package org.cantaor.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cantaor.music.Note;
import org.junit.jupiter.api.Test;

class MatchingTest {
  private static final int NOTES = 7;
  private static final List<Note> KEYS =
      IntStream.range(0, NOTES).mapToObj(key -> new Note(0, 1, key, key, 100)).toList();

  @Test
  void pairsAsManyAsAnExhaustiveSearchAndKeepsThemWhenWidened() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] chance = random.doubles(NOTES * NOTES).toArray();
      Matching strict = Matching.of(allowed(chance, 0.15));
      Matching loose = strict.widenedTo(allowed(chance, 0.3));
      assertThat(strict.size()).isEqualTo(most(allowed(chance, 0.15), 0, 0));
      assertThat(loose.size()).isEqualTo(most(allowed(chance, 0.3), 0, 0));
      for (int i = 0; i < NOTES; i++) {
        assertThat(loose.hasReference(i) || !strict.hasReference(i)).isTrue();
        assertThat(loose.hasEstimate(i) || !strict.hasEstimate(i)).isTrue();
      }
    }
  }

  private static PossiblePairs allowed(double[] chance, double below) {
    return PossiblePairs.byOnset(KEYS, KEYS, 1)
        .where((a, b) -> chance[a.key() * NOTES + b.key()] < below);
  }

  private static int most(PossiblePairs candidates, int reference, int takenBits) {
    if (reference == NOTES) {
      return 0;
    }
    int most = most(candidates, reference + 1, takenBits);
    for (int estimate : candidates.of(reference)) {
      if ((takenBits >> estimate & 1) == 0) {
        most = Math.max(most, 1 + most(candidates, reference + 1, takenBits | 1 << estimate));
      }
    }
    return most;
  }
}
