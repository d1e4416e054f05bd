package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;
import static org.cantaor.notes.neural.Sounds.buzz;
import static org.cantaor.notes.neural.Sounds.hear;
import static org.cantaor.notes.neural.Sounds.ramp;
import static org.cantaor.notes.neural.Sounds.signal;
import static org.cantaor.notes.neural.Sounds.sung;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeuralSegmenterTest {
  private static final Singer PHRASE = Singer.detached(64, 65, 67, 69, 67, 65, 64);

  @Test
  void findsEachNoteOfAMelisma() {
    Singer singer = Singer.legato(0.18, 64, 65, 67, 65, 64, 62, 64, 65, 64);
    Heard heard = hear(singer.render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
    for (int i = 0; i < heard.finals.size(); i++) {
      double onset = singer.notes().get(i).onset();
      assertThat(heard.finals.get(i).onset()).isCloseTo(onset, within(0.05));
      assertThat(heard.live.get(i).onset()).isBetween(onset - 0.05, onset + 0.1);
    }
  }

  @Test
  void hearsALongNoteWithVibratoAsOne() {
    Heard heard = hear(new Singer().rest(0.3).note(62, 4).vibrato(50, 6).render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).containsExactly(62);
    assertThat(heard.liveKeys()).containsExactly(62);
  }

  @Test
  void hearsAVoiceWithNoVibrato() {
    Singer singer = Singer.detached(57, 64, 69).note(62, 2).vibrato(0, 5);
    Heard heard = hear(singer.render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
  }

  @Test
  void sendsAStraightFirstNoteAtOnce() {
    Heard heard = hear(Singer.detached(60).vibrato(0, 5).render(SAMPLE_RATE_HZ));

    assertThat(heard.liveKeys()).containsExactly(60);
    assertThat(heard.finalKeys()).containsExactly(60);
    assertThat(heard.live.get(0).onset()).isBetween(0.3, 0.4);
  }

  @Test
  void keepsANoteWholeThatOutlastsTheTracksMemory() {
    Heard heard = hear(new Singer().rest(0.3).note(57, 24).vibrato(30, 5.5).render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).containsExactly(57);
    assertThat(heard.finals.get(0).duration()).isCloseTo(24, within(0.1));
  }

  @Test
  void doesNotHearASlideAsAChromaticRun() {
    float[] slide = sung(2, time -> 57 + 7 * ramp(time, 0.8, 1.2) + 0.15 * Math.sin(35 * time));

    assertThat(hear(slide).finalKeys()).containsExactly(57, 64);
    assertThat(hear(slide).liveKeys()).containsExactly(57, 64);
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 36, 48, 72, 84})
  void followsAnyVoiceFromG1ToE6(int lowest) {
    Singer singer = Singer.detached(lowest, lowest + 2, lowest + 4, lowest);
    Heard heard = hear(singer.render(SAMPLE_RATE_HZ));

    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
  }

  @Test
  void hearsTheSameAcrossFortyDecibels() {
    float[] loud = PHRASE.render(SAMPLE_RATE_HZ);
    List<Note> expected = hear(loud).finals;
    List<Note> quiet = hear(Signals.scaled(loud, 0.01)).finals;

    assertThat(quiet).extracting(Note::key).isEqualTo(PHRASE.keys());
    for (int i = 0; i < quiet.size(); i++) {
      assertThat(quiet.get(i).onset()).isCloseTo(expected.get(i).onset(), within(0.011));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.005, 0.008, 20.004})
  void hearsTheSameWhereverTheFramesFallAndAfterAnySilence(double seconds) {
    Singer singer = Singer.legato(0.25, 64, 65, 67, 65, 64, 62);
    float[] sung = singer.render(SAMPLE_RATE_HZ);
    float[] later = new float[sung.length + (int) (seconds * SAMPLE_RATE_HZ)];
    System.arraycopy(sung, 0, later, later.length - sung.length, sung.length);
    Heard heard = hear(later);

    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
  }

  @Test
  void hearsTheVoiceAndNotTheGuitar() {
    Singer singer = new Singer().rest(6).note(64, 0.6).note(65, 0.4).note(64, 0.8).vibrato(25, 6);
    float[] guitar = Guitar.accompaniment(11).render(SAMPLE_RATE_HZ);
    Heard heard = hear(Signals.mix(singer.render(SAMPLE_RATE_HZ), guitar));

    assertThat(heard.finalKeys()).isEqualTo(singer.keys());
    assertThat(heard.liveKeys()).isEqualTo(singer.keys());
  }

  @Test
  void makesNoNotesOfHumClapsStampsBreathOrSilence() {
    Random random = new Random(1);
    List<DoubleUnaryOperator> noises =
        List.of(
            time -> 0.1 * buzz(50 * time),
            time -> 0.1 * buzz(120 * time),
            time -> 0.3 * random.nextGaussian() * Math.exp(-(time % 0.25) / 0.012),
            time -> Math.sin(2 * Math.PI * 85 * time) * Math.exp(-(time % 0.5) / 0.06),
            time -> 0.05 * random.nextGaussian() * Math.max(0, Math.sin(5 * time)),
            time -> 0);

    for (DoubleUnaryOperator noise : noises) {
      Heard heard = hear(signal(4, noise));
      assertThat(heard.finals).as("noise %d", noises.indexOf(noise)).isEmpty();
      assertThat(heard.live).as("noise %d", noises.indexOf(noise)).isEmpty();
    }
  }

  @Test
  void hearsNoVoiceInALongHiss() {
    Random random = new Random(3);

    assertThat(hear(signal(30, time -> 0.01 * random.nextGaussian())).curve).allMatch(p -> p <= 0);
  }

  @Test
  void lookaheadMovesTheLiveNotesAndLeavesTheFinal() {
    float[] samples = Singer.legato(0.3, 60, 62, 64, 65, 64, 62).render(SAMPLE_RATE_HZ);
    Heard eager = hear(samples, NoteSettings.DEFAULT.withLookaheadMillis(20));
    Heard patient = hear(samples, NoteSettings.DEFAULT.withLookaheadMillis(2000));

    assertThat(eager.finals).isEqualTo(patient.finals);
    assertThat(patient.liveKeys()).isEqualTo(patient.finalKeys());
    assertThat(eager.live.get(1).onset()).isLessThan(patient.live.get(1).onset());
  }

  @Test
  void minNoteThinsOutOrnaments() {
    Singer singer = new Singer().rest(0.3).note(60, 0.5).note(63, 0.12).note(62, 0.5);
    float[] samples = singer.render(SAMPLE_RATE_HZ);

    assertThat(hear(samples).finalKeys()).containsExactly(60, 63, 62);
    assertThat(hear(samples, NoteSettings.DEFAULT.withMinNoteMillis(200)).finalKeys())
        .containsExactly(60, 62);
  }

  @Test
  void sensitivityThinsOutOrnaments() {
    Singer singer = new Singer().rest(0.3);
    for (double step = 0.2; step < 1.2; step += 0.1) {
      singer = singer.note(60, 0.25).note(60 + step, 0.12);
    }
    float[] samples = singer.render(SAMPLE_RATE_HZ);

    assertThat(hear(samples, NoteSettings.DEFAULT.withSensitivity(0)).finals)
        .hasSizeLessThan(hear(samples, NoteSettings.DEFAULT.withSensitivity(1)).finals.size());
  }

  @Test
  void isRefusedWithAnotherTracker() {
    assertThatThrownBy(() -> Methods.choose("yin", "neural", TrackerSettings.DEFAULT))
        .hasMessageContaining("--tracker yin does not give");
  }
}
