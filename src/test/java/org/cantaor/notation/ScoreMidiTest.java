package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.VoiceFrame;
import org.junit.jupiter.api.Test;

class ScoreMidiTest {
  private static final ScoreSettings AUTO = ScoreSettings.DEFAULT.withTempo("auto");

  @Test
  void underAnyTempoMapNotesStayWithTheAudioAndSignaturesOnBarLines() throws Exception {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      List<Note> notes = Melody.anyNotes(random);
      Imported file =
          new Imported(
              Score.of(
                  notes,
                  List.of(),
                  GuitarPart.NONE,
                  Melody.withAnySongs(Melody.anySettings(random), random)));
      assertThat(file.onsets).hasSameSizeAs(notes);
      for (int at = 0; at < notes.size(); at++) {
        assertThat(file.onsets.get(at))
            .as("seed " + seed)
            .isCloseTo(notes.get(at).onset(), within(0.002));
        assertThat(file.offsets.get(at))
            .as("seed " + seed)
            .isCloseTo(notes.get(at).offset(), within(0.002));
      }
      for (long tick : file.barTicks.tailMap(1L).keySet()) {
        Map.Entry<Long, Long> before = file.barTicks.lowerEntry(tick);
        assertThat((tick - before.getKey()) % before.getValue()).as("seed " + seed).isZero();
      }
    }
  }

  @Test
  void notesSitOnTheBarsWheneverTheSingerBegins() throws Exception {
    for (double start : new double[] {0, 0.13, 0.5, 1.2, 2.9, 14}) {
      Melody melody = new Melody().silence(start - 1).sing(Melody.BIRTHDAY, 110, 90);
      Imported sung = new Imported(melody.score(AUTO));
      Imported quantised = new Imported(melody.score(AUTO.withQuantize("auto")));
      assertThat(quantised.ticks.subList(2, 9).stream().map(quantised::inBar))
          .as("from " + start)
          .containsExactly(0L, 960L, 1920L, 0L, 1920L, 2640L, 0L);
      for (int at = 0; at < sung.ticks.size(); at++) {
        assertThat(sung.ticks.get(at)).isCloseTo(quantised.ticks.get(at), within(60L));
      }
      assertThat(sung.keySignatures).containsExactly("-1 major");
    }
  }

  @Test
  void eachSongOfATakeHasItsOwnBarsAndKey() throws Exception {
    Melody take = new Melody().cante(4).silence(50).sing(Melody.BIRTHDAY, 90, 90).silence(50);
    int upbeat = take.notes().size();
    Imported file =
        new Imported(take.sing(Melody.GREENSLEEVES, 66, 66).score(AUTO.withQuantize("auto")));
    assertThat(file.keySignatures).containsExactly("0 major", "-1 major", "0 minor");
    assertThat(file.inBar(file.ticks.get(upbeat - 1))).isZero();
    assertThat(file.inBar(file.ticks.get(upbeat))).isEqualTo(2400);
    assertThat(file.onsets.get(3)).isCloseTo(take.notes().get(3).onset(), within(0.002));
  }

  @Test
  void quantisingAsWrittenLosesNoNote() throws Exception {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      List<Note> notes = Melody.anyNotes(random);
      Imported file =
          new Imported(
              Score.of(
                  notes,
                  List.of(),
                  GuitarPart.NONE,
                  Melody.withAnySongs(Melody.anySettings(random), random).withQuantize("auto")));
      assertThat(file.keys).as("seed " + seed).isEqualTo(notes.stream().map(Note::key).toList());
      assertThat(file.ticks).as("seed " + seed).isSorted().doesNotHaveDuplicates();
    }
  }

  @Test
  void aGivenGridHoldsEveryNoteThatItHasRoomFor() throws Exception {
    Melody melody = Melody.of(Melody.BIRTHDAY, 100);
    Imported fine = new Imported(melody.score(AUTO.withQuantize("1/16")));
    assertThat(fine.ticks).hasSameSizeAs(melody.notes()).allMatch(tick -> tick % 240 == 0);
    Imported coarse = new Imported(melody.score(AUTO.withQuantize("1/4")));
    assertThat(coarse.ticks)
        .doesNotHaveDuplicates()
        .allMatch(tick -> coarse.inBar(tick) % 960 == 0);
    assertThat(coarse.keys).startsWith(60, 62, 60, 65, 64, 60, 62);
    assertThat(coarse.inBar(coarse.ticks.get(1))).isZero();
  }

  @Test
  void aFixedTempoStaysAndItsGridBeginsWithTheRecording() throws Exception {
    Melody melody = new Melody().silence(0.2).sing(Melody.BIRTHDAY, 100, 100);
    Imported file =
        new Imported(
            melody.score(
                ScoreSettings.DEFAULT.withTempo("100").withMetre("3/4").withQuantize("auto")));
    assertThat(file.tempos).containsExactly(600_000);
    assertThat(file.barTicks).containsExactly(Map.entry(0L, 2880L));
    assertThat(file.ticks).startsWith(1920L, 2640L, 2880L, 3840L);
  }

  @Test
  void aFixedTempoKeepsTripletsBesideSixteenths() throws Exception {
    String bar = "C4 D4:.333 E4:.333 F4:.334 G4:.75 A4:.25 G4:.5 E4:.5 ";
    Melody melody = new Melody().silence(1.5).sing(bar.repeat(4) + "C4:4", 96, 96);
    Imported file =
        new Imported(melody.score(ScoreSettings.DEFAULT.withTempo("96").withQuantize("auto")));
    assertThat(file.ticks.stream().map(tick -> (int) (tick % 3840)).distinct())
        .containsExactly(0, 960, 1280, 1600, 1920, 2640, 2880, 3360);
  }

  @Test
  void aSteadySongHasOneTempoAndOneThatSlowsHasMany() throws Exception {
    Melody steady =
        new Melody().silence(0.8).sing(Melody.BIRTHDAY + " " + Melody.BIRTHDAY, 100, 100);
    Imported file = new Imported(steady.score(AUTO));

    assertThat(file.tempos).singleElement().matches(micros -> Math.abs(micros - 600_000) < 1500);
    assertThat(file.inBar(file.ticks.get(file.ticks.size() - 1) + 100)).isBetween(40L, 160L);
    assertThat(new Imported(new Melody().sing(Melody.BIRTHDAY, 110, 80).score(AUTO)).tempos)
        .hasSizeGreaterThan(10);
  }

  @Test
  void atAFixedTempoABarBeginsOnTheFirstBeat() throws Exception {
    for (double first : new double[] {1.8, 1.2, 2.077, 0.31}) {
      List<Note> notes =
          IntStream.range(0, 9)
              .mapToObj(at -> new Note(first + 0.6 * at, first + 0.6 * at + 0.5, 60, 60, 80))
              .toList();
      ScoreSettings given = AUTO.withTempo("100").withMetre("3/4").withFirstDownbeat(first);
      Imported file = new Imported(Score.of(notes, List.of(), GuitarPart.NONE, given));

      assertThat(file.ticks.stream().limit(4).map(file::inBar))
          .containsExactly(0L, 960L, 1920L, 0L);
      assertThat(file.onsets.get(8)).isCloseTo(first + 4.8, within(0.002));
      assertThat(file.tempos).endsWith(600_000);
    }
  }

  @Test
  void bendsAndTheKeyMoveWithTheNotes() throws Exception {
    Melody melody = Melody.of(Melody.BIRTHDAY, 100);
    List<VoiceFrame> curve = new ArrayList<>();
    for (Note note : melody.notes()) {
      for (double seconds = note.onset(); seconds < note.offset(); seconds += 0.01) {
        curve.add(new VoiceFrame(seconds, true, note.key() + 0.2, -20, 0.5));
      }
    }
    MidiSettings midi =
        new MidiSettings(
            MidiSettings.Bend.CHANNEL,
            2,
            1,
            2,
            false,
            OptionalInt.empty(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            120);
    Imported file =
        new Imported(
            melody.score(ScoreSettings.DEFAULT.withTempo("87").withQuantize("1/16")), curve, midi);
    assertThat(file.keySignatures).containsExactly("1 major");
    assertThat(file.bends.values())
        .anyMatch(bend -> bend > 700)
        .allMatch(bend -> Math.abs(bend) < 1000);
  }
}
