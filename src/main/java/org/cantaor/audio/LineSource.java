package org.cantaor.audio;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.TargetDataLine;
import org.cantaor.ring.Threads;

/**
 * A started 16-bit line. It ends when the device is lost, which shows only as a short read.
 *
 * <p>It reads only what is there. A read that has to wait sleeps for a quarter of the line's
 * buffer, so the delay would grow with the buffer.
 */
final class LineSource implements AudioSource {
  /** Then a read is left to wait: only that recovers from an overrun, or shows a lost device. */
  private static final int PATIENCE_MILLIS = 100;

  private static final int CLOSE_MILLIS = 1000;

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final String name;
  private final TargetDataLine line;
  private final SampleFormat format;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  LineSource(String name, TargetDataLine line) {
    this.name = name;
    this.line = line;
    format =
        new SampleFormat((int) line.getFormat().getSampleRate(), line.getFormat().getChannels());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public SampleFormat format() {
    return format;
  }

  @Override
  public int read(float[] interleaved) {
    int frameBytes = format.channels() * Short.BYTES;
    int wanted = Math.min(interleaved.length / format.channels(), bytes.capacity() / frameBytes);
    int atHand = awaitBytes(frameBytes) / frameBytes;
    int asked = atHand > 0 ? Math.min(wanted, atHand) : wanted;
    int frames = Math.max(0, line.read(bytes.array(), 0, asked * frameBytes)) / frameBytes;
    PcmEncoding.SIGNED_16.decode(bytes, interleaved, frames * format.channels());
    return frames;
  }

  private int awaitBytes(int least) {
    int available = line.available();
    for (int waited = 0; available < least && waited < PATIENCE_MILLIS; waited++) {
      pauseAMillisecond();
      available = line.available();
    }
    return available;
  }

  /** On Windows only a sleep makes the system's timer finer than 16 ms. */
  private static void pauseAMillisecond() {
    if (!WINDOWS) {
      LockSupport.parkNanos(1_000_000);
      return;
    }
    try {
      Thread.sleep(1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * ALSA's PulseAudio plugin may never return once its server has died. Such a line is left open,
   * since closing it would wait for good, and lock its device meanwhile.
   */
  @Override
  public void close() {
    Runnable closing =
        () -> {
          line.available(); // It waits for such a call, but locks nothing else.
          line.close();
        };
    Threads.join(Threads.start("input-close", closing), CLOSE_MILLIS);
  }
}
