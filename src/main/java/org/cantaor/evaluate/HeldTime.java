package org.cantaor.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.cantaor.music.Note;

/** Each note's time after its first 100 ms, and how much of that the right other notes cover. */
final class HeldTime {
  private static final double ATTACK_SECONDS = 0.1;

  private final double[] seconds;
  private final double[] covered;

  /** Both lists are in order of onset. */
  HeldTime(List<Note> notes, List<Note> others, BiPredicate<Note, Note> isRight) {
    seconds = new double[notes.size()];
    covered = new double[notes.size()];
    Overlaps overlaps = new Overlaps(notes, others);
    for (int i = 0; i < seconds.length; i++) {
      Note note = notes.get(i);
      double from = note.onset() + ATTACK_SECONDS;
      seconds[i] = Math.max(0, note.offset() - from);
      for (int partner : overlaps.partners(i)) {
        Note other = others.get(partner);
        double until = Math.min(note.offset(), other.offset());
        if (isRight.test(note, other) && until > from) {
          covered[i] += until - Math.max(from, other.onset());
          from = until;
        }
      }
    }
  }

  double seconds(int note) {
    return seconds[note];
  }

  double coveredSeconds(int note) {
    return covered[note];
  }

  double seconds() {
    return Arrays.stream(seconds).sum();
  }

  double coveredSeconds() {
    return Arrays.stream(covered).sum();
  }
}
