package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;

/**
 * The accompaniment as evidence of beats: the guitar's strokes and chords and the beat of palmas,
 * or where there are none, rises in level that no sung note explains.
 */
final class Accents {
  static final Accents NONE = new Accents(List.of(), List.of(), GuitarPart.NONE);

  private static final int RISE_FRAMES = 3;
  private static final double LEAST_RISE_DB = 1.5;
  private static final double FULL_RISE_DB = 8;
  private static final double WIDTH_FRAMES = 3;
  private static final int BEFORE_NOTE_FRAMES = 12;
  private static final int AROUND_FRAMES = FrameClock.framesInMillis(4000);

  /** Breaths and consonants stay further below the voice than this. */
  private static final double ACCOMPANIMENT_BELOW_DB = 18;

  /** The share of beats that are struck, if there are strokes at all. */
  private static final double STRUCK_SHARE = 0.5;

  /** Added to the strength of every frame, so that a few faint rises prove little. */
  private static final double FLOOR = 0.03;

  private static final double BEAT_STRENGTH = 0.5;
  private static final double BEAT_REACH_SECONDS = 0.6;
  private static final double CHANGE_REACH_SECONDS = 0.09;
  private static final double CHANGE_ON_BAR = 2;

  private final float[] logRatios;
  private final boolean[] played;
  private final double[] changes;

  Accents(List<Note> notes, Iterable<VoiceFrame> curve, GuitarPart guitar) {
    float[] levels = levels(curve);
    boolean[] hidden = new boolean[levels.length];
    float[] strengths = strokes(levels, notes, hidden);
    played = new boolean[levels.length];
    hear(guitar, strengths, hidden);
    changes = guitar.changes();
    double[] sums = new double[levels.length + 1];
    int[] counts = new int[levels.length + 1];
    for (int at = 0; at < levels.length; at++) {
      sums[at + 1] = sums[at] + (hidden[at] ? 0 : strengths[at]);
      counts[at + 1] = counts[at] + (hidden[at] ? 0 : 1);
    }
    logRatios = new float[levels.length];
    for (int at = 0; at < levels.length; at++) {
      if (!hidden[at]) {
        int from = Math.max(0, at - AROUND_FRAMES);
        int to = Math.min(levels.length, at + AROUND_FRAMES);
        double mean = (sums[to] - sums[from]) / (counts[to] - counts[from]);
        double ratio = (strengths[at] + FLOOR) / (mean + FLOOR);
        logRatios[at] = (float) Math.log(1 - STRUCK_SHARE + STRUCK_SHARE * ratio);
      }
    }
  }

  /** The log of how much likelier the sound at this time is on a beat than anywhere. */
  double logRatio(double seconds) {
    int at = frame(seconds);
    return at >= 0 && at < logRatios.length ? logRatios[at] : 0;
  }

  /** Whether the accompaniment is known at this time, even under the voice. */
  boolean isKnown(double seconds) {
    int at = frame(seconds);
    return at >= 0 && at < played.length && played[at];
  }

  /** What a change of chord at this time says for a bar line. */
  double logRatioOfBar(double seconds) {
    int found = Arrays.binarySearch(changes, seconds - CHANGE_REACH_SECONDS);
    int next = found >= 0 ? found : -found - 1;
    boolean near = next < changes.length && changes[next] < seconds + CHANGE_REACH_SECONDS;
    return near ? CHANGE_ON_BAR : 0;
  }

  private void hear(GuitarPart guitar, float[] strengths, boolean[] hidden) {
    guitar.playing().forEach(run -> markPlayed(run.start(), run.end()));
    guitar.beats().forEach(at -> markPlayed(at - BEAT_REACH_SECONDS, at + BEAT_REACH_SECONDS));
    for (int at = 0; at < played.length; at++) {
      strengths[at] = played[at] ? 0 : strengths[at];
      hidden[at] &= !played[at];
    }
    for (GuitarPart.Stroke stroke : guitar.strokes()) {
      if (isKnown(stroke.seconds())) {
        addPeak(frame(stroke.seconds()), stroke.strength(), strengths);
      }
    }
    guitar.beats().forEach(seconds -> addPeak(frame(seconds), BEAT_STRENGTH, strengths));
  }

  private void markPlayed(double from, double until) {
    int end = Math.min(played.length, frame(until));
    Arrays.fill(played, Math.min(end, Math.max(0, frame(from))), end, true);
  }

  private static float[] levels(Iterable<VoiceFrame> curve) {
    float[] levels = new float[1024];
    int count = 0;
    for (VoiceFrame frame : curve) {
      // A damaged journal lacks frames, which take the level of the next.
      for (int at = frame(frame.seconds()); count <= at; count++) {
        if (count == levels.length) {
          levels = Arrays.copyOf(levels, 2 * count);
        }
        levels[count] = (float) frame.levelDb();
      }
    }
    return Arrays.copyOf(levels, count);
  }

  /** Also marks the frames in which the voice would hide a stroke, or pass for one. */
  private static float[] strokes(float[] levels, List<Note> notes, boolean[] hidden) {
    float[] strengths = new float[levels.length];
    int from = 0;
    double voiceDb = Double.NaN;
    for (Note note : notes) {
      int onset = Math.max(from, Math.min(levels.length, frame(note.onset())));
      int offset = Math.max(onset, Math.min(levels.length, frame(note.offset())));
      for (int at = onset; at < offset; at++) {
        voiceDb = Double.isNaN(voiceDb) ? levels[at] : voiceDb + (levels[at] - voiceDb) / 200;
      }
      for (int at = Math.max(from, RISE_FRAMES); at < onset - BEFORE_NOTE_FRAMES; at++) {
        if (at + RISE_FRAMES < levels.length
            && levels[at + RISE_FRAMES] > voiceDb - ACCOMPANIMENT_BELOW_DB) {
          addStroke(levels, at, strengths);
        }
      }
      Arrays.fill(hidden, Math.max(0, onset - BEFORE_NOTE_FRAMES), offset, true);
      from = offset;
    }
    return strengths;
  }

  private static void addStroke(float[] levels, int at, float[] strengths) {
    double rise = rise(levels, at);
    if (rise > LEAST_RISE_DB && rise >= rise(levels, at - 1) && rise > rise(levels, at + 1)) {
      addPeak(at, Math.min(1, rise / FULL_RISE_DB), strengths);
    }
  }

  private static void addPeak(int at, double strength, float[] strengths) {
    int reach = (int) (3 * WIDTH_FRAMES);
    for (int near = Math.max(0, at - reach);
        near < Math.min(strengths.length, at + reach);
        near++) {
      double away = (near - at) / WIDTH_FRAMES;
      strengths[near] = (float) Math.max(strengths[near], strength * Math.exp(-0.5 * away * away));
    }
  }

  private static double rise(float[] levels, int at) {
    return levels[at + 2] - levels[at - 2];
  }

  private static int frame(double seconds) {
    return (int) (seconds * FrameClock.FRAMES_PER_SECOND + 0.5);
  }
}
