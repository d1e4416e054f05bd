package org.cantaor.editor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;
import org.cantaor.web.Json;

/**
 * All that the editor can change. It is checked here, whether it comes from a page or a file.
 *
 * @param notes in order, and not overlapping
 * @param curve the pitch every 10 ms, 0 where there is no voice
 */
record Sheet(double tuningCents, List<Entry> notes, float[] curve) {
  private static final double MAX_TUNING_CENTS = 300;
  private static final double MAX_PITCH = 140;
  private static final int MAX_DATA_BYTE = 127;

  /** A note. It is {@code pinned} once its key was set by hand: the tuning no longer moves it. */
  record Entry(double onset, double offset, int key, double pitch, int velocity, boolean pinned) {
    Entry {
      boolean timed = onset >= 0 && offset > onset && offset <= Sound.MAX_SECONDS + 1;
      if (!timed || key < 0 || key > MAX_DATA_BYTE || velocity < 1 || velocity > MAX_DATA_BYTE) {
        throw new IllegalArgumentException("the note at " + onset + " s is out of range");
      }
      checkPitch(pitch);
    }

    static Entry of(Note note) {
      return new Entry(
          note.onset(), note.offset(), note.key(), note.pitch(), note.velocity(), false);
    }

    Note note() {
      return new Note(onset, offset, key, pitch, velocity);
    }
  }

  Sheet {
    Json.require(notes, "the list of notes");
    checkTuning(tuningCents);
    checkCurve(curve);
    double end = 0;
    for (Entry note : notes) {
      if (note.onset() < end) {
        throw new IllegalArgumentException("the note at " + note.onset() + " s overlaps the last");
      }
      end = note.offset();
    }
  }

  static Sheet of(double tuningCents, List<Note> notes, List<VoiceFrame> frames, double seconds) {
    float[] curve = new float[(int) Math.ceil(seconds * FrameClock.FRAMES_PER_SECOND)];
    for (VoiceFrame frame : frames) {
      long at = Math.round(frame.seconds() * FrameClock.FRAMES_PER_SECOND);
      if (frame.voiced() && at < curve.length) {
        curve[(int) at] = (float) Json.rounded(frame.pitch());
      }
    }
    return new Sheet(tuningCents, notes.stream().map(Entry::of).toList(), curve);
  }

  /** The median of the curve during a note, or NaN if no voice is there. */
  double sungPitch(Entry note) {
    double[] voiced =
        IntStream.range(frameAt(note.onset()), frameAt(note.offset()))
            .mapToDouble(frame -> curve[frame])
            .filter(pitch -> pitch > 0)
            .toArray();
    Arrays.sort(voiced);
    return voiced.length == 0 ? Double.NaN : voiced[voiced.length / 2];
  }

  /** The first frame at or after a time, or the curve's end. */
  int frameAt(double seconds) {
    return (int) Math.min(curve.length, Math.ceil(seconds * FrameClock.FRAMES_PER_SECOND - 1e-6));
  }

  static void checkTuning(double cents) {
    if (!(Math.abs(cents) <= MAX_TUNING_CENTS)) {
      throw new IllegalArgumentException("a tuning of " + cents + " cents is out of range");
    }
  }

  static void checkCurve(float[] curve) {
    Json.require(curve, "the pitch curve");
    if (curve.length > (Sound.MAX_SECONDS + 1) * FrameClock.FRAMES_PER_SECOND) {
      throw new IllegalArgumentException("the pitch curve is too long");
    }
    for (float pitch : curve) {
      checkPitch(pitch);
    }
  }

  private static void checkPitch(double pitch) {
    if (!(pitch >= 0 && pitch <= MAX_PITCH)) {
      throw new IllegalArgumentException("a pitch of " + pitch + " is out of range");
    }
  }
}
