package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.notation.Melody.BIRTHDAY;
import static org.cantaor.notation.Melody.FRERE_JACQUES;
import static org.cantaor.notation.Melody.GREENSLEEVES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tonality;
import org.cantaor.music.VoiceFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
  @Test
  void aKeyOrATempoMayChangeWithNoSilenceBeforeIt() {
    String higher = Melody.FRERE_JACQUES.replaceAll("([A-G])(\\d)", "$1#$2");
    Score risen = Melody.of(Melody.FRERE_JACQUES, 110).sing(higher, 110, 110).score();
    assertThat(risen.sections())
        .extracting(it -> it.tonality().orElseThrow().tonic())
        .containsExactly(0, 1);
    String twice = Melody.FRERE_JACQUES + " " + Melody.FRERE_JACQUES;
    Score hurried = Melody.of(twice, 100).sing(twice, 135, 135).score();
    assertThat(hurried.sections())
        .extracting(it -> Math.round(it.bpm().orElseThrow()))
        .containsExactly(100L, 135L);
    assertThat(hurried.passages()).as("its bars go on").hasSize(1);
  }

  @Test
  void aRitardandoKeepsItsValuesAndItsTempoMark() throws Exception {
    String[] halves = Melody.TWINKLE.split("(?<=D4:2) (?=C4)", -1);
    Engraved page = Engraved.of(Melody.of(halves[0], 120).sing(halves[1], 120, 65).score());
    assertThat(page.rhythm())
        .isEqualTo(Engraved.of(Melody.of(Melody.TWINKLE, 120).score()).rhythm());
    assertThat(page.texts("per-minute")).containsExactly("120");
    assertThat(page.texts("words")).containsOnlyOnce("rit.");
  }

  @Test
  void twinkleIsInFourHoweverLongTheSingerDwellsOnItsLinesEnds() {
    for (String dwelt : List.of(":1.6", ":2", ":2.5")) {
      Score score = Melody.of(Melody.TWINKLE.replace(":2", dwelt), 115).score();
      assertThat(describe(score)).as(dwelt).containsExactly("C major 4/4");
      assertThat(score.main().orElseThrow().bpm().orElseThrow()).isCloseTo(115, within(6.0));
    }
  }

  @Test
  void quickSyllablesAreNoMelisma() {
    String patter = "C4:.25 D4:.25 E4:.25 D4:.25 G4:.5 E4:.25 D4:.25 C4:.25 D4:.25 E4:.5 G4 ";
    assertThat(Melody.of(patter.repeat(4) + "C4:4", 130).score().main().orElseThrow().metre())
        .isPresent();
  }

  private static final ScoreSettings IN_FOUR =
      ScoreSettings.DEFAULT.withMetre("4/4").withTempo("100");

  @Test
  void findsCommonTime() throws Exception {
    Score score = Melody.of(FRERE_JACQUES, 112).score();
    assertThat(describe(score)).containsExactly("C major 4/4");
    assertThat(score.main().orElseThrow().bpm().orElseThrow()).isCloseTo(112, within(1.0));
    assertThat(Engraved.of(score).rhythm())
        .startsWith("4 4 4 4", "4 4 4 4", "4 4 2", "4 4 2", "[8 8 8 8] 4 4");
  }

  @Test
  void findsThreeTimeAndItsUpbeat() throws Exception {
    Score score = Melody.of(BIRTHDAY, 100).score();
    assertThat(describe(score)).containsExactly("F major 3/4");
    assertThat(Engraved.of(score).rhythm()).startsWith("[8. 16]", "4 4 4", "2 [8. 16]");
    assertThat(score.barLines().get(0).number()).isZero();
    assertThat(score.barLines().get(1).seconds()).isCloseTo(1.6, within(0.03));
    assertThat(score.beats()[1]).isCloseTo(1.0, within(0.03));
  }

  @Test
  void findsSixEight() throws Exception {
    Score score = Melody.of(GREENSLEEVES, 66).score();
    assertThat(describe(score)).containsExactly("A minor 6/8");
    assertThat(Engraved.of(score).rhythm()).startsWith("8", "4 8 [8. 16 8]", "4 8 [8. 16 8]");
  }

  @Test
  void aSongInThreesIsInSixEightIfItLiltsAndInThreeFourIfItDividesItsCounts() {
    String lilting = "C4:2 C4 D4:2 D4 E4 G4 E4 C4:2 G3 C4:2 C4 D4:2 D4 E4:3 C4:3 ".repeat(2);
    String divided = "C4 E4 G4 G4:.5 A4:.5 G4 E4 F4 D4:.5 E4:.5 D4 C4:3 ".repeat(3);
    for (int counts : new int[] {130, 160, 190}) {
      assertThat(describe(Melody.of(lilting.strip(), counts).score()))
          .containsExactly("C major 6/8");
      assertThat(describe(Melody.of(divided.strip(), counts).score()))
          .containsExactly("C major 3/4");
    }
  }

  @Test
  void aSongFromADawHasItsBarLinesFromTheRecordingsStartThoughItIsSungAheadOfThem() {
    String ahead =
        "G4:.5 A4:.5 C5 C5:.5 A4 G4 E4:.5 G4 G4:.5 E4:.5 D4:.5 C4 r:.5 ".repeat(4).strip();
    for (int bpm : new int[] {96, 110, 132}) {
      double bar = 4 * 60.0 / bpm;
      Melody sung = new Melody().silence(1.625 * bar - 1.02).sing(ahead, bpm, bpm);
      assertThat(
              sung.score().barLines().stream()
                  .skip(1)
                  .limit(3)
                  .mapToDouble(BarLine::seconds)
                  .toArray())
          .containsExactly(new double[] {2 * bar, 3 * bar, 4 * bar}, within(0.04));
    }
  }

  @Test
  void aSwingToAClickKeepsItsTempoAndIsWrittenInTriplets() throws Exception {
    String swung = "C4:.667 D4:.333 E4:.667 G4:.333 E4:.667 D4:.333 C4 ".repeat(6).strip();
    Score score = Melody.of(swung, 112).score();
    assertThat(score.main().orElseThrow().bpm().orElseThrow()).isCloseTo(112, within(1.0));
    assertThat(Engraved.of(score).has("tuplet")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"42, 4", "55, 2"})
  void aSlowSongInTripletsKeepsItsTempoAndItsMetre(double bpm, int verses) {
    String bars =
        "C4:.333 D4:.333 E4:.334 G4:.5 G4:.5 A4:.333 G4:.333 F4:.334 E4:2 D4:.5 E4:.5"
            + " F4:.5 E4:.5 D4:.333 E4:.333 D4:.334 B3:.75 B3:.25 C4:2 r";
    Section song = Melody.of((bars + " ").repeat(verses).strip(), bpm).score().main().orElseThrow();
    assertThat(song.bpm().orElseThrow()).isCloseTo(bpm, within(1.0));
    assertThat(song.metre().orElseThrow()).hasToString("3/4");
  }

  @Test
  void followsASingerWhoSlowsDown() throws Exception {
    assertThat(Engraved.of(new Melody().sing(FRERE_JACQUES, 125, 90).score()).rhythm())
        .isEqualTo(Engraved.of(Melody.of(FRERE_JACQUES, 112).score()).rhythm());
  }

  @Test
  void writesTripletsTiesAndRestsSoThatTheBeatsShow() throws Exception {
    String tune =
        "C4 D4:.333 E4:.333 F4:.334 G4 G4 A4:1.5 G4:1.5 F4 E4 r D4 E4:2 r:3 C4 D4 E4 D4 C4:4";
    assertThat(Engraved.of(Melody.of(tune, 100).score(IN_FOUR.withFirstDownbeat(1))).rhythm())
        .containsExactly("4 [8t 8t 8t] 4 4", "4. 8~ 4 4", "4 r4 4 4~", "4 r4 r2", "4 4 4 4", "1");
  }

  @Test
  void aBreathIsNoRest() throws Exception {
    String breathing =
        FRERE_JACQUES.replace("G4:2", "G4:1.65 r:.35").replace("E4 C4", "E4 C4:.7 r:.3");
    assertThat(Engraved.of(Melody.of(breathing, 112).score()).has("rest")).isFalse();
  }

  @Test
  void aScoopIsAGraceNote() throws Exception {
    Melody melody = Melody.of("C4 D4 E4 C4 C4 D4 E4 C4", 100).joined(62, 0.07).joined(64, 0.53);
    melody.sing("F4 G4:2 E4 F4 G4:2", 100, 100);
    assertThat(Engraved.of(melody.score(IN_FOUR)).rhythm()).contains("g 4 4 2");
  }

  @Test
  void writesCanteFreeInTheFlamencoMode() throws Exception {
    Score score = new Melody().cante(6).score();
    Engraved page = Engraved.of(score);
    assertThat(describe(score)).containsExactly("E flamenco free");
    assertThat(page.has("senza-misura")).isTrue();
    assertThat(page.has("grace")).isTrue();
    assertThat(page.has("dot") || page.has("tie") || page.has("beats")).isFalse();
    assertThat(page.texts("bar-style")).hasSize(6).containsOnly("dashed", "light-heavy");
    assertThat(page.texts("accidental")).contains("sharp").doesNotContain("flat");
  }

  @Test
  void syllablesWithNoBeatAreFreeToo() {
    Random random = new Random(3);
    for (int singer = 0; singer < 10; singer++) {
      assertThat(Melody.recited(random).score().main().orElseThrow().metre()).isEmpty();
    }
  }

  @Test
  void theEndingTellsModesOfTheSameNotesApart() {
    String middle = "E4 F4 G4 A4 G4 F4 E4 D4 C4 D4 E4 F4 G4 A4 B4 C5 B4 A4 G4 F4 ";
    assertThat(key(middle + "E4 D4 C4:4")).isEqualTo("C major");
    assertThat(key(middle + "G4 F4 E4:4")).isEqualTo("E phrygian");
  }

  @Test
  void aPhraseThatFallsAnOctaveByTheAndalusianCadenceIsPhrygian() {
    String fall =
        "B3 C4 D4 E4:4 F4 E4 D4 C4:3 r:2 C4 D4:3 C4 B3 A3 B3:3 r:2 A3 B3 C4:3 B3 A3 G#3 A3:3 r:2";
    Score score =
        Melody.of(fall + " A3 C4 B3 A3 G3:2 A3 G3 F3:2 G3 F3 E3:5", 240)
            .score(ScoreSettings.DEFAULT.withTempo("free"));
    assertThat(score.sections().get(0).tonality().orElseThrow().toString())
        .isIn("E phrygian", "E flamenco");
  }

  @Test
  void obeysTheUser() throws Exception {
    Melody melody = Melody.of(FRERE_JACQUES, 112);
    ScoreSettings told = ScoreSettings.DEFAULT.withTonality(Tonality.parse("D dorian"));
    assertThat(describe(melody.score(told.withMetre("12/8")))).containsExactly("D dorian 12/8");
    assertThat(describe(melody.score(told.withTempo("free")))).containsExactly("D dorian free");
    Score halved = melody.score(told.withTempo("~56").withMetre("4/4").withFirstDownbeat(1));
    assertThat(Engraved.of(halved).rhythm().get(0)).isEqualTo("[8 8 8 8] [8 8 8 8]");
    Score moved = melody.score(told.withFirstDownbeat(melody.notes().get(5).onset()));
    assertThat(Engraved.of(moved).rhythm()).startsWith("4", "4 4 4 4", "4 4 4 4", "4 2 4");
    Section cante = new Melody().cante(2).score(told.withTempo("90")).main().orElseThrow();
    assertThat(cante.bpm()).hasValue(90);
  }

  @Test
  void theCompasTakesTurns() throws Exception {
    String guajira = "C4:.5 E4:.5 G4:.5 C4:.5 E4:.5 G4:.5 A4 G4 F4 ".repeat(4) + "C4:3";
    Engraved page =
        Engraved.of(Melody.of(guajira, 110).score(ScoreSettings.DEFAULT.withMetre("compas")));
    assertThat(page.rhythm()).startsWith("[8 8 8] [8 8 8]", "4 4 4", "[8 8 8] [8 8 8]", "4 4 4");
    assertThat(page.texts("beats")).startsWith("6", "3", "6", "3");
  }

  @Test
  void theAccompanimentSaysWhereTheBeatIs() {
    // Either of two eighths may be the one on the beat. The strokes in the rests decide.
    List<Note> notes = Melody.of("C4:.5 E4:.5 r:3 ".repeat(8).strip(), 100).notes();
    for (int strokeFrame : new int[] {100, 130}) {
      List<VoiceFrame> curve = new ArrayList<>();
      for (int frame = 0; frame < 2100; frame++) {
        double levelDb = -14 - 0.2 * Math.floorMod(frame - strokeFrame, 60);
        curve.add(new VoiceFrame(frame / 100.0, false, 0, levelDb, 0));
      }
      assertThat(
              offsetOfBeats(Score.of(notes, curve, GuitarPart.NONE, IN_FOUR), strokeFrame / 100.0))
          .isLessThan(0.04);
    }
  }

  @Test
  void aLongTakeChangesKeyTempoAndMetreBetweenSongs() {
    Melody take =
        Melody.of(FRERE_JACQUES + " " + FRERE_JACQUES, 112).silence(3).cante(6).silence(4);
    take.sing(BIRTHDAY + " " + BIRTHDAY, 90, 90).silence(2.5).sing(GREENSLEEVES, 66, 66);
    Score score = take.score();
    assertThat(describe(score))
        .containsExactly("C major 4/4", "E flamenco free", "F major 3/4", "A minor 6/8");
    assertThat(score.sections().get(2).bpm().orElseThrow()).isCloseTo(90, within(1.0));
    assertThat(score.sections().get(0).tonality()).contains(Tonality.parse("C major"));
    assertThat(score.sections().get(3).tonality()).contains(Tonality.parse("A minor"));
  }

  @Test
  void anInterludeIsCountedInBars() throws Exception {
    Score score = Melody.of(FRERE_JACQUES + " r:16 " + FRERE_JACQUES, 112).score();
    assertThat(describe(score)).containsExactly("C major 4/4");
    assertThat(Engraved.of(score).texts("multiple-rest")).containsExactly("4");
  }

  @Test
  void twoHoursKeepEveryNote() throws Exception {
    Melody take = new Melody();
    for (int song = 0; song < 24; song++) {
      take.sing((FRERE_JACQUES + " ").repeat(8).strip(), 100, 100)
          .silence(20)
          .cante(20)
          .silence(20);
    }
    Score score = take.score();
    assertThat(take.notes().get(take.notes().size() - 1).offset()).isGreaterThan(7200);
    assertThat(score.sections()).hasSize(48);
    assertThat(score.symbols().mapToInt(Symbol::note).toArray())
        .isSorted()
        .endsWith(take.notes().size() - 1);
  }

  @Test
  void tooFewNotesTellNothing() {
    assertThat(new Melody().score().main()).isEmpty();
    assertThat(describe(Melody.of("A4", 60).score())).containsExactly("none free");
    assertThat(describe(Melody.of("A4 B4 C5", 60).score())).containsExactly("none free");
  }

  @Test
  void theRunningKeyEmergesAndFollowsTheSinger() {
    RunningTonality running = new RunningTonality();
    List<Optional<Tonality>> shown = new ArrayList<>();
    for (Note note : Melody.of(BIRTHDAY + " " + BIRTHDAY, 100).silence(10).cante(12).notes()) {
      running.add(note.onset(), note.offset(), note.key());
      shown.add(running.current());
    }
    assertThat(shown.subList(0, 8)).containsOnly(Optional.empty());
    assertThat(shown.subList(30, 50)).containsOnly(Optional.of(Tonality.parse("F major")));
    assertThat(running.current()).contains(Tonality.parse("E flamenco"));
    running.reset();
    assertThat(running.current()).isEmpty();
  }

  private static double offsetOfBeats(Score score, double seconds) {
    return Math.abs(Math.IEEEremainder(score.beats()[8] - seconds, 0.6));
  }

  private static String key(String tune) {
    return Melody.of(tune, 100).score().sections().get(0).tonality().orElseThrow().toString();
  }

  private static List<String> describe(Score score) {
    return score.sections().stream()
        .map(
            section ->
                section.tonality().map(Tonality::toString).orElse("none")
                    + " "
                    + section.metre().map(Metre::toString).orElse("free"))
        .toList();
  }
}
