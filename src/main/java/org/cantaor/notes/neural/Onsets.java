package org.cantaor.notes.neural;

import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.neural.NoteEvidence;

/** Peaks of the network's belief in an onset, helped by a step in the pitch curve itself. */
final class Onsets {
  /** How far past a frame its evidence counts. */
  static final int AHEAD_FRAMES = 10;

  /** Lower peaks are noise, which is not worth a look at the curve. */
  private static final double FAINTEST_PEAK = 0.05;
  private static final int GLIDE_FRAMES = 2;
  private static final int CENTRE_FRAMES = 2;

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
    double before = pitch.of(frame - AHEAD_FRAMES, frame - GLIDE_FRAMES);
    long until = Math.min(frame + AHEAD_FRAMES, evidence.end());
    double after = pitch.of(Math.min(frame + GLIDE_FRAMES, until - 1), until);
    double step = Math.min(1, Math.abs(after - before));
    return belief + decisions.of(Constant.ONSET_STEP_WEIGHT) * step >= Sensitivity.threshold(decisions.of(Constant.ONSET_BELIEF), settings);
  }

  /** The peak's centre, in fractional frames. */
  double centre(long frame) {
    double total = 0;
    double moment = 0;
    for (int distance = -CENTRE_FRAMES; distance <= CENTRE_FRAMES; distance++) {
      total += evidence.onset(frame + distance);
      moment += evidence.onset(frame + distance) * distance;
    }
    return frame + moment / total;
  }
}
