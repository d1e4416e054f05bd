package org.cantaor.live;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.SampleFormat;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;
import org.cantaor.ring.Event;
import org.cantaor.ring.EventListener;

/**
 * The last seconds of a performance's sound and events, in two loops, from which its excerpts are
 * fed. Its clock runs on when the input is opened again. Writing neither allocates nor locks.
 */
final class Backlog extends EventListener implements BlockSink {
  /** The writers go on while the oldest part is being read, so that part is never offered. */
  private static final int MARGIN_SECONDS = 2;

  /** Two points of a curve in each frame, and at most one other event. */
  private static final int EVENTS_PER_SECOND = 3 * FrameClock.FRAMES_PER_SECOND;

  /** Wherever a take may begin, since that reaches back. */
  volatile boolean hearsGuitar;

  private final SampleFormat format;
  private final int offeredSeconds;
  private final float[] samples;
  private final Event[] slots;
  private volatile Excerpt[] excerpts = {};
  private volatile long frames; // Written by the input's thread.
  private volatile long events; // Written by the analysis thread.
  private double inputStartSeconds; // Written between two inputs.

  Backlog(SampleFormat format, int offeredSeconds) {
    this.format = format;
    this.offeredSeconds = offeredSeconds;
    int seconds = offeredSeconds + MARGIN_SECONDS;
    samples = new float[seconds * format.rateHz() * format.channels()];
    slots = new Event[seconds * EVENTS_PER_SECOND];
    Arrays.setAll(slots, slot -> new Event());
  }

  SampleFormat format() {
    return format;
  }

  long frames() {
    return frames;
  }

  long events() {
    return events;
  }

  long oldestFrame() {
    return Math.max(0, frames - (long) offeredSeconds * format.rateHz());
  }

  long oldestEvent() {
    return Math.max(0, events - (long) offeredSeconds * EVENTS_PER_SECOND);
  }

  long frameAgo(double seconds) {
    return Math.max(0, frames - Math.round(seconds * format.rateHz()));
  }

  /** The first frame of the first hop that has not begun. */
  long nextHopsFrame() {
    return -Math.floorDiv(-hops() * format.rateHz(), FrameClock.FRAMES_PER_SECOND);
  }

  /** It lasts until it or the input is ended. */
  synchronized Excerpt excerptFrom(long first, Supplier<Scale> scale) {
    Excerpt excerpt = new Excerpt(this, first, scale);
    excerpts = Stream.concat(Arrays.stream(excerpts), Stream.of(excerpt)).toArray(Excerpt[]::new);
    return excerpt;
  }

  synchronized void remove(Excerpt done) {
    excerpts = Arrays.stream(excerpts).filter(one -> !one.equals(done)).toArray(Excerpt[]::new);
  }

  /** Once the analysis has finished. The next input will begin on a whole hop. */
  void inputEnded() {
    Arrays.stream(excerpts).forEach(Excerpt::close);
    long hops = hops();
    inputStartSeconds = FrameClock.seconds((double) hops);
    int missing = (int) (hops * format.rateHz() / FrameClock.FRAMES_PER_SECOND - frames);
    write(new float[missing * format.channels()], missing);
  }

  @Override
  public void write(float[] interleaved, int count) {
    for (int done = 0; done < count * format.channels(); ) {
      long written = frames;
      int part = Math.min(count * format.channels() - done, samples.length - place(written));
      System.arraycopy(interleaved, done, samples, place(written), part);
      done += part;
      frames = written + part / format.channels();
      for (Excerpt excerpt : excerpts) {
        excerpt.soundWritten();
      }
    }
  }

  /** Copies some of the frames from {@code first} on, and tells how many. */
  int read(long first, long until, float[] interleaved) {
    int room = Math.min(interleaved.length, samples.length - place(first));
    int count = (int) Math.min(until - first, room / format.channels());
    System.arraycopy(samples, place(first), interleaved, 0, count * format.channels());
    return count;
  }

  void replay(long event, PerformanceListener to) {
    slots[(int) (event % slots.length)].tell(to);
  }

  @Override
  public boolean hearsGuitar() {
    return hearsGuitar;
  }

  @Override
  protected void hear(Event heard) {
    long written = events;
    Event slot = slots[(int) (written % slots.length)];
    slot.copy(heard);
    slot.delay(inputStartSeconds);
    events = written + 1;
    for (Excerpt excerpt : excerpts) {
      excerpt.eventWritten();
    }
  }

  /** Those that have begun. */
  private long hops() {
    return -Math.floorDiv(-frames * FrameClock.FRAMES_PER_SECOND, format.rateHz());
  }

  private int place(long frame) {
    return (int) (frame * format.channels() % samples.length);
  }
}
