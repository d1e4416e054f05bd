package org.cantaor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.cantaor.audio.SampleFormat;
import org.cantaor.engine.Engine.Overrun;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.notes.Segmenter;
import org.cantaor.ring.Relay;
import org.cantaor.text.Message;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  private static final SampleFormat FORMAT = new SampleFormat(44_100, 2);
  private static final Singer SINGER = Singer.detached(57, 60, 64, 62, 59);
  private static final float[] VOICE = SINGER.render(FORMAT.rateHz());
  private static final float[] GUITAR = Guitar.accompaniment(3).render(FORMAT.rateHz());
  private static final float[] SONG =
      Wavs.interleave(
          Signals.mix(VOICE, Signals.scaled(GUITAR, 0.5)),
          Signals.mix(VOICE, Signals.scaled(GUITAR, 0.1)));
  private static final int FRAMES = SONG.length / 2;

  private final Heard heard = new Heard();

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "melodia")
  void theBlockSizeChangesNothing(String tracker) {
    Heard whole = hear(tracker, FRAMES, FRAMES);
    assertThat(whole.finalKeys()).containsSubsequence(60, 64, 62);
    for (int blockFrames : new int[] {1, 257}) {
      assertThat(hear(tracker, FRAMES, blockFrames)).usingRecursiveComparison().isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "melodia")
  void cuttingTheInputChangesNothingSentBeforeTheCut(String tracker) {
    List<Note> live = hear(tracker, FRAMES, 512).live;
    assertThat(live).hasSizeGreaterThan(3);
    for (int last = 0; last < 3; last++) {
      int cut = (int) Math.round(live.get(last).onset() * FORMAT.rateHz());
      assertThat(hear(tracker, cut, 512).live)
          .usingRecursiveFieldByFieldElementComparatorIgnoringFields("offset")
          .isEqualTo(live.subList(0, last + 1));
      assertThat(hear(tracker, cut - 1, 512).live).hasSize(last);
    }
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "melodia")
  void theAudioPathAllocatesNothingAfterWarmUp(String tracker) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    AtomicLong analysisBytes = new AtomicLong();
    AtomicLong notes = new AtomicLong();
    PerformanceListener meter =
        new PerformanceListener() {
          @Override
          public void noteOn(double seconds, int key, double pitch, int velocity) {
            notes.incrementAndGet();
            analysisBytes.set(threads.getCurrentThreadAllocatedBytes());
          }
        };
    List<Long> bytesPerRound = new ArrayList<>();
    try (Relay relay =
            Relay.lossy(
                Message.plain("display"), new PerformanceListener() {}, () -> false, line -> {});
        Engine engine = engine(method(tracker), Overrun.WAIT, relay, meter)) {
      // The JVM itself allocates on a thread, once, when that thread's code is compiled.
      while (bytesPerRound.size() < 10 && !bytesPerRound.contains(0L)) {
        long analysisBefore = analysisBytes.get();
        long writerBefore = threads.getCurrentThreadAllocatedBytes();
        for (int song = 0; song < 4; song++) {
          engine.write(SONG, FRAMES); // Four outlast the ring, so the analysis has to follow.
        }
        long writer = threads.getCurrentThreadAllocatedBytes() - writerBefore;
        bytesPerRound.add(writer + analysisBytes.get() - analysisBefore);
      }
    }
    assertThat(notes.get()).isGreaterThan(4L * bytesPerRound.size());
    assertThat(bytesPerRound).endsWith(0L);
  }

  @Test
  void aDeviceDropsAudioRatherThanWaitAndKeepsTime() throws Exception {
    CompletableFuture<Void> unstuck = new CompletableFuture<>();
    AtomicLong hopsHeard = new AtomicLong();
    PerformanceListener stuck =
        new PerformanceListener() {
          @Override
          public void voice(double s, boolean voiced, double pitch, double db, double b, double t) {
            unstuck.join();
            hopsHeard.set(Math.round(100 * s));
          }
        };
    try (Engine engine = engine(method("yin"), Overrun.DROP, stuck, heard)) {
      engine.write(SONG, FRAMES);
      assertThat(engine.dropouts()).isEqualTo(1);
      unstuck.complete(null);
      Tools.await("the ring to empty", () -> hopsHeard.get() >= 64);
      engine.write(Arrays.copyOfRange(SONG, 2 * 35_280, SONG.length), 17_640); // 0.8 s to 1.2 s.
    }
    Note last = heard.finals.get(heard.finals.size() - 1);
    assertThat(last.onset()).isCloseTo(FORMAT.seconds(FRAMES) + 0.05, within(0.1));
    assertThat(heard.curve).hasSize((int) Math.ceil(100 * FORMAT.seconds(FRAMES + 17_640) - 1e-6));
  }

  @Test
  void aStageThatThrowsReleasesTheNoteAndEndsTheTake() {
    Analysis.Method failing =
        Analysis.Method.of(
            (audio, track) -> () -> track.append(60, 1),
            (audio, track, output) ->
                new Segmenter() {
                  @Override
                  public void advance() {
                    if (track.end() > 10) {
                      throw new IllegalStateException("broken");
                    }
                    output.noteOn(0, 60, 60);
                  }

                  @Override
                  public void finish() {}
                });
    heard.tuningCents = Double.NaN;
    Engine engine = engine(failing, Overrun.WAIT, heard);
    for (int song = 0; song < 3; song++) {
      engine.write(SONG, FRAMES); // More than the ring holds: a dead reader would block this.
    }
    assertThat(engine.failed()).isTrue();
    assertThatIllegalStateException().isThrownBy(engine::close).withMessage("broken");
    assertThat(heard.live).hasSize(10).allSatisfy(note -> assertThat(note.offset()).isFinite());
    assertThat(heard.tuningCents).as("told of the end").isZero();
  }

  private static Heard hear(String tracker, int frames, int blockFrames) {
    Heard heard = new Heard();
    try (Engine engine = engine(method(tracker), Overrun.WAIT, heard)) {
      for (int from = 0; from < frames; from += blockFrames) {
        int until = Math.min(frames, from + blockFrames);
        engine.write(Arrays.copyOfRange(SONG, 2 * from, 2 * until), until - from);
      }
    }
    return heard;
  }

  private static Analysis.Method method(String tracker) {
    return Methods.choose(tracker, null, TrackerSettings.DEFAULT).live();
  }

  private static Engine engine(Analysis.Method method, Overrun overrun, PerformanceListener... to) {
    return new Engine(FORMAT, method, NoteSettings.DEFAULT, List.of(to), overrun);
  }
}
