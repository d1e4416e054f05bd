package org.cantaor.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.audio.SampleFormat;
import org.junit.jupiter.api.Test;

class TapeTest {
  private static final int RATE_HZ = 8000;

  private final Tape tape = new Tape(new SampleFormat(RATE_HZ, 2));
  private int written;

  @Test
  void givesEveryFrameFromTenSecondsBeforeUntilItIsStopped() {
    write(35);
    Tape.Reader reader = tape.readFrom(10);
    write(7);
    reader.close();
    write(1);

    assertThat(readAll(reader))
        .isEqualTo(IntStream.range(25 * RATE_HZ, 42 * RATE_HZ).boxed().toList());
    assertThat(reader.startSeconds()).isEqualTo(25);
    assertThat(reader.seconds()).isEqualTo(17);
    assertThat(reader.warning()).isEmpty();
  }

  @Test
  void aReaderThatFallsBehindGetsSilenceAndKeepsTime() {
    write(2);
    Tape.Reader reader = tape.readFrom(10);
    write(28);
    tape.end();

    List<Integer> read = readAll(reader);

    assertThat(read).hasSize(30 * RATE_HZ);
    assertThat(read.subList(0, 10 * RATE_HZ)).containsOnly(0);
    assertThat(read.get(13 * RATE_HZ)).isEqualTo(13 * RATE_HZ);
    assertThat(reader.warning()).isPresent();
  }

  /** The right channel counts the frames, in blocks that do not divide the tape. */
  private void write(int seconds) {
    float[] block = new float[2 * 333];
    for (int end = written + seconds * RATE_HZ; written < end; ) {
      int frames = Math.min(333, end - written);
      for (int frame = 0; frame < frames; frame++) {
        block[2 * frame + 1] = (float) written++;
      }
      tape.write(block, frames);
    }
  }

  private static List<Integer> readAll(Tape.Reader reader) {
    List<Integer> counts = new ArrayList<>();
    float[] block = new float[2 * 777];
    for (int frames = reader.read(block); frames > 0; frames = reader.read(block)) {
      for (int frame = 0; frame < frames; frame++) {
        counts.add((int) block[2 * frame + 1]);
      }
    }
    return counts;
  }
}
