package org.cantaor.live;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.SampleFormat;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Scale;

/**
 * The last seconds of a performance's sound and events, in two loops, from which its excerpts are
 * fed. Its clock runs on when the input is opened again. Writing neither allocates nor locks.
 */
final class Backlog implements BlockSink, PerformanceListener {
  /** The writers go on while the oldest part is being read, so that part is never offered. */
  private static final int MARGIN_SECONDS = 2;

  /** Two points of a curve in each frame, and at most a note. */
  private static final int EVENTS_PER_SECOND = 3 * FrameClock.FRAMES_PER_SECOND;

  private enum Kind {
    NOTE_ON,
    NOTE_OFF,
    VOICE,
    SETTLED_VOICE,
    SETTLED_NOTE,
    FINISHED
  }

  private final SampleFormat format;
  private final int offeredSeconds;
  private final float[] samples;
  private final Kind[] kinds;
  private final double[][] arguments;
  private volatile Excerpt[] excerpts = {};
  private volatile long frames; // Written by the input's thread.
  private volatile long events; // Written by the analysis thread.
  private double inputStartSeconds; // Written between two inputs.

  Backlog(SampleFormat format, int offeredSeconds) {
    this.format = format;
    this.offeredSeconds = offeredSeconds;
    int seconds = offeredSeconds + MARGIN_SECONDS;
    samples = new float[seconds * format.rateHz() * format.channels()];
    kinds = new Kind[seconds * EVENTS_PER_SECOND];
    arguments = new double[kinds.length][6];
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

  /** Begins so long ago, and lasts until it or the input is ended. */
  synchronized Excerpt excerpt(int secondsAgo, Supplier<Scale> scale) {
    long first = Math.max(0, frames - (long) secondsAgo * format.rateHz());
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
    long hops = -Math.floorDiv(-frames * FrameClock.FRAMES_PER_SECOND, format.rateHz());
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
    int slot = (int) (event % kinds.length);
    double[] it = arguments[slot];
    switch (kinds[slot]) {
      case NOTE_ON -> to.noteOn(it[0], (int) it[1], it[2], (int) it[3]);
      case NOTE_OFF -> to.noteOff(it[0], (int) it[1]);
      case VOICE -> to.voice(it[0], it[1] != 0, it[2], it[3], it[4], it[5]);
      case SETTLED_VOICE -> to.settledVoice(it[0], it[1] != 0, it[2], it[3], it[4]);
      case SETTLED_NOTE -> to.settledNote(it[0], it[1], (int) it[2], it[3], (int) it[4], it[5]);
      case FINISHED -> to.finished(it[0], it[1]);
    }
  }

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    add(Kind.NOTE_ON, seconds, key, pitch, velocity, 0, 0);
  }

  @Override
  public void noteOff(double seconds, int key) {
    add(Kind.NOTE_OFF, seconds, key, 0, 0, 0, 0);
  }

  @Override
  public void voice(
      double seconds, boolean voiced, double pitch, double db, double brightness, double cents) {
    add(Kind.VOICE, seconds, voiced ? 1 : 0, pitch, db, brightness, cents);
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double db, double brightness) {
    add(Kind.SETTLED_VOICE, seconds, voiced ? 1 : 0, pitch, db, brightness, 0);
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double cents) {
    add(Kind.SETTLED_NOTE, onset, inputStartSeconds + offset, key, pitch, velocity, cents);
  }

  @Override
  public void finished(double seconds, double cents) {
    add(Kind.FINISHED, seconds, cents, 0, 0, 0, 0);
  }

  private void add(Kind kind, double seconds, double a, double b, double c, double d, double e) {
    long written = events;
    int slot = (int) (written % kinds.length);
    kinds[slot] = kind;
    double[] it = arguments[slot];
    it[0] = inputStartSeconds + seconds;
    it[1] = a;
    it[2] = b;
    it[3] = c;
    it[4] = d;
    it[5] = e;
    events = written + 1;
    for (Excerpt excerpt : excerpts) {
      excerpt.eventWritten();
    }
  }

  private int place(long frame) {
    return (int) (frame * format.channels() % samples.length);
  }
}
