package org.cantaor.take;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.GuitarPart.Stretch;
import org.cantaor.music.Note;

/** Where one song of a long take seems to end and the next to begin. */
public final class SongBreaks {
  /** Neither voice nor guitar is heard for so long. */
  private static final double SHORTEST_BREAK_SECONDS = 4;

  private static final double SHORTEST_SONG_SECONDS = 12;

  /** The applause stays with its song, and the next begins this long before its first sound. */
  private static final double LEAD_SECONDS = 2;

  private SongBreaks() {}

  /** In seconds. */
  public static List<Double> of(List<Note> notes, GuitarPart guitar) {
    List<Stretch> sounds = new ArrayList<>(guitar.playing());
    notes.forEach(note -> sounds.add(new Stretch(note.onset(), note.offset())));
    sounds.sort(Comparator.comparingDouble(Stretch::start));
    List<Double> cuts = new ArrayList<>();
    double began = sounds.isEmpty() ? 0 : sounds.get(0).start();
    double heard = began;
    for (Stretch sound : sounds) {
      if (sound.start() - heard >= SHORTEST_BREAK_SECONDS
          && heard - began >= SHORTEST_SONG_SECONDS) {
        cuts.add(Math.floor(sound.start() - LEAD_SECONDS));
        began = sound.start();
      }
      heard = Math.max(heard, sound.end());
    }
    return heard - began >= SHORTEST_SONG_SECONDS || cuts.isEmpty()
        ? cuts
        : cuts.subList(0, cuts.size() - 1);
  }
}
