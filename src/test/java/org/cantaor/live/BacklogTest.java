package org.cantaor.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.audio.SampleFormat;
import org.cantaor.fixtures.Heard;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.junit.jupiter.api.Test;

class BacklogTest {
  private static final int RATE_HZ = 8000;

  private final Backlog backlog = new Backlog(new SampleFormat(RATE_HZ, 2), 20);
  private final float[] block = new float[2 * 333];
  private int written;

  @Test
  void givesEveryFrameFromTenSecondsBeforeUntilTheEndHoweverOftenItHasGoneRound() {
    List<Integer> counts = new ArrayList<>();
    write(35);
    Excerpt excerpt = backlog.excerptFrom(backlog.frameAgo(10), () -> Scale.CHROMATIC);
    write(7);
    excerpt.attach(
        (samples, frames) ->
            IntStream.range(0, frames).forEach(at -> counts.add((int) samples[2 * at + 1])),
        new Heard());
    write(30);
    excerpt.end();
    write(1);

    assertThat(counts).isEqualTo(IntStream.range(25 * RATE_HZ, 72 * RATE_HZ).boxed().toList());
    assertThat(excerpt.seconds()).isEqualTo(47);
  }

  @Test
  void notesAreCutAtBothEdgesAndSliversAreLeftOut() {
    write(12);
    backlog.noteOn(1.5, 57, 57, 80);
    backlog.noteOff(2.5, 57);
    backlog.settledNote(1, 1.5, 55, 55, 80, 0);
    backlog.settledNote(1.5, 2.5, 57, 57, 80, 0);
    Excerpt excerpt = backlog.excerptFrom(backlog.frameAgo(10), () -> Scale.CHROMATIC);
    Heard heard = new Heard();
    excerpt.attach((samples, frames) -> {}, heard);
    backlog.noteOn(11, 60, 60, 80);
    excerpt.end();
    backlog.noteOff(12.5, 60);
    backlog.settledNote(11, 11.99, 60, 60, 80, 0);
    backlog.settledNote(11.99, 12.5, 62, 62, 80, 0);
    backlog.inputEnded();
    excerpt.awaitEnd();

    assertThat(heard.finals)
        .containsExactly(new Note(0, 0.5, 57, 57, 80), new Note(9, 9.99, 60, 60, 80));
    assertThat(heard.live).containsExactly(new Note(9, 10, 60, 60, 80));
  }

  @Test
  void feedingAnExcerptAllocatesNothing() {
    backlog
        .excerptFrom(0, () -> Scale.CHROMATIC)
        .attach((samples, frames) -> {}, new PerformanceListener() {});
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      write(30);
      for (double now = 30 * round; now < 30 * round + 30; now += 0.01) {
        backlog.noteOn(now, 60, 60, 80);
        backlog.voice(now, true, 60, -20, 0.5, 0);
        backlog.noteOff(now, 60);
        backlog.settledVoice(now, true, 60, -20, 0.5);
        backlog.settledNote(now, now + 0.01, 60, 60, 80, 0);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  /** The right channel counts the frames, in blocks that do not divide the loop. */
  private void write(int seconds) {
    for (int end = written + seconds * RATE_HZ; written < end; ) {
      int frames = Math.min(333, end - written);
      for (int frame = 0; frame < frames; frame++) {
        block[2 * frame + 1] = (float) written++;
      }
      backlog.write(block, frames);
    }
  }
}
