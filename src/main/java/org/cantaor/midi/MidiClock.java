package org.cantaor.midi;

import javax.sound.midi.ShortMessage;
import org.cantaor.jack.MidiHeard;
import org.cantaor.jack.NoteTiming;

/**
 * Turns MIDI clock, start, stop, continue and song position into positions. It allocates nothing.
 */
public final class MidiClock implements MidiHeard {
  /** Is called on the input's thread. */
  public interface Listener {
    /** On each sixteenth note, and at once when it {@code begins}. */
    void stands(double quarters, double bpm, boolean begins, long nanos, long jackFrame);

    void stops();

    /** Clocks come, but nothing has said where in the song they fall. */
    void lacksStart();
  }

  private static final int CLOCKS_PER_QUARTER = 24;
  private static final int CLOCKS_PER_SIXTEENTH = 6;
  private static final int REMEMBERED_CLOCKS = 48;
  private static final double USUAL_BPM = 120;

  /** Slower than 10 beats a minute is a clock that has stopped without saying so. */
  private static final long LONGEST_STEP_NANOS = 250_000_000;

  private final Listener listener;
  private final long[] times = new long[REMEMBERED_CLOCKS];
  private long steadyClocks;
  private double bpm = USUAL_BPM;
  private boolean toldToRun;
  private boolean running;
  private boolean begins;
  private long position;

  // The clocks since the last sixteenth, whose mean jitters less than any of them.
  private int gathered;
  private long firstNanos;
  private long firstFrame;
  private long sumNanos;
  private long sumFrames;

  public MidiClock(Listener listener) {
    this.listener = listener;
  }

  @Override
  public void heard(int message, long nanos, long jackFrame) {
    switch (message & 0xFF) {
      case ShortMessage.TIMING_CLOCK -> tick(nanos, jackFrame);
      case ShortMessage.START -> run(0);
      case ShortMessage.CONTINUE -> run(position);
      case ShortMessage.SONG_POSITION_POINTER ->
          moveTo(CLOCKS_PER_SIXTEENTH * ((message >> 8 & 0x7FL) | (message >> 16 & 0x7FL) << 7));
      case ShortMessage.STOP -> {
        toldToRun = true;
        running = false;
        listener.stops();
      }
      default -> {}
    }
  }

  private void run(long from) {
    toldToRun = true;
    running = true;
    moveTo(from);
  }

  private void moveTo(long clocks) {
    position = clocks;
    begins = true;
    steadyClocks = 0;
  }

  private void tick(long nanos, long jackFrame) {
    measure(nanos);
    if (!running) {
      if (!toldToRun && steadyClocks == REMEMBERED_CLOCKS) {
        listener.lacksStart();
      }
      return;
    }
    if (begins) {
      begins = false;
      gathered = 0;
      listener.stands((double) position / CLOCKS_PER_QUARTER, bpm, true, nanos, jackFrame);
    } else {
      gather(nanos, jackFrame);
    }
    position++;
  }

  private void measure(long nanos) {
    if (steadyClocks > 0 && nanos - timeAgo(1) > LONGEST_STEP_NANOS) {
      moveTo(position);
    }
    int back = (int) Math.min(steadyClocks, REMEMBERED_CLOCKS);
    if (back >= CLOCKS_PER_SIXTEENTH && nanos > timeAgo(back)) {
      bpm = 60e9 * back / CLOCKS_PER_QUARTER / (double) (nanos - timeAgo(back));
    }
    times[(int) (steadyClocks++ % REMEMBERED_CLOCKS)] = nanos;
  }

  private long timeAgo(int clocks) {
    return times[(int) ((steadyClocks - clocks) % REMEMBERED_CLOCKS)];
  }

  private void gather(long nanos, long jackFrame) {
    if (gathered++ == 0) {
      firstNanos = nanos;
      firstFrame = jackFrame;
      sumNanos = 0;
      sumFrames = 0;
    }
    sumNanos += nanos - firstNanos;
    sumFrames += (int) (jackFrame - firstFrame);
    if (position % CLOCKS_PER_SIXTEENTH == 0) {
      long meanFrame = Integer.toUnsignedLong((int) (firstFrame + sumFrames / gathered));
      listener.stands(
          ((double) position - (gathered - 1) / 2.0) / CLOCKS_PER_QUARTER,
          bpm,
          false,
          firstNanos + sumNanos / gathered,
          jackFrame == NoteTiming.UNKNOWN ? jackFrame : meanFrame);
      gathered = 0;
    }
  }
}
