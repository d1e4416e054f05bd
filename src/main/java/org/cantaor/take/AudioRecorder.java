package org.cantaor.take;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cantaor.audio.SampleFormat;
import org.cantaor.ring.Ring;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;

/**
 * Takes audio from the audio path to a disk. What a slow or full disk cannot take becomes silence,
 * so that the rest stays in time with the notes.
 */
final class AudioRecorder {
  /** Where blocks go, on the recorder's own thread. */
  interface Disk {
    void write(long firstFrame, ByteBuffer samples) throws IOException;
  }

  private static final int BLOCKS_PER_SECOND = 10;
  private static final int MAX_BLOCKS = 256;
  private static final int MIN_BLOCKS = 16;
  private static final int RING_BYTES = 16 << 20;
  private static final int FULL_SCALE = 1 << 23;

  private static final class Block {
    final ByteBuffer samples;
    long firstFrame;
    boolean followsLoss;

    Block(int bytes) {
      samples = ByteBuffer.allocate(bytes);
    }
  }

  private final Disk disk;
  private final BooleanSupplier mayWait;
  private final Consumer<Message> notices;
  private final int channels;
  private final int frameBytes;
  private final Ring<Block> ring;

  // Owned by the audio thread.
  private final byte[] filling;
  private int filledBytes;
  private long firstFrame;
  private boolean lost;

  // Owned by the recorder's thread.
  private boolean warnedOfSlowness;
  private boolean warnedOfFailure;

  AudioRecorder(
      SampleFormat format, Disk disk, BooleanSupplier mayWait, Consumer<Message> notices) {
    this.disk = disk;
    this.mayWait = mayWait;
    this.notices = notices;
    channels = format.channels();
    frameBytes = GrowingWav.SAMPLE_BYTES * channels;
    int bytes = format.rateHz() / BLOCKS_PER_SECOND * frameBytes;
    filling = new byte[bytes];
    int blocks =
        Math.max(MIN_BLOCKS, Math.min(MAX_BLOCKS, Integer.highestOneBit(RING_BYTES / bytes)));
    ring =
        new Ring<>(
            "take-audio",
            blocks,
            () -> new Block(bytes),
            Ring.polling(),
            (block, n, last) -> store(block));
  }

  void record(float[] interleaved, int frames) {
    for (int i = 0; i < frames * channels; i++) {
      int sample =
          Math.max(-FULL_SCALE, Math.min(FULL_SCALE - 1, Math.round(interleaved[i] * FULL_SCALE)));
      filling[filledBytes++] = (byte) sample;
      filling[filledBytes++] = (byte) (sample >> 8);
      filling[filledBytes++] = (byte) (sample >> 16);
      if (filledBytes == filling.length) {
        handOver();
      }
    }
  }

  /** Waits for the disk to take the rest. False if it is stuck, and then it may be tried again. */
  boolean finish(Duration patience) {
    if (filledBytes > 0) {
      handOver();
    }
    return ring.awaitRead(patience) && ring.drain(patience);
  }

  private void handOver() {
    if (ring.hasRoom(1, mayWait)) {
      Block block = ring.claim();
      block.samples.clear().put(filling, 0, filledBytes).flip();
      block.firstFrame = firstFrame;
      block.followsLoss = lost;
      ring.publish();
    } else {
      lost = true;
    }
    firstFrame += filledBytes / frameBytes;
    filledBytes = 0;
  }

  private void store(Block block) {
    if (block.followsLoss && !warnedOfSlowness) {
      warnedOfSlowness = true;
      notices.accept(Message.of("take.audio-gaps"));
    }
    try {
      disk.write(block.firstFrame, block.samples);
    } catch (IOException e) {
      if (!warnedOfFailure) {
        warnedOfFailure = true;
        notices.accept(Message.of("take.no-audio", Failures.reason(e)));
      }
    }
  }
}
