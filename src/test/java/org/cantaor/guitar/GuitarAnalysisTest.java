package org.cantaor.guitar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.dsp.FrameClock.HOP_SAMPLES;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.PerformanceListener;
import org.cantaor.voice.neural.Tensors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuitarAnalysisTest {
  private static final int[] D_MINOR = {50, 57, 62, 65};
  private static final int[] C_MAJOR = {48, 52, 55, 60, 64};
  private static final int[] B_FLAT_WITH_OPEN_E = {46, 53, 58, 62, 64};
  private static final int[] A_WITH_B_FLAT = {45, 52, 58, 61, 64};
  private static final double[] STROKES = {0.5, 1.1, 1.7, 2.3, 2.9, 3.5, 4.1, 4.7};

  private final AudioHistory audio = new AudioHistory();
  private final List<Double> strokes = new ArrayList<>();
  private final List<String> live = new ArrayList<>();
  private final List<String> finals = new ArrayList<>();
  private final List<Double> changes = new ArrayList<>();
  private double lastEnd;
  private double tuningCents;
  private final GuitarAnalysis analysis =
      new GuitarAnalysis(
          audio,
          new PerformanceListener() {
            @Override
            public void stroke(double seconds, double strength) {
              assertThat(strength).isBetween(0.0, 1.0);
              strokes.add(seconds);
            }

            @Override
            public void chord(double seconds, String name) {
              live.add(name);
            }

            @Override
            public void settledChord(double start, double end, String name, double cents) {
              assertThat(start).isEqualTo(lastEnd).isLessThan(end);
              lastEnd = end;
              tuningCents = cents;
              if (!name.equals("N")) {
                finals.add(name);
                changes.add(start);
              }
            }
          });

  @ParameterizedTest
  @ValueSource(ints = {0, -35, 35, -44, 44})
  void aCadencePorMedioIsNamedAsAGuitaristWouldInAnyTuningAndUnderAVoice(int cents) {
    Singer singer = new Singer().rest(1.5).note(62, 0.7).note(64, 1).note(62, 0.9).note(61, 1.2);
    int rateHz = (int) Math.round(SAMPLE_RATE_HZ / Math.pow(2, cents / 1200.0));
    hear(Signals.mix(cadence().render(rateHz), singer.render(rateHz)));

    double[] played = Arrays.stream(STROKES).map(at -> at * rateHz / SAMPLE_RATE_HZ).toArray();
    assertThat(finals).containsExactly("D:min", "C:maj", "Bb:maj", "A:maj");
    assertThat(tuningCents).isEqualTo(cents, within(5.0));
    assertThat(live).containsSubsequence("D:min", "C:maj", "Bb:maj", "A:maj").endsWith("N");
    assertThat(strokes.stream().mapToDouble(at -> at - 0.03).toArray())
        .containsExactly(played, within(0.03));
    assertThat(changes.stream().mapToDouble(at -> at).toArray())
        .containsExactly(new double[] {played[0], played[2], played[4], played[6]}, within(0.05));
  }

  @Test
  void aRasgueadoIsARollOfStrokesOnOneChord() {
    Guitar guitar = new Guitar(2);
    IntStream.range(0, 5).forEach(finger -> guitar.strum(0.5 + 0.11 * finger, C_MAJOR));
    hear(guitar.render(SAMPLE_RATE_HZ));
    assertThat(strokes).hasSize(5);
    assertThat(finals).containsExactly("C:maj");
  }

  @Test
  void aPickedLineHasStrokesAndNoChord() {
    int[] keys = {64, 62, 60, 59, 57, 55, 53, 52, 53, 55, 53, 52};
    Guitar guitar = new Guitar(3);
    IntStream.range(0, keys.length).forEach(i -> guitar.pluck(0.5 + 0.2 * i, keys[i]));
    hear(guitar.render(SAMPLE_RATE_HZ));
    // The first may be missed: out of silence one pluck begins as a voice does.
    assertThat(strokes).filteredOn(at -> at > 0.65).hasSize(keys.length - 1);
    assertThat(finals).isEmpty();
  }

  @Test
  void aVoiceAloneAndSilenceHaveNeither() {
    hear(Singer.detached(57, 61, 64, 69, 64, 61, 57).rest(5).render(SAMPLE_RATE_HZ));
    assertThat(strokes).isEmpty();
    assertThat(live).isEmpty();
    assertThat(finals).isEmpty();
    assertThat(lastEnd).isEqualTo((double) audio.end() / SAMPLE_RATE_HZ, within(1e-9));
  }

  @Test
  void theNetworkAnswersAsItDidInTraining() {
    Tensors expected = new Tensors(GuitarAnalysisTest.class, "reference.bin");
    float[] sound = expected.vector("audio");
    float[] hop = new float[HOP_SAMPLES];
    for (int frame = 0; frame < sound.length / HOP_SAMPLES; frame++) {
      advance(analysis, sound, frame, hop);
      assertThat(analysis.strokes.stroke())
          .isEqualTo(expected.vector("stroke")[frame], within(0.01));
      if ((frame + 1) % ChordNetwork.STEP_FRAMES == 0) {
        int step = frame / ChordNetwork.STEP_FRAMES;
        assertThat(analysis.chords.now)
            .containsExactly(expected.matrix("now")[step], within(0.01f));
        assertThat(analysis.chords.late)
            .containsExactly(expected.matrix("late")[step], within(0.01f));
      }
    }
  }

  @Test
  void itAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    GuitarAnalysis unheard = new GuitarAnalysis(audio, new PerformanceListener() {});
    float[] sound = cadence().render(SAMPLE_RATE_HZ);
    float[] hop = new float[HOP_SAMPLES];
    long bytes = -1;
    // The JVM itself allocates on a thread, once, when that thread's code is compiled.
    for (int round = 0; round < 10 && bytes != 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int frame = 0; frame < sound.length / HOP_SAMPLES; frame++) {
        advance(unheard, sound, frame, hop);
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }

  private static Guitar cadence() {
    int[][] chords = {D_MINOR, C_MAJOR, B_FLAT_WITH_OPEN_E, A_WITH_B_FLAT};
    Guitar guitar = new Guitar(5.5);
    IntStream.range(0, STROKES.length).forEach(i -> guitar.strum(STROKES[i], chords[i / 2]));
    return guitar;
  }

  private void hear(float[] sound) {
    float[] hop = new float[HOP_SAMPLES];
    for (int frame = 0; frame < sound.length / HOP_SAMPLES; frame++) {
      advance(analysis, sound, frame, hop);
    }
    analysis.finish((double) audio.end() / SAMPLE_RATE_HZ);
    analysis.release((double) audio.end() / SAMPLE_RATE_HZ, 0);
  }

  private void advance(GuitarAnalysis hearing, float[] sound, int frame, float[] hop) {
    System.arraycopy(sound, frame * HOP_SAMPLES, hop, 0, HOP_SAMPLES);
    audio.append(hop);
    hearing.advance(FrameClock.seconds(frame + 1));
    hearing.release(FrameClock.seconds(frame + 1), 0);
  }
}
