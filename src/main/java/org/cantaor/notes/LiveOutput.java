package org.cantaor.notes;

import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PerformanceListener;

/**
 * Sends the live notes, with one note-off for each note-on. Under a fixed delay it holds each event
 * until that long after its frame.
 */
final class LiveOutput {
  private static final int OFF = -1;

  /** More than a note-on and a note-off in each frame of the longest delay. */
  private static final int CAPACITY = 4 * FrameClock.framesInMillis(NoteSettings.MAX_DELAY_MILLIS);

  private final PerformanceListener listener;
  private final long[] frames = new long[CAPACITY];
  private final int[] keys = new int[CAPACITY];
  private final double[] pitches = new double[CAPACITY];
  private final int[] velocities = new int[CAPACITY];
  private final boolean[] corrects = new boolean[CAPACITY];
  private int first;
  private int waiting;
  private int soundingKey = OFF;

  LiveOutput(PerformanceListener listener) {
    this.listener = listener;
  }

  void noteOn(long frame, int key, double pitch, int velocity, boolean isCorrection) {
    int slot = (first + waiting++) % CAPACITY;
    frames[slot] = frame;
    keys[slot] = key;
    pitches[slot] = pitch;
    velocities[slot] = velocity;
    corrects[slot] = isCorrection;
  }

  void noteOff(long frame) {
    noteOn(frame, OFF, 0, 0, false);
  }

  /** Of several events that are due at once, as when the delay is cut, only the last counts. */
  void send(long dueFrame, double seconds) {
    int last = -1;
    boolean sameNote = soundingKey != OFF;
    for (; waiting > 0 && frames[first] <= dueFrame; waiting--) {
      last = first;
      sameNote &= corrects[first];
      first = (first + 1) % CAPACITY;
    }
    if (last >= 0) {
      if (sameNote) {
        listener.correction(seconds);
      }
      release(seconds);
      soundingKey = keys[last];
      if (soundingKey != OFF) {
        listener.noteOn(seconds, soundingKey, pitches[last], velocities[last]);
      }
    }
  }

  /** Releases the note that sounds, and forgets those that wait. */
  void silence(double seconds) {
    waiting = 0;
    release(seconds);
  }

  private void release(double seconds) {
    int key = soundingKey;
    if (key != OFF) {
      soundingKey = OFF;
      listener.noteOff(seconds, key);
    }
  }
}
