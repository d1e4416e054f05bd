package org.cantaor.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.music.Tonality;
import org.cantaor.notation.BarLine;
import org.cantaor.notation.Heading;
import org.cantaor.notation.Lyric;
import org.cantaor.notation.MusicXml;
import org.cantaor.notation.Score;
import org.cantaor.notation.Section;
import org.cantaor.notation.SungLine;
import org.cantaor.take.GuitarCheck;
import org.cantaor.take.ScoreChoices;
import org.cantaor.take.Sheet;
import org.cantaor.take.SongBreaks;
import org.cantaor.text.Json;
import org.jspecify.annotations.Nullable;

/** A score as the page needs it: bars for the piano roll, keys for names, and MusicXML to draw. */
record ScoreView(
    List<BarLine> barLines,
    double[] beats,
    List<Song> sections,
    List<GuitarPart.Stretch> falsetas,
    List<Double> breaks,
    boolean missesCompas,
    List<SungLine> lines,
    List<Lyric> lyrics,
    @Nullable Integer capo,
    @Nullable String musicXml) {

  /** What the page asks for. With {@code written}, it gets the MusicXML too. */
  record Wanted(
      List<Sheet.Entry> notes, Map<String, String> score, GuitarPart guitar, boolean written) {
    Wanted {
      Sheet.checkNotes(notes);
      Json.require(score, "score");
      ScoreChoices.check(score);
      guitar = GuitarCheck.checked(guitar);
    }

    /** Whether it is the same score, drawn or not. */
    boolean readsAs(Wanted other) {
      return notes.equals(other.notes) && score.equals(other.score) && guitar.equals(other.guitar);
    }
  }

  /** A {@link Section}, in the words of {@link ScoreChoices}. */
  record Song(double seconds, @Nullable String key, @Nullable Double bpm, @Nullable String metre) {
    static Song of(Section section) {
      return new Song(
          section.seconds(),
          section.tonality().map(Tonality::toString).orElse(null),
          section.bpm().isPresent() ? section.bpm().getAsDouble() : null,
          section.metre().map(Metre::toString).orElse(null));
    }
  }

  /** Remembers its last score, since the page asks again when that is put on show. */
  static final class Maker {
    private record Made(Wanted of, Score score) {}

    private final Recording recording;
    private volatile @Nullable Made last;

    Maker(Recording recording) {
      this.recording = recording;
    }

    ScoreView view(Wanted wanted, String language) throws IOException {
      Made made = last;
      if (made == null || !made.of().readsAs(wanted)) {
        Score score =
            Score.of(
                Sheet.sung(wanted.notes()),
                recording.levels().along(Sheet.silence(recording.seconds())),
                wanted.guitar(),
                ScoreChoices.over(recording.midi().score(), wanted.score()));
        made = new Made(wanted, score);
        last = made;
      }
      return of(wanted, made.score(), language);
    }
  }

  private static ScoreView of(Wanted wanted, Score score, String language) throws IOException {
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    if (wanted.written()) {
      MusicXml.write(score, new Heading("", language), xml);
    }
    return new ScoreView(
        score.barLines(),
        Arrays.stream(score.beats()).map(Json::rounded).toArray(),
        score.sections().stream().map(Song::of).toList(),
        score.falsetas(),
        SongBreaks.of(Sheet.sung(wanted.notes()), wanted.guitar()),
        score.missesCompas(),
        score.lines(),
        score.lyrics(),
        score.capo().stream().boxed().findAny().orElse(null),
        wanted.written() ? xml.toString(UTF_8) : null);
  }
}
