package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;

/** What the sound says, for each note, of whether a syllable begins with it. */
final class Attacks {
  private static final double NEAR_SECONDS = 0.05;
  private static final double PEAK_SECONDS = 0.15;

  /** A consonant that stops the voice leaves such a gap, or such a dip in its level. */
  private static final double STOP_SECONDS = 0.04;

  private static final double STOP_DB = 12;

  private final List<Note> notes;
  private final double[] dipsDb;

  Attacks(List<Note> notes, Iterable<VoiceFrame> curve) {
    this.notes = notes;
    double[] lowest = new double[notes.size()];
    double[] highest = new double[notes.size()];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    int first = 0;
    for (VoiceFrame frame : curve) {
      double now = frame.seconds();
      while (first < notes.size() && notes.get(first).onset() + PEAK_SECONDS < now) {
        first++;
      }
      for (int at = first; at < notes.size() && notes.get(at).onset() - NEAR_SECONDS <= now; at++) {
        if (now <= notes.get(at).onset() + NEAR_SECONDS / 2) {
          lowest[at] = Math.min(lowest[at], frame.levelDb());
        } else if (now <= notes.get(at).offset()) {
          highest[at] = Math.max(highest[at], frame.levelDb());
        }
      }
    }
    dipsDb = new double[notes.size()];
    Arrays.setAll(dipsDb, at -> highest[at] > lowest[at] ? highest[at] - lowest[at] : 0);
  }

  double restBefore(int note) {
    return Onset.restBefore(notes, note);
  }

  /** From 0 where the voice runs on, to 1 where it stopped. */
  double stop(int note) {
    return Math.min(1, Math.max(restBefore(note) / STOP_SECONDS, dipsDb[note] / STOP_DB));
  }

  /** The log odds of a new syllable, before its letters are known. */
  double odds(int note) {
    Note sung = notes.get(note);
    boolean repeats = note > 0 && notes.get(note - 1).key() == sung.key();
    double length = Math.max(-1, Math.min(1, Math.log(sung.duration() / 0.2)));
    return 3 * stop(note) + (repeats ? 1.5 : 0) + 0.7 * length;
  }
}
