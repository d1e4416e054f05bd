package org.cantaor.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.cantaor.music.Note;

/** For each note of one side, the notes of the other that sound with it, whatever their pitch. */
final class Overlaps {
  private final List<Note> notes;
  private final List<Note> others;
  private final int[][] partners;

  /** Both lists are in order of onset. */
  Overlaps(List<Note> notes, List<Note> others) {
    this.notes = notes;
    this.others = others;
    // Of two notes that overlap, one starts within the other.
    PossiblePairs earlier = startingWithin(others, notes).where((o, n) -> o.onset() < n.onset());
    PossiblePairs later = startingWithin(notes, others).where((n, o) -> o.onset() >= n.onset());
    int[] counts = new int[notes.size()];
    for (int other = 0; other < others.size(); other++) {
      for (int note : earlier.of(other)) {
        counts[note]++;
      }
    }
    partners = new int[notes.size()][];
    for (int note = 0; note < partners.length; note++) {
      partners[note] = new int[counts[note] + later.of(note).length];
      System.arraycopy(later.of(note), 0, partners[note], counts[note], later.of(note).length);
    }
    for (int other = others.size() - 1; other >= 0; other--) {
      for (int note : earlier.of(other)) {
        partners[note][--counts[note]] = other;
      }
    }
  }

  /** In order of onset. */
  int[] partners(int note) {
    return partners[note];
  }

  boolean isAlone(int note) {
    return partners[note].length == 0;
  }

  /**
   * The notes into which this one is cut, or none: two or more that each lie within it by the given
   * share, and together cover that share of it (Molina and others 2014, 3.2.5).
   */
  List<Integer> pieces(int index, double share) {
    Note note = notes.get(index);
    List<Integer> pieces = new ArrayList<>();
    double covered = 0;
    double coveredUntil = note.onset();
    for (int partner : partners[index]) {
      Note other = others.get(partner);
      if (seconds(note, other) + Tolerances.SLACK >= share * other.duration()) {
        pieces.add(partner);
        double until = Math.max(coveredUntil, Math.min(note.offset(), other.offset()));
        covered += until - Math.max(coveredUntil, other.onset());
        coveredUntil = until;
      }
    }
    return pieces.size() > 1 && covered + Tolerances.SLACK >= share * note.duration()
        ? pieces
        : List.of();
  }

  /** How long two notes sound together; negative if they do not. */
  private static double seconds(Note note, Note other) {
    return Math.min(note.offset(), other.offset()) - Math.max(note.onset(), other.onset());
  }

  private static PossiblePairs startingWithin(List<Note> outer, List<Note> inner) {
    return PossiblePairs.within(outer, inner, Note::onset, Note::onset, Note::offset)
        .where((a, b) -> seconds(a, b) > Tolerances.SLACK);
  }
}
