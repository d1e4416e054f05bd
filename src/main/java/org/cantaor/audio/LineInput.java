package org.cantaor.audio;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cantaor.ring.Threads;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/** A sound card through Java Sound. When it is unplugged, this waits and opens it again. */
public final class LineInput implements LiveInput {
  private static final List<Integer> RATES_HZ = List.of(48_000, 44_100, 96_000, 32_000, 16_000);
  private static final long RETRY_NANOS = 300_000_000;

  /** Some drivers do not fail a read from a lost device, but leave it waiting. */
  private static final long HUNG_NANOS = 3_000_000_000L;

  private static final int MAX_READ_FRAMES = 256;

  /** A read that takes longer than this has waited for the device's next burst. */
  private static final long WAITED_NANOS = 500_000;

  private final String asked;
  private final List<Integer> channels;
  private final int bufferFrames;
  private final Consumer<Message> notices;
  private final String name;
  private final SampleFormat format;
  private final DeviceClock clock;
  private final float[] block;
  private final OverrunMeter overruns = new OverrunMeter();
  private volatile AudioSource line;
  private long startNanos;
  private volatile @Nullable Thread capturing;
  private volatile boolean reconnecting;
  private volatile double burstMillis;
  private volatile long openedNanos = System.nanoTime();

  /**
   * @param device part of its name, or empty for the default
   * @param channels counted from 1; none means the first two
   */
  public LineInput(
      String device, List<Integer> channels, int bufferFrames, Consumer<Message> notices)
      throws IOException {
    asked = device;
    this.bufferFrames = bufferFrames;
    this.notices = notices;
    line = InputDevice.find(device).open(channels, RATES_HZ, bufferFrames);
    name = line.name();
    format = line.format();
    this.channels =
        channels.isEmpty() ? List.of(1, 2).subList(0, Math.min(2, format.channels())) : channels;
    clock = new DeviceClock(format, System::nanoTime);
    block = new float[MAX_READ_FRAMES * format.channels()];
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
  public void start(BlockSink sink) {
    clock.start(sink);
    startNanos = System.nanoTime();
    startCapture(this::capture);
  }

  private void startCapture(Runnable work) {
    Thread thread = Threads.daemon("input", work);
    capturing = thread;
    thread.start();
  }

  private void capture() {
    while (!clock.isStopped()) {
      long beforeNanos = System.nanoTime();
      int frames = read();
      if (!Thread.currentThread().equals(capturing)) {
        return;
      } else if (frames > 0) {
        noteWait(System.nanoTime() - beforeNanos);
        double wallSeconds = (System.nanoTime() - startNanos) * 1e-9;
        double lost =
            overruns.lostSeconds(wallSeconds, format.seconds(clock.writtenFrames() + frames));
        clock.received(block, frames, (long) (lost * format.rateHz()));
      } else if (!clock.isStopped()) {
        reconnect();
      }
    }
    closeLine();
  }

  private void noteWait(long nanos) {
    if (nanos > WAITED_NANOS) {
      double usual = burstMillis;
      burstMillis = usual == 0 ? nanos * 1e-6 : usual + 0.05 * (nanos * 1e-6 - usual);
    }
  }

  private int read() {
    try {
      return line.read(block);
    } catch (IOException lost) {
      return 0;
    }
  }

  private void reconnect() {
    reconnecting = true;
    notices.accept(Message.of("audio.input-gone", name));
    closeLine();
    while (!clock.isStopped() && !reopen()) {
      closeLine();
    }
    reconnecting = false;
  }

  private boolean reopen() {
    LockSupport.parkNanos(RETRY_NANOS);
    try {
      openedNanos = System.nanoTime();
      line = InputDevice.find(asked).open(channels, List.of(format.rateHz()), bufferFrames);
    } catch (IOException stillGone) {
      return false;
    }
    if (!line.format().equals(format) || read() == 0) {
      return false;
    }
    notices.accept(Message.of("audio.input-back", line.name()));
    return true;
  }

  @Override
  public boolean poll() {
    clock.poll();
    if (clock.quietNanos() > HUNG_NANOS && System.nanoTime() - openedNanos > HUNG_NANOS) {
      openedNanos = System.nanoTime();
      if (reconnecting) {
        closeLine();
      } else { // Even closing may not end that read, so its thread is left behind.
        startCapture(
            () -> {
              reconnect();
              capture();
            });
      }
    }
    return true;
  }

  @Override
  public boolean stalled() {
    return clock.stalled();
  }

  @Override
  public long dropouts() {
    return clock.dropouts();
  }

  @Override
  public double blockMillis() {
    return burstMillis;
  }

  @Override
  public void close() {
    clock.stop();
    closeLine();
  }

  private void closeLine() {
    try {
      line.close();
    } catch (IOException e) {
      notices.accept(Message.of("audio.cannot-close-input", name, Failures.reason(e)));
    }
  }
}
