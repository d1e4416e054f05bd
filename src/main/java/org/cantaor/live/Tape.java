package org.cantaor.live;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.SampleFormat;

/**
 * A loop of the input's last seconds. Writing never waits: a reader that is too slow loses sound.
 */
public final class Tape implements BlockSink {
  private static final int KEPT_SECONDS = 20;

  /** Older samples may be overwritten while they are read. */
  private static final int SAFE_SECONDS = KEPT_SECONDS - 2;

  private static final long POLL_NANOS = 40_000_000;

  private final SampleFormat format;
  private final float[] samples;
  private volatile long writtenFrames; // Written by the input's thread.
  private volatile boolean ended;

  public Tape(SampleFormat format) {
    this.format = format;
    samples = new float[KEPT_SECONDS * format.rateHz() * format.channels()];
  }

  @Override
  public void write(float[] interleaved, int frames) {
    long written = writtenFrames;
    int at = place(written);
    int count = frames * format.channels();
    for (int done = 0; done < count; at = 0) {
      int part = Math.min(count - done, samples.length - at);
      System.arraycopy(interleaved, done, samples, at, part);
      done += part;
    }
    writtenFrames = written + frames;
  }

  /** Nothing more will be written. */
  public void end() {
    ended = true;
  }

  /** Follows the input from so long ago, or from its start. */
  public Reader readFrom(int secondsAgo) {
    return new Reader(Math.max(0, writtenFrames - (long) secondsAgo * format.rateHz()));
  }

  private int place(long frame) {
    return (int) (frame * format.channels() % samples.length);
  }

  /** One thread reads; any may ask how far it is, or stop it. */
  public final class Reader implements AudioSource {
    private final long firstFrame;
    private volatile long nextFrame;
    private volatile long endFrame = Long.MAX_VALUE;
    private boolean lost;

    private Reader(long firstFrame) {
      this.firstFrame = firstFrame;
      nextFrame = firstFrame;
    }

    /** On the performance's clock. */
    public double startSeconds() {
      return format.seconds(firstFrame);
    }

    /** How much there has been to read so far. */
    public double seconds() {
      return format.seconds(Math.min(endFrame, writtenFrames) - firstFrame);
    }

    /** Whether the reader could wait a moment and lose nothing. */
    boolean hasTime() {
      return format.seconds(writtenFrames - nextFrame) < SAFE_SECONDS - 2;
    }

    @Override
    public String name() {
      return "the input";
    }

    @Override
    public SampleFormat format() {
      return format;
    }

    @Override
    public int read(float[] interleaved) {
      long next = nextFrame;
      while (writtenFrames <= next && next < endFrame && !ended) {
        LockSupport.parkNanos(POLL_NANOS);
      }
      long ready = Math.max(0, Math.min(endFrame, writtenFrames) - next);
      int at = place(next);
      int room = Math.min(interleaved.length, samples.length - at);
      int frames = (int) Math.min(ready, room / format.channels());
      System.arraycopy(samples, at, interleaved, 0, frames * format.channels());
      if (frames > 0 && format.seconds(writtenFrames - next) > SAFE_SECONDS) {
        Arrays.fill(interleaved, 0);
        lost = true;
      }
      nextFrame = next + frames;
      return frames;
    }

    @Override
    public Optional<String> warning() {
      return lost
          ? Optional.of("the computer fell behind, so a part of the take is silent")
          : Optional.empty();
    }

    /** What has been heard until now can still be read, and then comes the end. */
    @Override
    public synchronized void close() {
      endFrame = Math.min(endFrame, writtenFrames);
    }
  }
}
