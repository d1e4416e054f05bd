package org.cantaor.notation;

import java.util.List;
import org.cantaor.music.Note;

/** Finds the notes that are sung between two keys, by the tuning of the notes around them. */
final class Arrows {
  private static final int NEIGHBOURS = 12;
  private static final double SHORTEST_SECONDS = 0.2;
  private static final double LEAST_SEMITONES = 0.3;

  /** Further off, the key was corrected by hand. */
  private static final double MOST_SEMITONES = 0.75;

  private Arrows() {}

  /** What MusicXML adds to the name of its accidental: "-up", "-down" or nothing. */
  static String of(List<Note> notes, int at) {
    double[] around =
        notes
            .subList(Math.max(0, at - NEIGHBOURS), Math.min(notes.size(), at + NEIGHBOURS + 1))
            .stream()
            .mapToDouble(note -> note.pitch() - note.key())
            .sorted()
            .toArray();
    Note note = notes.get(at);
    double off = note.pitch() - note.key() - around[around.length / 2];
    boolean between = Math.abs(off) >= LEAST_SEMITONES && Math.abs(off) <= MOST_SEMITONES;
    return !between || note.duration() < SHORTEST_SECONDS ? "" : off > 0 ? "-up" : "-down";
  }
}
