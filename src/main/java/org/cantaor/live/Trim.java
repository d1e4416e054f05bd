package org.cantaor.live;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.BarPosition;
import org.cantaor.music.Chord;
import org.cantaor.music.PerformanceListener;
import org.cantaor.music.Pitch;
import org.cantaor.music.Scale;
import org.cantaor.ring.CueListener;

/**
 * Passes on the notes, the final curve, the guitar and the clock that lie within an excerpt, timed
 * from its start. It allocates nothing until {@link #finish}.
 */
final class Trim implements CueListener {
  /** A final note is due 2 s after its end. */
  private static final double SETTLING_SECONDS = 2.1;

  /** What an edge leaves of a note is kept if it is this long. */
  private static final double SHORTEST_REST_SECONDS = 0.05;

  private static final int REMEMBERED_HOPS = FrameClock.framesInMillis(2000);

  private final long firstHop;
  private final double start;
  private final DoubleSupplier end;
  private final Supplier<Scale> scale;
  private final PerformanceListener target;
  private final double[] lastPitches = new double[REMEMBERED_HOPS];
  private volatile boolean complete;

  // Owned by the thread that tells the events. Times are the performance's.
  private double present;
  private double tuningCents;
  private boolean passedNoteSounds;
  private boolean liveNoteSounds;
  private boolean songIsOver;
  private boolean liveNoteReachesEnd;
  private int liveKey;
  private int liveVelocity;
  private long hops;
  private long voicedSinceHop;
  private double lastSung;
  private double settledUntil;
  private String earlierChord = Chord.NONE.name();

  /** {@code end} is far in the future until it is known. */
  Trim(long firstHop, DoubleSupplier end, Supplier<Scale> scale, PerformanceListener target) {
    this.firstHop = firstHop;
    this.end = end;
    this.scale = scale;
    this.target = target;
    start = FrameClock.seconds((double) firstHop);
    settledUntil = start;
    hops = firstHop;
    voicedSinceHop = firstHop;
  }

  /** Whether waiting would bring no more of its final notes. From any thread. */
  boolean isComplete() {
    return complete;
  }

  @Override
  public void noteOn(double seconds, int key, double pitch, int velocity) {
    liveNoteSounds = true;
    if (!liveNoteReachesEnd) {
      liveVelocity = velocity;
    }
    if (isWithin(seconds)) {
      passedNoteSounds = true;
      liveKey = key;
      target.noteOn(seconds - start, key, pitch, velocity);
    }
  }

  @Override
  public void noteOff(double seconds, int key) {
    liveNoteSounds = false;
    release(Math.min(seconds, end.getAsDouble()));
  }

  @Override
  public void voice(
      double seconds, boolean voiced, double pitch, double db, double brightness, double cents) {
    present = seconds;
    if (seconds >= start) {
      passEarlierChord();
    }
    if (songIsOver) {
      // An analysis that was behind changes songs early, and the last hops come from the next.
      complete |= Math.min(seconds, FrameClock.seconds((double) hops)) >= end.getAsDouble();
    } else if (seconds < end.getAsDouble()) {
      tuningCents = cents;
      lastSung = liveNoteSounds ? seconds : lastSung;
    } else {
      liveNoteReachesEnd |= liveNoteSounds;
    }
  }

  @Override
  public void settledVoice(
      double seconds, boolean voiced, double pitch, double db, double brightness) {
    long hop = Math.round(seconds * FrameClock.FRAMES_PER_SECOND);
    if (FrameClock.seconds((double) hop) >= end.getAsDouble()) {
      complete =
          songIsOver || settledUntil >= end.getAsDouble() || present >= lastSung + SETTLING_SECONDS;
    } else if (hop >= firstHop) {
      hops = hop + 1;
      lastPitches[(int) (hop % REMEMBERED_HOPS)] = pitch;
      voicedSinceHop = voiced ? voicedSinceHop : hops;
      lastSung = voiced ? Math.max(lastSung, seconds) : lastSung;
      target.settledVoice(
          FrameClock.seconds((double) (hop - firstHop)), voiced, pitch, db, brightness);
    }
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double cents) {
    double from = Math.max(onset, start);
    double until = Math.min(offset, end.getAsDouble());
    settledUntil = Math.max(settledUntil, offset);
    if ((from == onset && until == offset) || until - from >= SHORTEST_REST_SECONDS) {
      target.settledNote(from - start, until - start, key, pitch, velocity, cents);
    }
  }

