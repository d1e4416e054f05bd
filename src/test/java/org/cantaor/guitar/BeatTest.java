package org.cantaor.guitar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.dsp.FrameClock.HOP_SAMPLES;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.PerformanceListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeatTest {
  private static final int[][] CHORDS = {{45, 52, 57, 60, 64}, {40, 47, 52, 56, 59}};
  private static final int BEATS = 24;

  private record Beat(double seconds, int number, double bpm) {}

  @ParameterizedTest
  @CsvSource({"3, 120", "4, 90"})
  void strumsGiveTheBeatOnTimeAndTheirChangesCountTheBarUntilTheyStop(int inBar, double bpm) {
    double period = 60 / bpm;
    Guitar guitar = new Guitar(BEATS * period + 6);
    for (int beat = 0; beat < BEATS; beat++) {
      guitar.strum(0.5 + beat * period, CHORDS[beat / inBar % 2]);
    }
    List<Beat> told = hear(guitar.render(SAMPLE_RATE_HZ));
    assertKeepsTime(told, period);
    assertThat(told.subList(told.size() - 8, told.size()))
        .allMatch(beat -> beat.number() == 1 + Math.round((beat.seconds() - 0.5) / period) % inBar);
  }

  @Test
  void palmasUnderAVoiceGiveIt() {
    double period = 0.55;
    float[] claps = new float[(int) ((BEATS * period + 6) * SAMPLE_RATE_HZ)];
    Random random = new Random(1);
    for (int beat = 0; beat < BEATS; beat++) {
      int from = (int) ((0.5 + beat * period) * SAMPLE_RATE_HZ);
      for (int at = 0; at < SAMPLE_RATE_HZ / 10; at++) {
        claps[from + at] = (float) (0.15 * random.nextGaussian() * Math.exp(-at / 150.0));
      }
    }
    assertKeepsTime(hear(Signals.mix(claps, freeSinging())), period);
  }

  @Test
  void aVoiceAloneHasNone() {
    assertThat(hear(freeSinging())).isEmpty();
  }

  private static void assertKeepsTime(List<Beat> told, double period) {
    assertThat(told).hasSizeGreaterThan(BEATS - 6);
    for (Beat beat : told) {
      assertThat(Math.IEEEremainder(beat.seconds() - 0.5, period)).isCloseTo(0, within(0.05));
      assertThat(beat.bpm()).isCloseTo(60 / period, within(4.0));
      assertThat(beat.seconds()).isLessThan(0.5 + (BEATS + 3) * period);
    }
  }

  private static float[] freeSinging() {
    Singer singer = new Singer().rest(0.2);
    Random random = new Random(2);
    for (int note = 0; note < 20; note++) {
      singer.note(57 + random.nextInt(6), 0.2 + 0.8 * random.nextDouble());
    }
    return singer.render(SAMPLE_RATE_HZ);
  }

  private static List<Beat> hear(float[] sound) {
    List<Beat> told = new ArrayList<>();
    AudioHistory audio = new AudioHistory();
    GuitarAnalysis analysis =
        new GuitarAnalysis(
            audio,
            new PerformanceListener() {
              @Override
              public void beat(double seconds, int number, double bpm) {
                told.add(new Beat(seconds, number, bpm));
              }
            });
    for (int frame = 1; frame * HOP_SAMPLES <= sound.length; frame++) {
      audio.append(Arrays.copyOfRange(sound, (frame - 1) * HOP_SAMPLES, frame * HOP_SAMPLES));
      analysis.advance(FrameClock.seconds(frame));
      analysis.release(FrameClock.seconds(frame), 0);
    }
    return told;
  }
}
