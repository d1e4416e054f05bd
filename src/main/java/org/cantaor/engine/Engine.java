package org.cantaor.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.FrontEnd;
import org.cantaor.audio.SampleFormat;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.ring.CueListener;
import org.cantaor.ring.Ring;
import org.jspecify.annotations.Nullable;

/**
 * One performance. The writer's thread turns samples into hops and puts them on a ring; the
 * engine's own thread analyses them and calls the listeners. Neither allocates or locks.
 */
public final class Engine implements AutoCloseable {
  /** What the writer does when the analysis has fallen a whole ring behind. */
  public enum Overrun {
    /** As files and pipes can. */
    WAIT(512),

    /** As a device must: the hop is counted and heard as silence, so the clock stays true. */
    DROP(64);

    private final int ringHops;

    Overrun(int ringHops) {
      this.ringHops = ringHops;
    }
  }

  /** Keeps time beside the analysis, on its thread. */
  public interface Clock {
    /** After each hop, whose last sample arrived then. Tells whether it gives the beat. */
    boolean advance(double seconds, long arrivedNanos, CueListener listener);
  }

  private static final class Hop {
    final float[] samples = new float[FrameClock.HOP_SAMPLES];
    long droppedBefore;
    double seconds;
    long arrivedNanos;
    boolean isEnd;
    @Nullable Song opens;
  }

  private static final int READ_MILLIS = 200;
  private static final double HOP_NANOS = 1e9 / FrameClock.FRAMES_PER_SECOND;
  private static final Duration STUCK = Duration.ofMinutes(10);

  private final FrontEnd frontEnd;
  private final Fanout listeners;
  private final AtomicReference<@Nullable Song> next = new AtomicReference<>();
  private final Ring<Hop> ring;
  private final BooleanSupplier mayWait;
  private final LatencyMeter latency = new LatencyMeter();
  private final float[] silence = new float[FrameClock.HOP_SAMPLES];

  private volatile Clock clock = (seconds, nanos, listener) -> false;
  private volatile Song newest;

  // Written by the writer.
  private long arrivedNanos;
  private long droppedInARow;
  private volatile long dropouts;
  private boolean closed;

  // Written by the analysis thread.
  private Song song;
  private double heardSeconds;
  private long firstArrivedNanos;
  private volatile @Nullable Throwable failure;

  public Engine(
      SampleFormat format,
      Analysis.Method method,
      NoteSettings settings,
      List<? extends PerformanceListener> listeners,
      Overrun overrun) {
    this.listeners = new Fanout(listeners);
    frontEnd = new FrontEnd(format, this::publish);
    song = new Song(method, settings, this.listeners);
    newest = song;
    mayWait = () -> overrun == Overrun.WAIT;
    ring =
        new Ring<>(
            "analysis", overrun.ringHops, Hop::new, Ring.parking(), (hop, n, last) -> consume(hop));
  }

  /** A whole source, as fast as two threads go. The listeners are finished on return. */
  public static void transcribe(
      AudioSource source,
      Analysis.Method method,
      NoteSettings settings,
      PerformanceListener... listeners)
      throws IOException {
    SampleFormat format = source.format();
    try (Engine engine = new Engine(format, method, settings, List.of(listeners), Overrun.WAIT)) {
      float[] block = format.block(READ_MILLIS);
      for (int read = source.read(block); read > 0 && !engine.failed(); read = source.read(block)) {
        engine.write(block, read);
      }
    }
  }

  /** From one thread at a time. */
  public void write(float[] interleaved, int frames) {
    if (closed) {
      throw new IllegalStateException("the performance has ended");
    }
    arrivedNanos = System.nanoTime();
    frontEnd.write(interleaved, frames);
  }

  /** From any thread. */
  public void change(NoteSettings changed) {
    newest.analysis.change(changed);
  }

