package org.cantaor.notation;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cantaor.music.Metre;
import org.cantaor.music.Song;
import org.cantaor.music.Tonality;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Writes a score as MusicXML 4.0. Sung note 12 has the id {@code n12}, and the notes tied on to it
 * {@code n12-1}, {@code n12-2} and so on.
 */
public final class MusicXml {
  private static final int FEWEST_BARS_IN_A_LONG_REST = 3;
  private static final int VOICE_OOHS_PROGRAM = 54;

  private final Score score;
  private final XmlLines xml;
  private final GuitarXml guitar;
  private final LyricXml lyrics;
  private final FormXml form;
  private final TempoXml tempo;
  private final String language;
  private @Nullable Tonality tonality;
  private Metre.@Nullable Signature signature;
  private @Nullable Clef clef;
  private int measures;

  private MusicXml(Score score, String language, Writer out) {
    this.score = score;
    xml = new XmlLines(out);
    this.language = language;
    guitar = new GuitarXml(xml, score, language);
    lyrics = new LyricXml(xml, score);
    form = new FormXml(xml, score, language);
    tempo = new TempoXml(xml, score, language);
  }

  /** Leaves the stream open. */
  public static void write(Score score, Heading heading, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    List<Song> songs = score.settings().songs();
    String title = songs.size() == 1 ? songs.get(0).title() : heading.title();
    new MusicXml(score, heading.language(), text).document(title);
    text.flush();
  }

  private void document(String title) throws IOException {
    xml.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    xml.line(
        "<!DOCTYPE score-partwise PUBLIC \"-//Recordare//DTD MusicXML 4.0 Partwise//EN\""
            + " \"http://www.musicxml.org/dtds/partwise.dtd\">");
    xml.open("score-partwise version=\"4.0\"");
    if (!title.isBlank()) {
      xml.open("work");
      xml.text("work-title", title);
      xml.close();
    }
    xml.open("identification");
    xml.open("encoding");
    xml.text("software", "cantaor");
    xml.empty("supports element=\"accidental\" type=\"yes\"");
    xml.empty("supports element=\"beam\" type=\"yes\"");
    xml.close();
    xml.close();
    partList();
    xml.open("part id=\"P1\"");
    if (score.passages().isEmpty()) {
      emptyMeasure();
    }
    for (int at = 0; at < score.passages().size(); at++) {
      passage(score.passages().get(at), score.measures(at));
    }
    xml.close();
    xml.close();
  }

  private void partList() throws IOException {
    xml.open("part-list");
    xml.open("score-part id=\"P1\"");
    xml.text("part-name print-object=\"no\"", "Voice");
    xml.open("score-instrument id=\"P1-I1\"");
    xml.text("instrument-name", "Voice");
    xml.text("instrument-sound", "voice.vocals");
    xml.close();
    xml.open("midi-instrument id=\"P1-I1\"");
    xml.text("midi-channel", 1);
    xml.text("midi-program", VOICE_OOHS_PROGRAM);
    xml.close();
    xml.close();
    xml.close();
  }

  private void emptyMeasure() throws IOException {
    Symbol rest = new Symbol(Symbol.REST, 0, 4 * Beat.QUARTER, 0, false, 0);
    Measure measure = new Measure(0, null, false, 0, List.of(rest));
    xml.open("measure number=\"1\"");
    attributes(measure, Clef.TREBLE, 0);
    new NoteXml(xml, guitar, lyrics, form, score, measure).write();
    barLine("light-heavy");
    xml.close();
  }

  private void passage(Passage passage, List<Measure> written) throws IOException {
    int semitones = score.writtenSemitones();
    List<Integer> sung =
        score.notes().subList(passage.first(), passage.end()).stream()
            .map(note -> note.key() + semitones)
            .toList();
    Clef suited = clef == null ? Clef.suiting(sung) : clef.orBetterFor(sung);
    for (int at = 0; at < written.size(); at++) {
      Measure measure = written.get(at);
      int number = score.barLines().get(measures).number();
      // A later upbeat shares its number with the bar before it, and is told from it by a letter.
      String label = measure.upbeat() && measures > 0 ? "X" + number : Integer.toString(number);
      xml.open("measure number=\"" + label + (measure.upbeat() ? "\" implicit=\"yes\"" : "\""));
      List<SungLine> lines = form.opening(measure);
      if (measures > 0 && (at == 0 || !lines.isEmpty() || measure.aloneSeconds() > 0)) {
        xml.empty("print new-system=\"yes\"");
      }
      Tonality key = score.writtenKeyOf(measure.firstNote());
      String mode =
          Optional.of(key).equals(Optional.ofNullable(tonality)) || isMajorOrMinor(key)
              ? ""
              : modeInWords(key);
      attributes(measure, suited, silentBars(written, at));
      tempo.write(passage, measure, at == 0);
      if (!mode.isEmpty()) {
        xml.remark("below", mode);
      }
      form.write(lines);
      if (at == 0) {
        form.title(passage);
      }
      new NoteXml(xml, guitar, lyrics, form, score, measure).write();
      if (at == written.size() - 1) {
        boolean last =
            passage.end() == score.notes().size() || score.songs().containsKey(passage.end());
        barLine(last ? "light-heavy" : "light-light");
      } else if (measure.signature() == null) {
        barLine("dashed");
      }
      xml.close();
      measures++;
    }
  }

