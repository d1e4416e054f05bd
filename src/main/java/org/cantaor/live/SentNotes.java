package org.cantaor.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.jspecify.annotations.Nullable;

/** The recent live notes, for a take that begins in the past. It belongs behind a relay. */
final class SentNotes implements PerformanceListener {
  /** More than fit on the tape. */
  private static final int KEPT = 2048;

  private final Deque<Note> released = new ArrayDeque<>();
  private @Nullable Note sounding;
  private volatile double lastReleaseSeconds = -1;

  @Override
  public synchronized void noteOn(double seconds, int key, double pitch, int velocity) {
    sounding = new Note(seconds, Double.POSITIVE_INFINITY, key, pitch, velocity);
  }

  @Override
  public synchronized void noteOff(double seconds, int key) {
    Note note = sounding;
    sounding = null;
    if (note != null) {
      if (released.size() == KEPT) {
        released.removeFirst();
      }
      released.addLast(new Note(note.onset(), seconds, key, note.pitch(), note.velocity()));
      lastReleaseSeconds = seconds;
    }
  }

  boolean releasedAnyAfter(double seconds) {
    return lastReleaseSeconds > seconds;
  }

  /** In order. A note that still sounds, if it is wanted, has no end. */
  synchronized List<Note> releasedAfter(double seconds, boolean withSounding) {
    List<Note> notes = new ArrayList<>();
    released.stream().filter(note -> note.offset() > seconds).forEach(notes::add);
    if (withSounding && sounding != null) {
      notes.add(sounding);
    }
    return notes;
  }
}
