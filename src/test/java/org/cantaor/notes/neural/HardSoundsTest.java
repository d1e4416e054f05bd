package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;
import static org.cantaor.notes.neural.Sounds.buzz;
import static org.cantaor.notes.neural.Sounds.hear;
import static org.cantaor.notes.neural.Sounds.played;
import static org.cantaor.notes.neural.Sounds.ramp;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardSoundsTest {
  private static final DoubleUnaryOperator SINE = cycles -> Math.sin(2 * Math.PI * cycles);

  @ParameterizedTest
  @ValueSource(ints = {79, 91, 96, 101})
  void hearsAWhistleUpToF7(int key) {
    Heard heard = hear(played(1.2, time -> key + 0.1 * Math.sin(31 * time), SINE));

    assertThat(heard.finalKeys()).containsExactly(key);
    assertThat(heard.liveKeys()).containsExactly(key);
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 38, 45, 57, 69, 100})
  void holdsADeadLevelTestTone(int key) {
    for (DoubleUnaryOperator waveform : List.of(SINE, key < 70 ? Sounds::buzz : SINE)) {
      Heard heard = hear(played(3, time -> key, waveform));

      assertThat(heard.finalKeys()).containsExactly(key);
      assertThat(heard.liveKeys()).containsExactly(key);
      assertThat(heard.finals.get(0).duration()).isGreaterThan(2.7);
      assertThat(heard.live.get(0).duration()).isGreaterThan(2.3);
    }
  }

  @Test
  void takesNeitherHumWithAStrongOvertoneNorOneRingingStringForATestTone() {
    DoubleUnaryOperator hum = cycles -> 0.3 * buzz(cycles) + SINE.applyAsDouble(3 * cycles);

    assertThat(hear(Sounds.signal(3, time -> 0.1 * hum.applyAsDouble(50 * time))).live).isEmpty();
    assertThat(hear(played(3, time -> Pitch.fromHz(60), SINE)).live).isEmpty();
    assertThat(hear(new Guitar(4).pluck(0.2, 45).render(SAMPLE_RATE_HZ)).live).isEmpty();
  }

  @Test
  void aRaspDoesNotDropTheCurveAnOctave() {
    double[] samples = {0};
    DoubleUnaryOperator rasp =
        cycles -> {
          double depth = 0.5 * ramp(Math.sin(6 * samples[0]++ / SAMPLE_RATE_HZ), -0.2, 0.2);
          return buzz(cycles) * (1 + depth * Math.cos(Math.PI * cycles));
        };
    Heard heard = hear(played(3, time -> 62 + 0.3 * Math.sin(35 * time), rasp));

    assertThat(heard.curve.subList(30, 290).stream().filter(p -> Math.abs(p - 62) > 1).count())
        .isZero();
    assertThat(heard.liveKeys()).containsExactly(62);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.12, 0.33})
  void anEchosRepeatsAreNotNotesAfterTheFirstPhrase(double lagSeconds) {
    Singer singer = Singer.legato(0.5, 57, 59, 60, 62, 64, 62, 60, 59, 57, 55).vibrato(25, 6);
    singer = singer.rest(1);
    double learnt = singer.seconds();
    for (int key : new int[] {60, 64, 62, 67}) {
      singer = singer.note(key, 0.25).rest(0.9);
    }
    float[] samples = singer.render(SAMPLE_RATE_HZ);
    int lag = (int) (lagSeconds * SAMPLE_RATE_HZ);
    for (int i = lag; i < samples.length; i++) {
      samples[i] += 0.4f * samples[i - lag];
    }
    Heard heard = hear(samples);

    for (List<Note> notes : List.of(heard.finals, heard.live)) {
      assertThat(notes.stream().filter(note -> note.onset() > learnt - 0.1).map(Note::key))
          .containsExactly(60, 64, 62, 67);
    }
  }

  @Test
  void denseStrummingIsNotSinging() {
    Guitar guitar = new Guitar(8);
    for (int stroke = 0; stroke < 80; stroke++) {
      int shift = stroke / 20 % 2;
      guitar.strum(0.2 + 0.09 * stroke, 40 + shift, 47 + shift, 52 + shift, 56 + shift, 59, 64);
    }

    assertThat(hear(guitar.render(SAMPLE_RATE_HZ)).finals).isEmpty();
  }
}
