package org.cantaor.take;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cantaor.text.Mistake;

/**
 * The {@link ScoreChoices} of each song. The first song's have plain names, and a later one's end
 * with its start, as {@code key@62.5} does.
 */
final class SongChoices {
  static final String TITLE = "title";
  static final Set<String> NAMES =
      Set.of("key", "tempo", "metre", "first-downbeat", "beats", TITLE);
  static final int MOST_SONGS = 200;

  private SongChoices() {}

  /** By the start of each, with plain names. The one at 0 has those of the whole page too. */
  static NavigableMap<Double, Map<String, String>> apart(Map<String, String> chosen) {
    NavigableMap<Double, Map<String, String>> songs = new TreeMap<>();
    songs.put(0.0, new HashMap<>());
    chosen.forEach(
        (name, value) -> {
          String[] parts = name.split("@", 2);
          boolean later = parts.length > 1;
          if (later && !(NAMES.contains(parts[0]) && parts[1].matches("\\d{1,6}(\\.\\d{1,20})?"))) {
            throw new Mistake("take.unknown-score-setting");
          }
          songs
              .computeIfAbsent(later ? Double.parseDouble(parts[1]) : 0, start -> new HashMap<>())
              .put(parts[0], value);
        });
    if (songs.size() > MOST_SONGS) {
      throw new Mistake("take.count-of-songs", MOST_SONGS);
    }
    return songs;
  }

  static String nameAt(String name, double start) {
    return start == 0 ? name : name + "@" + Span.text(start);
  }
}
