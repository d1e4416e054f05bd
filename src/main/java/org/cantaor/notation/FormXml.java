package org.cantaor.notation;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.cantaor.text.Message;

/** The form in MusicXML: each sung line starts a system, with its time, its verse and its name. */
final class FormXml {
  private final XmlLines xml;
  private final Score score;
  private final String language;
  private final Deque<SungLine> lines;
  private final boolean hasVerses;

  FormXml(XmlLines xml, Score score, String language) {
    this.xml = xml;
    this.score = score;
    this.language = language;
    lines = new ArrayDeque<>(score.lines());
    hasVerses = lines.stream().anyMatch(line -> line.verse() > 1);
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
