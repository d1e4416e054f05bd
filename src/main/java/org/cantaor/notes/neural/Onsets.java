package org.cantaor.notes.neural;

import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NoteEvidence;

/** Peaks of the network's belief in an onset, helped by a step in the pitch curve itself. */
final class Onsets {
  /** How far past a frame its evidence counts. */
  static final int AHEAD_FRAMES = 10;

  /** Lower peaks are noise, which is not worth a look at the curve. */
  private static final double FAINTEST_PEAK = 0.05;

  private static final int GLIDE_FRAMES = 2;
  private static final int CENTRE_FRAMES = 2;
  private static final int STEP_FRAMES = 6;
  private static final double LEAST_STEP_SEMITONES = 0.5;

  private final Decisions decisions;
  private final NoteEvidence evidence;
  private final NotePitch pitch;

  Onsets(NoteEvidence evidence, NotePitch pitch, Decisions decisions) {
    this.decisions = decisions;
    this.evidence = evidence;
    this.pitch = pitch;
  }

  boolean at(long frame, NoteSettings settings) {
    double belief = evidence.onset(frame);
    if (belief < FAINTEST_PEAK) {
      return false;
    }
    for (int distance = 1; distance <= decisions.of(Constant.ONSET_SPACING_FRAMES); distance++) {
      if (evidence.onset(frame - distance) >= belief || evidence.onset(frame + distance) > belief) {
        return false;
      }
    }
    double step = Math.min(1, Math.abs(pitchAfter(frame) - pitchBefore(frame)));
    return belief + decisions.of(Constant.ONSET_STEP_WEIGHT) * step
        >= Sensitivity.threshold(decisions.of(Constant.ONSET_BELIEF), settings);
  }

  /** Whether this is only a second peak of an onset just before, with no step between them. */
  boolean repeats(long frame, double earlier) {
    return frame - earlier <= STEP_FRAMES + 1
        && Math.abs(pitchAfter(frame) - pitch.of(Math.min(frame - 1, Math.round(earlier)), frame))
            < LEAST_STEP_SEMITONES;
  }

  /** In fractional frames: the peak's centre, drawn towards the middle of a step in the curve. */
  double time(long frame, PitchTrack track) {
    double total = 0;
    double moment = 0;
    for (int distance = -CENTRE_FRAMES; distance <= CENTRE_FRAMES; distance++) {
      total += evidence.onset(frame + distance);
      moment += evidence.onset(frame + distance) * distance;
    }
    double centre = frame + moment / total;
    double before = pitchBefore(frame);
    double step = pitchAfter(frame) - before;
    double middle = frame + STEP_FRAMES + 0.5;
    for (long near = frame - STEP_FRAMES; near <= frame + STEP_FRAMES; near++) {
      if (!track.voiced(near) || Math.abs(step) < LEAST_STEP_SEMITONES) {
        return centre;
      }
      middle -= Math.max(0, Math.min(1, (track.pitch(near) - before) / step));
    }
    return centre + decisions.of(Constant.ONSET_STEP_PULL) * (middle - centre);
  }

  private double pitchBefore(long frame) {
    return pitch.of(frame - AHEAD_FRAMES, frame - GLIDE_FRAMES);
  }

  private double pitchAfter(long frame) {
    long until = Math.min(frame + AHEAD_FRAMES, evidence.end());
    return pitch.of(Math.min(frame + GLIDE_FRAMES, until - 1), until);
  }
}
