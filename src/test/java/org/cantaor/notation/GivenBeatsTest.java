package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cantaor.music.BarPosition;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenBeatsTest {
  private static final ScoreSettings USUAL = ScoreSettings.DEFAULT;

  @ParameterizedTest
  @CsvSource({"0, 0", "0.001, 0.0001", "0.006, -0.0002"})
  void afterTenMinutesAndAChangeOfTempoTheNotesAreOnTheDawsTicks(double jitter, double drift)
      throws Exception {
    Daw daw = new Daw("3/4", jitter, drift).start().play(600, 120).play(450, 90.5);
    Score score = daw.score(USUAL);
    Imported file = new Imported(score);

    assertOnTicks(file, daw.ticks, 7); // Under 5 ms at either tempo.
    assertThat(file.tempos).containsExactly(500_000, (int) Math.round(60e6 / 90.5));
    assertThat(file.tempoTicks).containsExactly(0L, 600 * 960L);
    assertThat(file.barTicks).containsExactly(Map.entry(0L, 2880L));
    assertThat(score.sections())
        .extracting(it -> it.bpm().orElseThrow())
        .containsExactly(120.0, 90.5);
    assertThat(score.barLines()).hasSize(350);
    assertThat(score.barLines().get(200).seconds())
        .isCloseTo(daw.notes.get(600).onset(), within(0.005));
    assertThat(written(score))
        .containsSubsequence(">120<", "number=\"201\"", ">91<", "number=\"202\"");
  }

  @Test
  void aRallentandoIsFollowed() throws Exception {
    Daw daw = new Daw("4/4", 0.001, 0).start().play(16, 120);
    IntStream.range(0, 32).forEach(beat -> daw.play(1, 120 - 1.5 * beat));

    assertOnTicks(new Imported(daw.play(8, 72).score(USUAL)), daw.ticks, 9);
  }

  @Test
  void aLaterBarKeepsItsPlaceAndItsNumberAndAJumpBackLosesNothing() throws Exception {
    Daw daw = new Daw("4/4", 0, 0).continueFrom(130).play(6, 100).stop().pause(9.13);
    daw.continueFrom(200).play(8, 100).continueFrom(200).play(8, 100).stop().pause(1).sing(100);
    Score score = daw.score(USUAL);
    Imported file = new Imported(score);

    assertThat(file.keys).isEqualTo(daw.notes.stream().map(Note::key).toList());
    assertOnTicks(file, daw.ticks.subList(0, 14), 1);
    assertThat(file.ticks.subList(14, 22))
        .isEqualTo(daw.ticks.subList(14, 22).stream().map(it -> it + 8 * 960).toList());
    assertThat(file.markers).containsExactly(Map.entry(208 * 960L, "DAW 51|1"));
    assertThat(file.tempos).containsExactly(600_000);
    assertThat(score.barLines()).extracting(BarLine::number).startsWith(33, 34, 51, 52, 51, 52);
    assertThat(score.sections().get(3).metre()).as("after the stop").isEmpty();
  }

  @Test
  void whatIsSungBeforeBarOneMovesTheRestByWholeBars() throws Exception {
    Daw daw = new Daw("4/4", 0, 0).sing(120).pause(2.7).start().play(8, 120);
    Imported file = new Imported(daw.score(USUAL.withQuantize("auto")));

    assertThat(file.ticks).startsWith(2 * 3840L - 5184, 2 * 3840L, 2 * 3840L + 960);
    assertThat(file.markers).containsExactly(Map.entry(2 * 3840L, "DAW 1|1"));
  }

  @Test
  void aClockThatFallsSilentAndGoesOnKeepsItsCount() throws Exception {
    Daw daw = new Daw("6/8+3/4", 0, 0).start().play(12, 100).pause(5).play(12, 100);
    Score score = daw.score(USUAL.withMetre("compas"));

    assertOnTicks(new Imported(score), daw.ticks, 1);
    assertThat(score.sections())
        .extracting(it -> it.metre().orElseThrow() + "")
        .containsOnly("6/8+3/4");
  }

  @Test
  void tapsGiveTheBarsOfASongThatAloneWouldBeReadOtherwise() throws Exception {
    List<Note> even =
        IntStream.range(0, 30)
            .mapToObj(at -> new Note(2 + 0.4 * at, 2.35 + 0.4 * at, 60, 60, 80))
            .toList();
    List<GivenBeats.Tap> taps = new ArrayList<>();
    Random hand = new Random(1);
    for (int beat = 0; beat < 30; beat++) {
      if (beat != 13) { // One is missed.
        taps.add(new GivenBeats.Tap(2 + 0.4 * beat + 0.015 * hand.nextGaussian(), beat % 5 == 2));
      }
    }
    Score score =
        Score.of(
            even, List.of(), GuitarPart.NONE, USUAL.withBeats(new GivenBeats(List.of(), taps)));
    Imported file = new Imported(score);

    assertThat(score.sections())
        .singleElement()
        .matches(it -> it.metre().equals(Optional.of(Metre.parse("5/4"))));
    assertThat(score.barLines().get(4).seconds()).isCloseTo(2 + 0.4 * 17, within(0.05));
    assertThat(file.inBar(file.ticks.get(27) + 100)).isBetween(50L, 150L);
    assertThat(file.onsets.get(27)).isCloseTo(even.get(27).onset(), within(0.002));
  }

  @Test
  void whateverTheBeatsNoNoteIsLost() throws Exception {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 7919L);
      List<Note> notes = Melody.anyNotes(random);
      ScoreSettings given = Melody.anySettings(random).withBeats(anyBeats(random));
      Score score = Score.of(notes, List.of(), GuitarPart.NONE, given);

      assertThat(score.symbols().map(Symbol::note).distinct().count())
          .as("seed " + seed)
          .isEqualTo(notes.size());
      assertThat(written(score)).endsWith("</score-partwise>\n");
      assertThat(new Imported(score).keys)
          .as("seed " + seed)
          .isEqualTo(notes.stream().map(Note::key).toList());
    }
  }

  private static GivenBeats anyBeats(Random random) {
    GivenBeats beats = new GivenBeats(new ArrayList<>(), new ArrayList<>());
    boolean tapped = random.nextBoolean();
    boolean ofDaw = random.nextBoolean();
    BarPosition at = new BarPosition();
    Metre metre = Metre.parse(Metre.USUAL.get(random.nextInt(Metre.USUAL.size())));
    double bpm = random.nextDouble(30, 240);
    double quarters = 0;
    for (double seconds = random.nextDouble(3); seconds < 40; seconds += 60 / bpm, quarters++) {
      boolean jumps = random.nextInt(25) == 0;
      seconds += jumps ? random.nextDouble(4) : random.nextDouble(0.01);
      quarters = jumps ? random.nextInt(80) : quarters;
      bpm = random.nextInt(15) == 0 ? random.nextDouble(30, 240) : bpm;
      at.moveTo(quarters, metre);
      if (tapped) {
        beats.taps().add(new GivenBeats.Tap(seconds, ofDaw && at.quarters == 0));
      } else {
        Metre.Signature signature = new Metre.Signature(at.count, at.unit);
        beats
            .marks()
            .add(new GivenBeats.Mark(seconds, at.bar, at.quarters, signature, bpm, jumps, ofDaw));
      }
    }
    return beats;
  }

  private static void assertOnTicks(Imported file, List<Long> ticks, long most) {
    for (int at = 0; at < ticks.size(); at++) {
      assertThat(file.ticks.get(at)).as("note " + at).isCloseTo(ticks.get(at), within(most));
    }
  }

  private static String written(Score score) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MusicXml.write(score, Heading.english(""), out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