  @Override
  public void stroke(double seconds, double strength) {
    if (isWithin(seconds)) {
      target.stroke(seconds - start, strength);
    }
  }

  @Override
  public void beat(double seconds, int number, double bpm) {
    if (isWithin(seconds)) {
      target.beat(seconds - start, number, bpm);
    }
  }

  @Override
  public void chord(double seconds, String name) {
    if (seconds < start) {
      earlierChord = name;
    } else if (seconds <= end.getAsDouble()) {
      passEarlierChord();
      target.chord(seconds - start, name);
    }
  }

  @Override
  public void settledChord(double onset, double offset, String name, double cents) {
    double from = Math.max(onset, start);
    double until = Math.min(offset, end.getAsDouble());
    if (until > from) {
      target.settledChord(from - start, until - start, name, cents);
    }
  }

  /** Where the excerpt has ended too, its last notes have just come. */
  @Override
  public void nextSong(double seconds) {
    settledUntil = Math.max(settledUntil, seconds);
    songIsOver |= seconds > end.getAsDouble() - SHORTEST_REST_SECONDS;
  }

  @Override
  public void clockMark(double seconds, BarPosition position) {
    if (isWithin(seconds) && target instanceof CueListener follower) {
      follower.clockMark(seconds - start, position);
    }
  }

  @Override
  public void tap(double seconds, boolean first) {
    if (isWithin(seconds) && target instanceof CueListener follower) {
      follower.tap(seconds - start, first);
    }
  }

  /** An input has ended. It may be one from before the excerpt, or after. */
  @Override
  public void finished(double seconds, double cents) {
    settledUntil = Math.max(settledUntil, seconds);
    if (seconds < end.getAsDouble() + SETTLING_SECONDS) {
      tuningCents = cents;
    }
  }

  /** Tells the end, once no more events come. */
  void finish() {
    double until = Math.max(start, end.getAsDouble());
    release(until);
    double onset = Math.max(settledUntil, FrameClock.seconds((double) voicedSinceHop));
    if (liveNoteReachesEnd && until - onset >= SHORTEST_REST_SECONDS) {
      settleHeldNote(onset, until);
    }
    target.finished(until - start, tuningCents);
  }

  /** The analysis gives no final note while it is being sung, so this one is read off the curve. */
  private void settleHeldNote(double onset, double offset) {
    long from = Math.max(hops - REMEMBERED_HOPS, (long) (onset * FrameClock.FRAMES_PER_SECOND));
    double[] pitches =
        LongStream.range(from, hops)
            .mapToDouble(hop -> lastPitches[(int) (hop % REMEMBERED_HOPS)])
            .sorted()
            .toArray();
    if (pitches.length > 0) {
      double pitch = pitches[pitches.length / 2];
      int key = scale.get().lock(Pitch.nearestKey(pitch, tuningCents), pitch - tuningCents / 100);
      target.settledNote(onset - start, offset - start, key, pitch, liveVelocity, tuningCents);
    }
  }

  private boolean isWithin(double seconds) {
    return seconds >= start && seconds < end.getAsDouble();
  }

  private void passEarlierChord() {
    if (!earlierChord.equals(Chord.NONE.name())) {
      target.chord(0, earlierChord);
      earlierChord = Chord.NONE.name();
    }
  }

  private void release(double seconds) {
    if (passedNoteSounds) {
      passedNoteSounds = false;
      target.noteOff(seconds - start, liveKey);
    }
  }
}
