package org.cantaor.notation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cantaor.music.Chord;
import org.cantaor.music.Spelling;
import org.cantaor.music.Tonality;
import org.cantaor.text.Message;

/** What a score says of the guitar, in MusicXML: its capo, its chord symbols and its falsetas. */
final class GuitarXml {
  /** For each of {@link Chord#QUALITIES}. */
  private static final List<String> KINDS = List.of("major", "minor", "dominant");

  private final XmlLines xml;
  private final Score score;
  private final String language;
  private final int fret;

  /** Chords are shapes over the capo, unless the page is written in another key. */
  private final int semitones;

  private boolean capoIsDue;

  GuitarXml(XmlLines xml, Score score, String language) {
    this.language = language;
    this.xml = xml;
    this.score = score;
    fret = score.capo().orElse(0);
    semitones = score.writtenSemitones() % 12 == 0 ? -fret : score.writtenSemitones();
    capoIsDue = score.capo().isPresent() && (semitones + fret) % 12 == 0;
  }

  /** Before a measure's notes. */
  void words(Measure measure) throws IOException {
    List<String> words = new ArrayList<>();
    if (capoIsDue) {
      capoIsDue = false;
      words.add(fret == 0 ? "" : Message.of("notation.capo", fret).in(language));
      words.add(score.guitar().tally().position(fret));
    }
    long alone = Math.round(measure.aloneSeconds());
    words.add(alone == 0 ? "" : Message.of("notation.guitar-alone", alone).in(language));
    words.removeIf(String::isEmpty);
    if (!words.isEmpty()) {
      xml.remark("above", String.join(", ", words));
    }
  }

  /** Before a note or a rest: the chords that begin while it lasts. */
  void chords(Measure measure, Symbol symbol) throws IOException {
    for (Map.Entry<Integer, Chord> change : measure.chords().entrySet()) {
      int offset = change.getKey() - symbol.start();
      if (offset >= 0 && offset < symbol.ticks()) {
        Chord shape = change.getValue().moved(semitones);
        Spelling root = spell(shape, score.spellerOf(measure.firstNote()).transposed(semitones));
        xml.open("harmony");
        xml.open("root");
        xml.text("root-step", root.letter());
        if (root.alter() != 0) {
          xml.text("root-alter", root.alter());
        }
        xml.close();
        xml.text("kind", KINDS.get(shape.quality()));
        if (offset > 0) {
          xml.text("offset", offset);
        }
        xml.close();
      }
    }
  }

  /** A major chord from outside the key is on a lowered degree, where a melody has a raised one. */
  private static Spelling spell(Chord chord, Tonality key) {
    Spelling root = key.spell(chord.root());
    boolean lowered =
        root.alter() > 0 && chord.quality() == 0 && !key.scale().contains(chord.root());
    return lowered ? new Spelling(root.fifths() - 12) : root;
  }
}
