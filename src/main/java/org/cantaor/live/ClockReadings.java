package org.cantaor.live;

import java.util.function.Supplier;
import org.cantaor.jack.NoteTiming;
import org.cantaor.jack.Transport;
import org.cantaor.midi.MidiClock;
import org.cantaor.music.BarPosition;
import org.cantaor.music.Metre;
import org.cantaor.ring.Mailbox;
import org.jspecify.annotations.Nullable;

/**
 * Carries what clocks and taps say, from their threads to the {@link Timekeeper}. It never waits.
 */
final class ClockReadings implements MidiClock.Listener, Transport.Listener {
  enum Kind {
    POSITION,
    STOP,
    TAP,
    NEXT_SONG
  }

  static final class Reading {
    final BarPosition position = new BarPosition();
    Kind kind = Kind.STOP;
    long nanos;
    long jackFrame;
  }

  static final double USUAL_BPM = 120;

  /** A clock that says nothing for so long has stopped. */
  static final double SILENT_SECONDS = 1.6;

  final Mailbox<Reading> waiting = new Mailbox<>(512, Reading::new);
  private final Supplier<LiveSettings> settings;
  private final BarPosition counted = new BarPosition(); // Owned by the clock's thread.
  private volatile boolean rolling;
  private volatile boolean lacksStart;
  private volatile long startedNanos;
  private volatile long readNanos;

  ClockReadings(Supplier<LiveSettings> settings) {
    this.settings = settings;
  }

  /** The given one, or 4/4. */
  Metre metre() {
    return settings.get().midi().score().metre().orElse(Metre.COMMON);
  }

  double givenBpm() {
    return settings.get().midi().score().tempo().bpm().orElse(USUAL_BPM);
  }

  boolean isRolling() {
    return rolling && (System.nanoTime() - readNanos) * 1e-9 < SILENT_SECONDS;
  }

  double secondsSinceStart() {
    return (System.nanoTime() - startedNanos) * 1e-9;
  }

  boolean isLackingStart() {
    return lacksStart;
  }

  /** For the kinds that have no position. */
  void tell(Kind kind) {
    post(kind, null, System.nanoTime(), NoteTiming.UNKNOWN);
  }

  @Override
  public void stands(double quarters, double bpm, boolean begins, long nanos, long jackFrame) {
    counted.moveTo(quarters, metre());
    counted.bpm = bpm;
    counted.begins = begins;
    roll(counted, nanos, jackFrame);
  }

  @Override
  public void rolls(BarPosition position, double seconds, long nanos, long jackFrame) {
    if (position.bpm > 0) {
      roll(position, nanos, jackFrame);
    } else {
      stands(seconds * givenBpm() / 60, givenBpm(), position.begins, nanos, jackFrame);
    }
  }

  @Override
  public void stops() {
    rolling = false;
    lacksStart = false;
    tell(Kind.STOP);
  }

  @Override
  public void lacksStart() {
    lacksStart = true;
  }

  private void roll(BarPosition position, long nanos, long jackFrame) {
    if (!isRolling()) {
      startedNanos = nanos;
    }
    readNanos = nanos;
    rolling = true;
    lacksStart = false;
    position.ofDaw = true;
    post(Kind.POSITION, position, nanos, jackFrame);
  }

  private void post(Kind kind, @Nullable BarPosition position, long nanos, long jackFrame) {
    long slot = waiting.claim();
    if (slot != Mailbox.FULL) {
      Reading reading = waiting.slot(slot);
      reading.kind = kind;
      reading.nanos = nanos;
      reading.jackFrame = jackFrame;
      if (position != null) {
        reading.position.copy(position);
      }
      waiting.post(slot);
    }
  }
}