  private static boolean isMajorOrMinor(Tonality key) {
    return List.of("major", "minor").contains(key.churchMode());
  }

  private String modeInWords(Tonality key) {
    String tonic = key.tonicName();
    String letter =
        Message.of("notation.letters").in(language).split(" ", -1)[tonic.charAt(0) - 'A'];
    String mode = Message.of("web.mode." + key.mode().replace(' ', '-')).in(language);
    return letter + tonic.substring(1).replace('b', '♭').replace('#', '♯') + " " + mode;
  }

  /** The length of the run of like, silent bars that begins here, or 0. Chords part it. */
  private static int silentBars(List<Measure> written, int at) {
    if (at == 0 || isEmpty(written.get(at - 1))) {
      return 0;
    }
    int end = at;
    while (end < written.size()
        && isEmpty(written.get(end))
        && Objects.equals(written.get(end).signature(), written.get(at).signature())) {
      end++;
    }
    return end - at;
  }

  private static boolean isEmpty(Measure measure) {
    return measure.silent() && measure.signature() != null && measure.chords().isEmpty();
  }

  private void attributes(Measure measure, Clef suited, int silentBars) throws IOException {
    Tonality key = score.writtenKeyOf(measure.firstNote());
    boolean newTime = measures == 0 || !Objects.equals(signature, measure.signature());
    boolean newKey = !Optional.of(key).equals(Optional.ofNullable(tonality));
    boolean longRest = silentBars >= FEWEST_BARS_IN_A_LONG_REST;
    if (!newKey && !newTime && suited == clef && !longRest) {
      return;
    }
    xml.open("attributes");
    if (measures == 0) {
      xml.text("divisions", Beat.QUARTER);
    }
    if (newKey) {
      xml.open("key");
      xml.text("fifths", key.fifths());
      // MuseScore 3 calls any other mode an error, so those are named in words.
      if (score.hasKey(measure.firstNote()) && isMajorOrMinor(key)) {
        xml.text("mode", key.churchMode());
      }
      xml.close();
    }
    if (newTime) {
      time(measure.signature());
    }
    if (suited != clef) {
      xml.open("clef");
      xml.text("sign", suited.sign);
      xml.text("line", suited.line);
      if (suited.octaves != 0) {
        xml.text("clef-octave-change", suited.octaves);
      }
      xml.close();
    }
    if (newKey && score.writtenSemitones() != 0) {
      transpose(measure.firstNote());
    }
    if (longRest) {
      xml.open("measure-style");
      xml.text("multiple-rest", silentBars);
      xml.close();
    }
    xml.close();
    tonality = key;
    signature = measure.signature();
    clef = suited;
  }

  /** So that the page is played as it was sung. */
  private void transpose(int note) throws IOException {
    int semitones = -score.writtenSemitones();
    Tonality written = score.writtenKeyOf(note);
    int fifths =
        (score.hasKey(note) ? score.spellerOf(note) : written.transposed(semitones)).fifths()
            - written.fifths();
    xml.open("transpose");
    // A fifth is 4 steps and 7 semitones, and an octave 7 and 12.
    xml.text("diatonic", 4 * fifths + 7 * (semitones - 7 * fifths) / 12);
    xml.text("chromatic", semitones);
    xml.close();
  }

  private void time(Metre.@Nullable Signature time) throws IOException {
    if (time == null) {
      xml.open("time print-object=\"no\"");
      xml.empty("senza-misura");
    } else {
      xml.open("time");
      xml.text("beats", time.count());
      xml.text("beat-type", time.unit());
    }
    xml.close();
  }

  private void barLine(String style) throws IOException {
    xml.open("barline location=\"right\"");
    xml.text("bar-style", style);
    xml.close();
  }
}
