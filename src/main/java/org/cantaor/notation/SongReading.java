package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Song;
import org.cantaor.music.Tonality;

/** Reads the rhythm and the keys of a take's songs, each with its own settings. */
final class SongReading {
  final List<Passage> passages = new ArrayList<>();

  /** By the first note of each. */
  final NavigableMap<Integer, Optional<Tonality>> keys = new TreeMap<>();

  /** Those that have notes, by the first. */
  final NavigableMap<Integer, Song> songs = new TreeMap<>();

  SongReading(
      List<Note> notes,
      Accents accents,
      GuitarPart guitar,
      List<Song> all,
      Map<String, double[]> statistics) {
    RhythmModel model = new RhythmModel(statistics);
    List<KeyProfile> profiles = KeyProfile.all(statistics);
    for (int at = 0, first = 0; at < all.size(); at++) {
      int end =
          at + 1 < all.size()
              ? RhythmSearch.after(notes, first, all.get(at + 1).start())
              : notes.size();
      if (end > first || (songs.isEmpty() && at + 1 == all.size())) {
        ScoreSettings settings = counted(all.get(at).settings(), guitar);
        List<Note> sung = notes.subList(first, end);
        List<Passage> own = RhythmSearch.read(sung, model, accents, settings);
        songs.put(first, all.get(at));
        add(
            first,
            own,
            settings.tonality().isPresent()
                ? Map.of(0, settings.tonality())
                : new KeyFinder(profiles, sung, own).keys());
      }
      first = end;
    }
  }

  private void add(int first, List<Passage> own, Map<Integer, Optional<Tonality>> ownKeys) {
    own.forEach(passage -> passages.add(passage.after(first)));
    ownKeys.forEach((note, key) -> keys.put(first + note, key));
  }

  /** A compás that nobody has given the beat of is counted on the guitar. */
  private static ScoreSettings counted(ScoreSettings settings, GuitarPart guitar) {
    return settings.inCompas() && settings.beats().isEmpty() && settings.firstDownbeat().isEmpty()
        ? settings.withBeats(new GivenBeats(List.of(), CompasCount.taps(guitar)))
        : settings;
  }
}
