package org.cantaor.notation;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cantaor.music.Note;
import org.cantaor.music.PageSettings;
import org.cantaor.music.Song;
import org.cantaor.text.Message;

/** The form in MusicXML: songs, sung lines, which each start a system, and repeated phrases. */
final class FormXml {
  /** A note may begin so long before the phrase that it opens. */
  private static final double EARLY_SECONDS = 0.08;

  private static final int LETTERS = 26;

  private final XmlLines xml;
  private final Score score;
  private final String language;
  private final Deque<SungLine> lines;
  private final boolean hasVerses;

  /** The letters of the marked phrases by their first notes, and their last notes. */
  private final Map<Integer, String> letters = new HashMap<>();

  private final Set<Integer> lastNotes = new HashSet<>();

  FormXml(XmlLines xml, Score score, String language) {
    this.xml = xml;
    this.score = score;
    this.language = language;
    lines = new ArrayDeque<>(score.lines());
    hasVerses = lines.stream().anyMatch(line -> line.verse() > 1);
    List<Note> notes = score.notes();
    int end = 0;
    for (PageSettings.Repeat repeat : score.settings().page().repeatsByTime()) {
      int first = RhythmSearch.after(notes, end, repeat.start() - EARLY_SECONDS);
      int after = RhythmSearch.after(notes, first, repeat.end() - EARLY_SECONDS);
      if (after - first > 1) {
        int round = (repeat.phrase() - 1) / LETTERS;
        letters.put(
            first,
            (char) ('A' + (repeat.phrase() - 1) % LETTERS) + (round == 0 ? "" : "" + (round + 1)));
        lastNotes.add(after - 1);
        end = after;
      }
    }
  }

  /** Over the first measure of a passage, if one of several songs begins with it. */
  void title(Passage passage) throws IOException {
    Song song = score.songs().get(passage.first());
    List<Song> all = score.settings().songs();
    if (song != null && all.size() > 1) {
      String numbered = Message.of("notation.song", all.indexOf(song) + 1).in(language);
      xml.direction(
          "above",
          "rehearsal enclosure=\"none\" font-weight=\"bold\" justify=\"left\" halign=\"left\"",
          song.title().isBlank() ? numbered : song.title());
    }
  }

  /** The letter and the bracket of a repeated phrase that begins with a note. */
  void before(Symbol symbol) throws IOException {
    String letter = letters.get(symbol.note());
    if (letter != null && symbol.piece() == 0) {
      xml.direction("above", "words enclosure=\"rectangle\"", letter);
      xml.direction("above", "bracket type=\"start\" line-end=\"down\" line-type=\"dashed\"", "");
    }
  }

  void after(Symbol symbol) throws IOException {
    if (lastNotes.contains(symbol.note()) && !symbol.tied()) {
      xml.direction("above", "bracket type=\"stop\" line-end=\"down\"", "");
    }
  }

  /**
   * The lines that begin their system with a measure. An upbeat stays with the bar that it ends.
   */
  List<SungLine> opening(Measure measure) {
    List<SungLine> opening = new ArrayList<>();
    int first =
        measure.symbols().stream()
            .filter(it -> !it.rest())
            .mapToInt(Symbol::note)
            .findFirst()
            .orElse(-1);
    while (!lines.isEmpty() && lines.element().firstNote() <= first) {
      opening.add(lines.remove());
    }
    return opening;
  }

  void write(List<SungLine> opening) throws IOException {
    for (SungLine line : opening) {
      String name = line.name();
      if (name.isEmpty() && line.verse() > 0 && hasVerses) {
        boolean copla = score.spellerOf(line.firstNote()).churchMode().equals("phrygian");
        name = Message.of(copla ? "notation.copla" : "notation.verse", line.verse()).in(language);
      }
      long seconds = (long) line.start();
      String time = String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
      if (!name.isEmpty()) {
        xml.direction("above", "words font-weight=\"bold\"", name + " · " + time);
      } else if (score.lines().size() > 1) {
        xml.direction("above", "words", time);
      }
    }
  }
}