  /** Makes a fresh analysis, and gives what puts it in place of this one from the next hop on. */
  public Runnable prepareSong(Analysis.Method method, NoteSettings settings) {
    Song fresh = new Song(method, settings, listeners);
    return () -> {
      newest = fresh;
      fresh.analysis.askAboutGuitar();
      next.set(fresh);
    };
  }

  public void keepTime(Clock given) {
    clock = given;
  }

  /** Exchanges the listeners, maybe in mid-note, so each should be a relay. From any thread. */
  public void tell(List<? extends PerformanceListener> others) {
    listeners.change(others);
    newest.analysis.askAboutGuitar();
  }

  /** How often a run of hops has been dropped. */
  public long dropouts() {
    return dropouts;
  }

  /** The recent median time from a block's arrival to its MIDI. */
  public double delayMillis() {
    return latency.recentMedianMillis();
  }

  /** A stage or a listener has thrown. The performance has been ended, and closing rethrows. */
  public boolean failed() {
    return failure != null;
  }

  /**
   * Waits until all that was written has been heard, the live note released and the final notes
   * settled.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (ring.hasRoom(1, () -> true)) {
      claim(frontEnd.seconds()).isEnd = true;
      ring.publish();
    }
    ring.drain(STUCK);
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void publish(float[] samples, double seconds) {
    if (ring.hasRoom(1, mayWait)) {
      System.arraycopy(samples, 0, claim(seconds).samples, 0, samples.length);
      ring.publish();
    } else if (droppedInARow++ == 0) {
      long counted = dropouts;
      dropouts = counted + 1;
    }
  }

  private Hop claim(double seconds) {
    Hop hop = ring.claim();
    hop.droppedBefore = droppedInARow;
    hop.seconds = seconds;
    hop.arrivedNanos = arrivedNanos;
    hop.opens = next.getAndSet(null);
    droppedInARow = 0;
    return hop;
  }

  private void consume(Hop hop) {
    if (failed()) {
      return;
    }
    try {
      for (long missed = hop.droppedBefore; missed > 0; missed--) {
        process(silence, hop.seconds - FrameClock.seconds((double) missed));
      }
      if (hop.opens != null && !hop.isEnd) {
        hop.opens.follow(song, heardSeconds);
        song = hop.opens;
        hop.opens = null;
      }
      if (hop.isEnd) {
        song.analysis.finish(song.own(hop.seconds), pauseLikeTheInput(hop));
      } else {
        firstArrivedNanos = heardSeconds == 0 ? hop.arrivedNanos : firstArrivedNanos;
        process(hop.samples, hop.seconds);
        latency.record(System.nanoTime() - hop.arrivedNanos);
        song.hasClock = clock.advance(heardSeconds, hop.arrivedNanos, listeners);
      }
    } catch (RuntimeException | Error thrown) {
      fail(thrown, hop.isEnd);
    }
  }

  /** Notes that a fixed delay still holds leave at the pace of the input, and not in a burst. */
  private Runnable pauseLikeTheInput(Hop end) {
    double hops = Math.max(1, end.seconds * FrameClock.FRAMES_PER_SECOND);
    long nanos = (long) Math.min(HOP_NANOS, (end.arrivedNanos - firstArrivedNanos) / hops);
    long[] due = {System.nanoTime()};
    return () -> {
      due[0] += nanos;
      LockSupport.parkNanos(due[0] - System.nanoTime());
    };
  }

  private void process(float[] samples, double seconds) {
    heardSeconds = Math.max(heardSeconds, seconds);
    song.process(samples, heardSeconds);
  }

  /** Releases the note, and settles as many final notes as the failed stage still allows. */
  private void fail(Throwable thrown, boolean whileFinishing) {
    failure = thrown;
    try {
      try {
        if (!whileFinishing) {
          song.analysis.silence(song.own(heardSeconds));
          song.analysis.finish(song.own(heardSeconds));
        }
      } finally {
        listeners.abandon(heardSeconds);
      }
    } catch (RuntimeException | Error again) {
      if (again != thrown) {
        thrown.addSuppressed(again);
      }
    }
  }
}
