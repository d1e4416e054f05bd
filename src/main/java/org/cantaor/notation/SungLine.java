package org.cantaor.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.cantaor.music.Note;

/**
 * A sung line, which flamenco calls a tercio.
 *
 * @param verse the number of the verse or copla that begins with it, or 0
 * @param name the user's, or empty
 */
public record SungLine(int firstNote, double start, double end, int verse, String name) {
  /** A breath ends a line that has lasted {@link #SHORTEST_SECONDS}. */
  private static final double BREATH_SECONDS = 0.35;

  private static final double SHORTEST_SECONDS = 3;

  /** The guitar answers a copla's first lines for a compás or two, so those need a longer rest. */
  private static final double BETWEEN_VERSES_SECONDS = 5;

  private static final double AFTER_ANY_LINE_SECONDS = 14;
  private static final int LINES_IN_A_VERSE = 3;

  /** Fewer are a stray sound, or a word of encouragement. */
  private static final int FEWEST_NOTES = 3;

  /**
   * From the rests. Where there are words, a breath ends a line only if they do. {@code songs}
   * holds the first note of each, where the verses are counted anew.
   */
  static List<SungLine> all(
      List<Note> notes,
      List<Lyric> lyrics,
      NavigableMap<Double, String> names,
      Set<Integer> songs) {
    BitSet worded = new BitSet();
    lyrics.stream().filter(Lyric::beginsLine).forEach(lyric -> worded.set(lyric.note()));
    int lastWord = lyrics.isEmpty() ? -1 : lyrics.get(lyrics.size() - 1).lastNote();
    List<SungLine> lines = new ArrayList<>();
    int verses = 0;
    int opened = 0;
    double lastEnd = Double.NEGATIVE_INFINITY;
    for (int first = 0, next = 1; next <= notes.size(); next++) {
      double start = notes.get(first).onset();
      double end = notes.get(next - 1).offset();
      double rest = next < notes.size() ? notes.get(next).onset() - end : Double.POSITIVE_INFINITY;
      boolean breathes =
          next > lastWord && rest >= BREATH_SECONDS && end - start >= SHORTEST_SECONDS;
      if (!breathes
          && !worded.get(next)
          && !songs.contains(next)
          && rest < PhraseWriter.REST_SECONDS) {
        continue;
      }
      verses = songs.contains(first) ? 0 : verses;
      if (next - first >= FEWEST_NOTES || worded.get(first)) {
        boolean whole = lines.size() - opened >= LINES_IN_A_VERSE;
        boolean opens =
            verses == 0
                || start - lastEnd >= (whole ? BETWEEN_VERSES_SECONDS : AFTER_ANY_LINE_SECONDS);
        opened = opens ? lines.size() : opened;
        verses += opens ? 1 : 0;
        String name =
            String.join(" ", names.subMap(Math.max(lastEnd, start - 1), false, end, true).values());
        lines.add(new SungLine(first, start, end, opens ? verses : 0, name));
        lastEnd = end;
      }
      first = next;
    }
    return List.copyOf(lines);
  }
}
