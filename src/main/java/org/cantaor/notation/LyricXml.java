package org.cantaor.notation;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The words in MusicXML, with a slur and an extender for each melisma. */
final class LyricXml {
  private final XmlLines xml;
  private final NavigableMap<Integer, Lyric> lyrics = new TreeMap<>();
  private final BitSet graces = new BitSet();

  LyricXml(XmlLines xml, Score score) {
    this.xml = xml;
    score.lyrics().forEach(lyric -> lyrics.put(lyric.note(), lyric));
    score.symbols().filter(Symbol::grace).forEach(symbol -> graces.set(symbol.note()));
  }

  /** "start", "stop" or "". */
  String slur(Symbol symbol) {
    Lyric lyric = over(symbol);
    // MuseScore 3 reorders the grace notes on which a slur ends.
    int last = lyric == null ? -1 : graces.previousClearBit(lyric.lastNote());
    if (lyric == null || last <= lyric.note()) {
      return "";
    }
    if (symbol.note() == lyric.note() && symbol.piece() == 0) {
      return "start";
    }
    return symbol.note() == last && !symbol.tied() ? "stop" : "";
  }

  /** A syllable stands under the main note, though grace notes begin it. */
  void write(Symbol symbol) throws IOException {
    Lyric lyric = over(symbol);
    if (lyric == null || symbol.piece() > 0) {
      return;
    }
    int main = graces.nextClearBit(lyric.note());
    if (symbol.note() != (main <= lyric.lastNote() ? main : lyric.note())) {
      return;
    }
    xml.open("lyric number=\"1\"");
    String within = lyric.beginsWord() ? "begin" : "middle";
    xml.text("syllabic", lyric.endsWord() ? (lyric.beginsWord() ? "single" : "end") : within);
    xml.text("text", lyric.text().replace(' ', '‿'));
    if (lyric.endsWord() && (symbol.note() < lyric.lastNote() || symbol.tied())) {
      xml.empty("extend");
    }
    xml.close();
  }

  private @Nullable Lyric over(Symbol symbol) {
    Map.Entry<Integer, Lyric> found = lyrics.floorEntry(symbol.note());
    return found == null || symbol.note() > found.getValue().lastNote() ? null : found.getValue();
  }
}
