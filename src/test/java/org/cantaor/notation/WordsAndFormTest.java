package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.PageSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Song;
import org.cantaor.music.Tonality;
import org.cantaor.music.VoiceFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsAndFormTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "so-le-á", "gui-ta-rra", "que-rer", "can-ta-or", "a-ho-ra", "tie-rra", "mí-a", "hom-bre",
        "ins-tan-te", "ver-güen-za", "mu-cha-cho", "a-yer", "ca-lle", "an-he-lo", "voy", "¡Ma-dre!"
      })
  void spanishIsPartedByRule(String parted) {
    assertThat(parted(parted.replace("-", ""))).isEqualTo(parted);
  }

  @Test
  void otherLanguagesArePartedByHyphensAlone() {
    assertThat(parted("Twin-kle twinkle lit-tle star -"))
        .isEqualTo("Twin-kle-twinkle-lit-tle-star");
    assertThat(parted("su-ave ru[0:03]ido")).isEqualTo("su-a-ve-ru-i-do");
  }

  @Test
  void syllablesBeginWhereTheVoiceStopsAndVowelsRunTogether() {
    Melody melody = new Melody().joined(64, 0.3).joined(65, 0.1).joined(64, 0.1).silence(0.06);
    melody.joined(67, 0.3).silence(0.06).joined(65, 0.3).joined(64, 0.2).silence(1);
    melody.joined(69, 0.3).silence(0.06).joined(67, 0.3).joined(65, 0.1).joined(64, 0.5);
    assertThat(laid("Pasa el sol\ntoca", melody))
        .containsExactly("0-2 Pa", "3-3 sa el", "4-5 sol", "6-6 to", "7-9 ca");
    assertThat(laid("Pa[0:01.3]sa el sol\ntoca", melody))
        .startsWith("0-0 Pa")
        .endsWith("6-6 to", "7-9 ca");
  }

  @Test
  void aDipInTheLevelShowsAConsonant() {
    Melody melody = new Melody().joined(60, 0.3).joined(62, 0.3).joined(64, 0.3).joined(65, 0.3);
    for (int note = 1; note < 4; note++) {
      int dip = 100 + 30 * note;
      List<VoiceFrame> curve =
          IntStream.range(0, 230)
              .mapToObj(at -> new VoiceFrame(at / 100.0, true, 60, at == dip ? -40 : -20, 0))
              .toList();
      assertThat(Underlay.of("toca", melody.notes(), curve))
          .extracting(Lyric::note)
          .containsExactly(0, note);
    }
  }

  @Test
  void anyTextIsWrittenWholeAndInOrderAndEverySlurEnds() throws Exception {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 31L);
      List<Note> notes = Melody.anyNotes(random);
      PageSettings page = Melody.anyPage(random);
      Score score =
          Score.of(notes, List.of(), GuitarPart.NONE, ScoreSettings.DEFAULT.withPage(page));
      Engraved written = Engraved.of(score);
      assertThat(String.join("", written.texts("text")).replaceAll("\\P{L}", ""))
          .as("seed " + seed)
          .isEqualTo(notes.isEmpty() ? "" : page.lyrics().replaceAll("\\P{L}", ""));
      assertThat(
              written.all("slur").stream()
                  .map(it -> it.root().getAttribute("type"))
                  .reduce("", String::concat))
          .matches("(startstop)*");
    }
  }

  @Test
  void repeatedPhrasesGetLettersAndBracketsThatDoNotOverlap() throws Exception {
    PageSettings marked = new PageSettings("", "0", "", false, "1 3 1\n2 2.9 3\n3 5 1\n5 7 27");
    Engraved page =
        Engraved.of(
            Melody.of(Melody.FRERE_JACQUES, 120).score(ScoreSettings.DEFAULT.withPage(marked)));
    assertThat(page.texts("words")).containsSequence("A", "A", "A2").doesNotContain("C");
    assertThat(page.all("bracket"))
        .extracting(it -> it.root().getAttribute("type"))
        .containsExactly("start", "stop", "start", "stop", "start", "stop");
  }

  @Test
  void eachLineStartsASystemWithItsTimeAndItsCoplaOrName() throws Exception {
    Melody melody = new Melody().cante(1).silence(7).cante(2).silence(7).cante(3);
    PageSettings named =
        new PageSettings("", "0", melody.notes().get(14).onset() + " <Temple>", false, "");
    Score score = melody.score(ScoreSettings.DEFAULT.withTempo("free").withPage(named));
    assertThat(score.lines())
        .extracting(SungLine::firstNote)
        .containsExactly(0, 14, 28, 42, 56, 70);
    assertThat(score.lines()).extracting(SungLine::verse).containsExactly(1, 0, 0, 2, 0, 0);
    Engraved page = Engraved.of(score);
    assertThat(page.all("print")).hasSize(5);
    assertThat(page.texts("words").toString())
        .containsPattern("Copla 1 · 0:01.*<Temple> · 0:1.*Copla 2");
  }

  @Test
  void eachSongHasItsOwnKeyTempoMetreAndTitle() throws Exception {
    Melody melody = Melody.of(Melody.FRERE_JACQUES, 120).sing(Melody.BIRTHDAY, 100, 100).cante(2);
    ScoreSettings any = ScoreSettings.DEFAULT;
    List<Song> songs =
        List.of(
            new Song(0, "<Uno>", any.withMetre("2/4").withTempo("60")),
            new Song(16.9, "", any.withTonality(Tonality.parse("D minor")).withMetre("3/4")),
            new Song(31.1, "Toná", any.withTempo("free")),
            new Song(500, "Unsung", any));
    Engraved page = Engraved.of(melody.score(any.withSongs(songs)));
    assertThat(page.texts("rehearsal")).containsExactly("<Uno>", "Song 2", "Toná");
    assertThat(page.texts("words")).containsOnlyOnce("ad libitum");
    assertThat(page.texts("beats")).containsExactly("2", "3");
    assertThat(page.texts("per-minute")).containsExactly("60", "100");
    assertThat(page.texts("mode")).containsExactly("major", "minor");
    assertThat(page.texts("bar-style")).filteredOn("light-heavy"::equals).hasSize(3);
    assertThat(Engraved.of(melody.score(any.withSongs(songs.subList(0, 1)))).texts("work-title"))
        .containsExactly("<Uno>");
  }

  @Test
  void aWrittenTranspositionIsReadInTheGuitarsKeyAndTheModeInTheReadersLanguage() throws Exception {
    Melody melody = new Melody().joined(69, 1).joined(70, 1).joined(73, 1);
    Score score =
        melody.score(
            ScoreSettings.DEFAULT
                .withTonality(Tonality.parse("A phrygian"))
                .withCapo("5")
                .withPage(PageSettings.PLAIN.withWritten("capo")));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MusicXml.write(score, new Heading("", "es"), out);
    Engraved page = Engraved.read(out.toByteArray());
    assertThat(page.keys()).containsExactly(64, 65, 68);
    assertThat(List.of(page.number("fifths"), page.number("diatonic"), page.number("chromatic")))
        .containsExactly(0, 3, 5);
    assertThat(page.texts("words")).contains("Mi frigio");
  }

  @ParameterizedTest
  @CsvSource({
    "Bb flamenco, 69",
    "A phrygian, 69",
    "G# flamenco, 64",
    "D phrygian, 57",
    "Bb major, 70"
  })
  void whereNothingTellsTheCapoACanteIsStillReadInAOrE(String name, int written) throws Exception {
    Tonality key = Tonality.parse(name);
    Score score =
        new Melody()
            .joined(60 + key.tonic(), 1)
            .score(
                ScoreSettings.DEFAULT
                    .withTonality(key)
                    .withPage(PageSettings.PLAIN.withWritten("capo")));
    assertThat(Engraved.of(score).keys()).containsExactly(written);
  }

  @Test
  void aNoteBetweenTwoKeysCarriesAnArrowIfAsked() throws Exception {
    double[] pitches = {64.2, 64.2, 63.8, 64.2, 65.2};
    List<Note> notes =
        IntStream.range(0, 5)
            .mapToObj(at -> new Note(at, at + 1, at < 4 ? 64 : 65, pitches[at], 80))
            .toList();
    ScoreSettings plain = ScoreSettings.DEFAULT.withTonality(Tonality.parse("E phrygian"));
    ScoreSettings arrows = plain.withPage(new PageSettings("", "0", "", true, ""));
    assertThat(Engraved.of(Score.of(notes, List.of(), GuitarPart.NONE, arrows)).texts("accidental"))
        .containsExactly("natural-down", "natural");
    assertThat(Engraved.of(Score.of(notes, List.of(), GuitarPart.NONE, plain)).texts("accidental"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5\n1.0,1\n1.5,2",
        "0,5\t0,5\t4\n1,0\t1,0\t1\n\\\t100\t200\n1,5\t1,5\t",
        "1.5,\"3.2\"\r\n1,\"3.1\"\r\n0.5,\"2.4\""
      })
  void beatsAreReadAsOtherProgramsExportThem(String text) {
    assertThat(GivenBeats.parse(text).taps())
        .containsExactly(
            new GivenBeats.Tap(0.5, false),
            new GivenBeats.Tap(1, true),
            new GivenBeats.Tap(1.5, false));
  }

  private static String parted(String text) {
    return String.join("-", Syllables.of(text).stream().map(Syllable::text).toList());
  }

  private static List<String> laid(String text, Melody melody) {
    return Underlay.of(text, melody.notes(), List.of()).stream()
        .map(it -> it.note() + "-" + it.lastNote() + " " + it.text())
        .toList();
  }
}
