package org.cantaor.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.CurveNotes;
import org.cantaor.fixtures.Curves;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.voice.KnownPitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The published segmenters on exact pitch curves. */
class SegmentersTest {
  private static final int RATE_HZ = FrameClock.SAMPLE_RATE_HZ;

  private static Heard hear(String segmenter, NoteSettings settings, Singer singer) {
    return Curves.hear(Curves.segmenter(segmenter), settings, singer);
  }

  private static Heard hear(String segmenter, DoubleUnaryOperator pitchAt, float[] samples) {
    KnownPitch curve = Curves.of(pitchAt, (double) samples.length / RATE_HZ);
    return Heard.from(Curves.segmenter(segmenter).following(curve), NoteSettings.DEFAULT, samples);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cante", "dp"})
  void findsTheSemitonesOfAMelisma(String segmenter) {
    Singer singer = Singer.legato(0.15, 64, 65, 67, 65, 64, 62, 64, 65, 64);
    assertThat(hear(segmenter, NoteSettings.DEFAULT, singer).finalKeys()).isEqualTo(singer.keys());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cante", "dp"})
  void followsASingerWhoIsFlat(String segmenter) {
    Singer singer = Singer.legato(0.6, 57, 59, 60, 62, 64, 62, 60, 59, 57).detunedCents(-35);
    Heard heard = hear(segmenter, NoteSettings.DEFAULT, singer);
    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.tuningCents).isCloseTo(-35, within(5.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cante", "dp"})
  void aDipInLevelPartsTwoNotesOfOnePitch(String segmenter) {
    float[] samples = Singer.legato(1, 60).render(RATE_HZ);
    for (int i = (int) (0.74 * RATE_HZ); i < 0.8 * RATE_HZ; i++) {
      samples[i] *= 0.2f;
    }
    Heard heard = hear(segmenter, time -> time > 0.3 && time < 1.3 ? 60 : 0, samples);
    assertThat(heard.finalKeys()).containsExactly(60, 60);
    assertThat(heard.finals.get(1).onset()).isCloseTo(0.8, within(0.03));
    assertThat(heard.liveKeys()).containsExactly(60, 60);
  }

  @Test
  void forCanteADipInPitchPartsThemToo() {
    DoubleUnaryOperator dipping =
        time -> time > 0.3 && time < 1.3 ? 60 - Math.max(0, 1.4 - 45 * Math.abs(time - 0.8)) : 0;
    assertThat(hear("cante", dipping, new float[2 * RATE_HZ]).finals)
        .extracting(note -> Math.round(10 * note.onset()))
        .containsExactly(3L, 8L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cante", "dp", "baseline"})
  void sensitivityAndTheShortestNoteThinOutAnOrnament(String segmenter) {
    Singer singer = new Singer().note(60, 0.5).note(61, 0.1).note(60, 0.5).rest(0.2).vibrato(0, 5);
    NoteSettings keen = NoteSettings.DEFAULT.withSensitivity(1);
    assertThat(hear(segmenter, keen, singer).finalKeys()).containsExactly(60, 61, 60);
    assertThat(hear(segmenter, keen.withSensitivity(0), singer).finalKeys()).containsOnly(60);
    assertThat(hear(segmenter, keen.withMinNoteMillis(200), singer).finalKeys()).containsOnly(60);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cante", "dp", "baseline"})
  void anyCurveGivesOrderedNotesAndLeavesNoneHanging(String segmenter) {
    Random random = new Random(5);
    float[] pitches = new float[3000];
    for (int frame = 1; frame < pitches.length - 50; frame++) {
      float leap = random.nextBoolean() ? 0 : 1 + 126 * random.nextFloat();
      pitches[frame] = random.nextInt(1 + frame % 40) == 0 ? leap : pitches[frame - 1];
    }
    Heard heard =
        Heard.from(
            Curves.segmenter(segmenter).following(new KnownPitch(pitches)),
            NoteSettings.DEFAULT,
            new float[30 * RATE_HZ]);
    double lastOffset = 0;
    for (Note note : heard.finals) {
      assertThat(note.onset()).isBetween(lastOffset, note.offset());
      assertThat(note.key()).isBetween(0, 127);
      lastOffset = note.offset();
    }
    assertThat(heard.finals).hasSizeGreaterThan(20);
    assertThat(heard.live).hasSizeGreaterThan(20).allMatch(note -> note.offset() < 29.7);
  }

  @Test
  void aCurveAloneGivesItsNotesUpToItsLastFrame() {
    Singer singer = new Singer().note(57, 0.3).note(59, 0.3).rest(0.2).note(60, 0.3);
    KnownPitch curve = Curves.of(singer::pitchAt, singer.seconds() - 0.02);
    assertThat(CurveNotes.find(curve, new float[0], NoteSettings.DEFAULT))
        .extracting(Note::key)
        .isEqualTo(singer.keys());
  }
}
