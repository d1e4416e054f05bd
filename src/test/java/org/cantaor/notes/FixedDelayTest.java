package org.cantaor.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.dsp.FrameClock.HOP_SAMPLES;
import static org.cantaor.dsp.FrameClock.SAMPLE_RATE_HZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cantaor.dsp.FrameClock;
import org.cantaor.engine.Analysis;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedDelayTest {
  private static final Singer SINGER =
      Singer.detached(57, 64).note(62, 0.3).note(60, 0.3).note(62, 0.3).rest(0.1);
  private static final float[] SAMPLES = SINGER.render(SAMPLE_RATE_HZ);

  @ParameterizedTest
  @CsvSource({
    "neural, neural, 100",
    "neural, neural, 250",
    "neural, neural, 2000",
    "yin, dp, 250",
    "yin, dp, 2000",
    "yin, cante, 600",
    "yin, baseline, 250"
  })
  void everyNoteLeavesExactlySoLateToTheLast(String tracker, String segmenter, int millis) {
    Heard heard = Heard.from(method(tracker, segmenter), delayed(millis), SAMPLES);

    assertThat(heard.liveKeys()).isEqualTo(SINGER.keys());
    for (int i = 0; i < heard.live.size(); i++) {
      Note sung = SINGER.notes().get(i);
      assertThat(heard.live.get(i).onset() - millis / 1e3).isCloseTo(sung.onset(), within(0.05));
      assertThat(heard.live.get(i).offset() - millis / 1e3).isCloseTo(sung.offset(), within(0.06));
    }
  }

  @Test
  void theBendIsAsLateAsTheNotes() {
    List<Double> errors = new ArrayList<>();
    PerformanceListener listener =
        new PerformanceListener() {
          @Override
          public void voice(
              double seconds,
              boolean voiced,
              double pitch,
              double db,
              double bright,
              double cents) {
            double sung = SINGER.pitchAt(seconds - 0.5);
            if (sung > 0) {
              errors.add(voiced ? Math.abs(pitch - sung) : 12);
            }
          }
        };
    Analysis analysis = new Analysis(method(null, null), delayed(500), listener);
    play(analysis, () -> {});

    assertThat(errors).hasSizeGreaterThan(160);
    assertThat(errors.stream().filter(error -> error > 0.3)).hasSizeLessThan(errors.size() / 10);
  }

  @Test
  void leavesTheFinalNotesAsTheyAre() {
    assertThat(Heard.from(method(null, null), delayed(2000), SAMPLES).finals)
        .isNotEmpty()
        .isEqualTo(Heard.from(method(null, null), NoteSettings.DEFAULT, SAMPLES).finals);
  }

  @ParameterizedTest
  @CsvSource({"neural, neural", "yin, dp"})
  void changingItInMidPhraseLeavesNoNoteHanging(String tracker, String segmenter) {
    Random random = new Random(1);
    Heard heard = new Heard();
    Analysis analysis = new Analysis(method(tracker, segmenter), NoteSettings.DEFAULT, heard);
    int[] delays = {0, 0, 100, 400, 2000};
    play(
        analysis,
        () -> {
          if (random.nextInt(15) == 0) {
            analysis.change(delayed(delays[random.nextInt(delays.length)]));
          }
        });

    assertThat(heard.live).isNotEmpty().allMatch(note -> note.offset() >= note.onset());
    assertThat(heard.live).extracting(Note::onset).isSorted();
  }

  private static void play(Analysis analysis, Runnable beforeEachHop) {
    int hops = SAMPLES.length / HOP_SAMPLES;
    for (int hop = 1; hop <= hops; hop++) {
      beforeEachHop.run();
      analysis.process(
          Arrays.copyOfRange(SAMPLES, (hop - 1) * HOP_SAMPLES, hop * HOP_SAMPLES),
          FrameClock.seconds(hop));
    }
    analysis.finish(FrameClock.seconds(hops));
  }

  private static NoteSettings delayed(int millis) {
    return NoteSettings.DEFAULT.withFixedDelayMillis(millis);
  }

  private static Analysis.Method method(String tracker, String segmenter) {
    return Methods.choose(tracker, segmenter, TrackerSettings.DEFAULT).live();
  }
}
