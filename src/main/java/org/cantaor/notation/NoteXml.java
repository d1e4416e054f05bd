package org.cantaor.notation;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cantaor.music.Note;
import org.cantaor.music.Spelling;
import org.cantaor.music.Tonality;
import org.jspecify.annotations.Nullable;

/** The notes and rests of one measure in MusicXML, with their accidentals, beams and brackets. */
final class NoteXml {
  private static final List<String> TYPES = List.of("16th", "eighth", "quarter", "half", "whole");
  private static final List<String> ACCIDENTALS =
      List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

  private final XmlLines xml;
  private final GuitarXml guitar;
  private final LyricXml lyrics;
  private final FormXml form;
  private final Score score;
  private final List<Note> notes;
  private final Measure measure;
  private final List<Symbol> symbols;
  private final Tonality tonality;

  /** By letter and octave, as this measure has set them so far. */
  private final Map<String, String> accidentals = new HashMap<>();

  NoteXml(
      XmlLines xml, GuitarXml guitar, LyricXml lyrics, FormXml form, Score score, Measure measure) {
    this.xml = xml;
    this.guitar = guitar;
    this.lyrics = lyrics;
    this.form = form;
    this.score = score;
    notes = score.notes();
    this.measure = measure;
    tonality = score.writtenKeyOf(measure.firstNote());
    symbols = measure.symbols();
  }

  void write() throws IOException {
    guitar.words(measure);
    if (measure.silent() && (measure.signature() != null || notes.isEmpty())) {
      guitar.chords(measure, symbols.get(0));
      xml.open("note");
      xml.empty("rest measure=\"yes\"");
      xml.text("duration", symbols.get(0).ticks());
      xml.text("voice", 1);
      xml.close();
      return;
    }
    for (int at = 0; at < symbols.size(); at++) {
      write(at);
    }
  }

  private void write(int at) throws IOException {
    Symbol symbol = symbols.get(at);
    guitar.chords(measure, symbol);
    form.before(symbol);
    String piece = symbol.piece() == 0 ? "" : "-" + symbol.piece();
    xml.open(symbol.rest() ? "note" : "note id=\"n" + symbol.note() + piece + "\"");
    boolean loneGrace = symbol.grace() && !graceAt(at - 1) && !graceAt(at + 1);
    if (symbol.grace()) {
      xml.empty(loneGrace ? "grace slash=\"yes\"" : "grace");
    }
    String accidental = null;
    if (symbol.rest()) {
      xml.empty("rest");
    } else {
      accidental = pitch(symbol);
    }
    if (!symbol.grace()) {
      xml.text("duration", symbol.ticks());
    }
    ties("tie", symbol);
    xml.text("voice", 1);
    int type = Integer.numberOfTrailingZeros(symbol.plainTicks() / Beat.SIXTEENTH);
    xml.text("type", TYPES.get(symbol.grace() ? (loneGrace ? 1 : 0) : type));
    if (symbol.dotted()) {
      xml.empty("dot");
    }
    if (accidental != null) {
      xml.text("accidental", accidental);
    }
    if (symbol.triplet()) {
      xml.open("time-modification");
      xml.text("actual-notes", 3);
      xml.text("normal-notes", 2);
      xml.text("normal-type", "eighth");
      xml.close();
    }
    beams(at);
    notations(symbol);
    lyrics.write(symbol);
    xml.close();
    form.after(symbol);
  }

  /** Returns the accidental that it needs, if any. */
  private @Nullable String pitch(Symbol symbol) throws IOException {
    int key = notes.get(symbol.note()).key() + score.writtenSemitones();
    Spelling spelling = tonality.spell(key);
    // MusicXML's octaves begin at 0, far below any voice.
    int octave = Math.max(0, spelling.octaveOf(key));
    xml.open("pitch");
    xml.text("step", spelling.letter());
    if (spelling.alter() != 0) {
      xml.text("alter", spelling.alter());
    }
    xml.text("octave", octave);
    xml.close();
    if (symbol.piece() > 0) {
      return null;
    }
    int natural = spelling.fifths() - 7 * spelling.alter();
    int bySignature = Math.floorDiv(tonality.fifths() + 5 - natural, 7);
    boolean mayPoint = score.settings().page().arrows() && Math.abs(spelling.alter()) < 2;
    String sign =
        ACCIDENTALS.get(spelling.alter() + 2) + (mayPoint ? Arrows.of(notes, symbol.note()) : "");
    String before = accidentals.put(spelling.letter() + "" + octave, sign);
    return sign.equals(before == null ? ACCIDENTALS.get(bySignature + 2) : before) ? null : sign;
  }

  private void ties(String element, Symbol symbol) throws IOException {
    if (symbol.piece() > 0) {
      xml.empty(element + " type=\"stop\"");
    }
    if (symbol.tied()) {
      xml.empty(element + " type=\"start\"");
    }
  }

  private void notations(Symbol symbol) throws IOException {
    boolean opens = symbol.triplet() && symbol.start() % Beat.QUARTER == 0;
    boolean closes = symbol.triplet() && (symbol.start() + symbol.ticks()) % Beat.QUARTER == 0;
    String slur = lyrics.slur(symbol);
    if (opens || closes || symbol.tied() || symbol.piece() > 0 || !slur.isEmpty()) {
      xml.open("notations");
      ties("tied", symbol);
      if (!slur.isEmpty()) {
        xml.empty("slur type=\"" + slur + "\"");
      }
      if (opens || closes) {
        xml.empty(opens ? "tuplet type=\"start\"" : "tuplet type=\"stop\"");
      }
      xml.close();
    }
  }

  private void beams(int at) throws IOException {
    Symbol symbol = symbols.get(at);
    int before = flagsBeside(at, -1);
    int after = flagsBeside(at, 1);
    int flags = symbol.grace() ? 2 : symbol.flags();
    for (int beam = 1; beam <= flags && before + after > 0; beam++) {
      String kind;
      if (before >= beam) {
        kind = after >= beam ? "continue" : "end";
      } else if (after >= beam) {
        kind = "begin";
      } else {
        boolean leads = before == 0 || (after > 0 && symbol.start() % Beat.EIGHTH == 0);
        kind = leads ? "forward hook" : "backward hook";
      }
      xml.text("beam number=\"" + beam + "\"", kind);
    }
  }

  /** The flags of the neighbour under the same beam, or 0. Grace notes have beams of their own. */
  private int flagsBeside(int at, int direction) {
    int other = at + direction;
    if (symbols.get(at).grace()) {
      return graceAt(other) ? 2 : 0;
    }
    while (graceAt(other)) {
      other += direction;
    }
    boolean joined =
        other >= 0 && other < symbols.size() && symbols.get(other).beam() == symbols.get(at).beam();
    return joined ? symbols.get(other).flags() : 0;
  }

  private boolean graceAt(int at) {
    return at >= 0 && at < symbols.size() && symbols.get(at).grace();
  }
}
