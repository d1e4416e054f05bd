package org.cantaor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.cantaor.dsp.FrameClock;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.music.PitchRange;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every published method that runs live must do. */
class MethodsTest {
  private static final int RATE_HZ = FrameClock.SAMPLE_RATE_HZ;
  private static final Singer PHRASE =
      Singer.legato(0.3, 57, 59, 60, 59, 57).note(64, 0.4).rest(0.3);

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @CsvSource({"melodia,cante", "melodia,dp", "yin,dp", "twm,dp", "sac,dp", "yin,cante"})
  @interface EachPair {}

  private static Analysis.Method method(String tracker, String segmenter) {
    return Methods.choose(tracker, segmenter, TrackerSettings.DEFAULT).live();
  }

  private static Heard hear(String tracker, String segmenter, float[] samples) {
    return Heard.from(method(tracker, segmenter), NoteSettings.DEFAULT, samples);
  }

  @EachPair
  void findsThePhraseOnTimeAtAnyLevel(String tracker, String segmenter) {
    // Melodia may need longer than the lookahead to be sure that a new contour is no guitar.
    double latest = tracker.equals("melodia") ? 0.15 : 0.1;
    for (double gain : new double[] {2, 0.02}) {
      Heard heard = hear(tracker, segmenter, Signals.scaled(PHRASE.render(RATE_HZ), gain));
      assertThat(heard.finalKeys()).isEqualTo(PHRASE.keys());
      assertThat(heard.liveKeys()).isEqualTo(PHRASE.keys());
      for (int i = 0; i < heard.finals.size(); i++) {
        Note sung = PHRASE.notes().get(i);
        assertThat(heard.finals.get(i).onset()).isCloseTo(sung.onset(), within(0.035));
        assertThat(heard.finals.get(i).offset()).isCloseTo(sung.offset(), within(0.05));
        assertThat(heard.finals.get(i).pitch()).isCloseTo(sung.pitch(), within(0.15));
        assertThat(heard.live.get(i).onset() - sung.onset()).isBetween(0.0, latest + 1e-6);
        assertThat(heard.live.get(i).offset() - sung.offset()).isBetween(0.0, 0.15);
      }
    }
  }

  @EachPair
  void followsABassAndASoprano(String tracker, String segmenter) {
    for (Singer singer : new Singer[] {Singer.detached(36, 38, 43), Singer.detached(79, 84, 88)}) {
      assertThat(hear(tracker, segmenter, singer.render(RATE_HZ)).finalKeys())
          .isEqualTo(singer.keys());
    }
  }

  @EachPair
  void hearsADeadSteadyTone(String tracker, String segmenter) {
    float[] samples = new float[2 * RATE_HZ];
    for (int i = RATE_HZ / 2; i < 3 * RATE_HZ / 2; i++) {
      samples[i] = (float) (0.2 * Math.sin(2 * Math.PI * Pitch.A4_HZ * i / RATE_HZ));
    }
    assertThat(hear(tracker, segmenter, samples).finalKeys()).containsExactly(Pitch.A4_KEY);
  }

  @EachPair
  void aVibratoHeldLongerThanAnyBufferIsOneNote(String tracker, String segmenter) {
    Heard heard = hear(tracker, segmenter, Singer.legato(22, 62).vibrato(50, 5.5).render(RATE_HZ));
    assertThat(heard.finalKeys()).containsExactly(62);
    assertThat(heard.finals.get(0).duration()).isCloseTo(22, within(0.1));
    assertThat(heard.liveKeys()).containsExactly(62);
  }

  @EachPair
  void silenceAndNoiseMakeNoNotesAndSpoilNone(String tracker, String segmenter) {
    float[] samples = new Singer().rest(5).note(60, 0.5).rest(0.2).render(RATE_HZ);
    Random random = new Random(3);
    for (int i = RATE_HZ; i < 4 * RATE_HZ; i++) {
      samples[i] = (float) (0.05 * random.nextGaussian());
    }
    Heard heard = hear(tracker, segmenter, samples);
    assertThat(heard.finalKeys()).containsExactly(60);
    assertThat(heard.liveKeys()).containsExactly(60);
  }

  @EachPair
  void lookaheadMovesTheLiveNotesAndNotTheFinal(String tracker, String segmenter) {
    float[] mix =
        Signals.mix(
            PHRASE.render(RATE_HZ), Signals.scaled(Guitar.accompaniment(3).render(RATE_HZ), 0.2));
    Analysis.Method method = method(tracker, segmenter);
    Heard eager = Heard.from(method, NoteSettings.DEFAULT.withLookaheadMillis(20), mix);
    Heard patient = Heard.from(method, NoteSettings.DEFAULT.withLookaheadMillis(2000), mix);
    assertThat(eager.finals).isNotEmpty().isEqualTo(patient.finals);
    assertThat(eager.live.get(0).onset()).isLessThan(patient.live.get(0).onset());
  }

  @EachPair
  void aNoteCutOffByTheEndIsReleasedAndKept(String tracker, String segmenter) {
    Heard heard =
        hear(tracker, segmenter, Arrays.copyOf(Singer.legato(2, 60).render(RATE_HZ), RATE_HZ));
    assertThat(heard.live).extracting(Note::offset).containsExactly(1.0);
    assertThat(heard.finals).hasSize(1);
    assertThat(heard.finals.get(0).offset()).isCloseTo(1, within(0.03));
  }

  @EachPair
  void keepsToTheRange(String tracker, String segmenter) {
    TrackerSettings tenor = new TrackerSettings(new PitchRange(200, 300), false, 0.2);
    Heard heard =
        Heard.from(
            Methods.choose(tracker, segmenter, tenor).live(),
            NoteSettings.DEFAULT,
            Singer.detached(50, 60, 65).render(RATE_HZ));
    assertThat(heard.finalKeys()).contains(60).allMatch(key -> key >= 55 && key <= 63);
  }

  @EachPair
  void allocatesNothingAfterWarmUp(String tracker, String segmenter) {
    float[] samples = PHRASE.render(RATE_HZ);
    Analysis analysis =
        new Analysis(
            method(tracker, segmenter), NoteSettings.DEFAULT, new PerformanceListener() {});
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    float[] hop = new float[FrameClock.HOP_SAMPLES];
    long fewestBytes = Long.MAX_VALUE;
    // The JIT compiler's changes of mind may allocate in any one pass.
    for (int pass = 0, hops = 0; pass < 8 && fewestBytes > 0; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int at = 0; at + hop.length <= samples.length; at += hop.length) {
        System.arraycopy(samples, at, hop, 0, hop.length);
        analysis.process(hop, FrameClock.seconds(++hops));
      }
      fewestBytes = Math.min(fewestBytes, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(fewestBytes).isZero();
  }

  @Test
  void eachTrackerHasItsPapersSegmenter() {
    assertThat(Methods.choose("Melodia", null, TrackerSettings.DEFAULT).segmenter())
        .isEqualTo("cante");
    assertThat(Methods.choose("sac", null, TrackerSettings.DEFAULT).segmenter()).isEqualTo("dp");
  }

  @Test
  void refusalsGiveTheReason() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> method("pyin", "dp"))
        .withMessageContainingAll("pyin", "melodia, yin");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> method("nmf", "dp"))
        .withMessageContaining("needs the whole file");
  }
}
