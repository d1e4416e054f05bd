package org.cantaor.notes.neural;

import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NewestNote;

/** The key most likely to be right for the newest note, and how likely that is. */
final class KeyChoice {
  /** A key this near to the sung pitch does not sound wrong, though another is nearer. */
  private static final double TOLERANCE_SEMITONES = 0.7;

  private static final double EDGE_SEMITONES = 0.6;
  private static final double CANDIDATE_SEMITONES = 1.0 / 3;
  private static final double TOLERANCE_WEIGHT = 0.5;
  private static final double FAMILIARITY_WEIGHT = 0.3;
  private static final double FAMILIARITY_LEAD = 0.58;

  /** A voice that has stayed within so little for so long shows its key by its mean pitch. */
  private static final double STEADY_SEMITONES = 0.35;

  private static final int STEADY_FRAMES = 9;
  private static final double STEADY_WEIGHT = 0.4;

  private final PitchTrack track;
  private final NewestNote note;
  private final KeyGrid grid;
  private int key;
  private double belief;

  KeyChoice(NewestNote note, PitchTrack track, KeyGrid grid) {
    this.track = track;
    this.note = note;
    this.grid = grid;
  }

  void update() {
    double best = -1;
    int steadyKey = steadyKey();
    int last = grid.keyOf(note.candidatePitch(NewestNote.CANDIDATES - 1));
    for (int other = grid.keyOf(note.candidatePitch(0)); other <= last; other++) {
      double near = beliefNear(other);
      double score =
          beliefWithin(other)
              + near * (TOLERANCE_WEIGHT + FAMILIARITY_WEIGHT * grid.familiarity(other))
              + (other == steadyKey && !isUnexpected(other) ? STEADY_WEIGHT * near : 0);
      if (score > best) {
        best = score;
        key = other;
        belief = near;
      }
    }
  }

  int key() {
    return key;
  }

  /** That {@link #key} will not sound wrong. */
  double belief() {
    return belief;
  }

  /** Whether a key has hardly been sung, while one beside it has. */
  boolean isUnexpected(int someKey) {
    double neighbours = Math.max(grid.familiarity(someKey - 1), grid.familiarity(someKey + 1));
    return neighbours > grid.familiarity(someKey) + FAMILIARITY_LEAD;
  }

  /** That the final note will have this very key. */
  double beliefWithin(int someKey) {
    double low = grid.borderAbove(someKey - 1);
    double high = grid.borderAbove(someKey);
    return beliefAround((low + high) / 2, (high - low) / 2, CANDIDATE_SEMITONES);
  }

  /** That this key will not sound wrong. */
  double beliefNear(int someKey) {
    return beliefAround(grid.pitchOf(someKey), TOLERANCE_SEMITONES, EDGE_SEMITONES);
  }

  /** The pitch to expect, if the key is right. */
  double pitch() {
    double centre = grid.pitchOf(key);
    double moment = 0;
    for (int i = 0; i < NewestNote.CANDIDATES; i++) {
      moment +=
          share(i, centre, TOLERANCE_SEMITONES, EDGE_SEMITONES) * (note.candidatePitch(i) - centre);
    }
    return belief > 0 ? centre + moment / belief : centre;
  }

  /** -1 while the voice moves. */
  private int steadyKey() {
    double sum = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (long frame = track.end() - STEADY_FRAMES; frame < track.end(); frame++) {
      sum += track.pitch(frame);
      lowest = Math.min(lowest, track.pitch(frame));
      highest = Math.max(highest, track.pitch(frame));
    }
    return highest - lowest < STEADY_SEMITONES ? grid.keyOf(sum / STEADY_FRAMES) : -1;
  }

  private double beliefAround(double pitch, double reach, double edge) {
    double sum = 0;
    int nearest = note.nearestCandidate(pitch);
    int last = Math.min(NewestNote.CANDIDATES - 1, nearest + 3);
    for (int i = Math.max(0, nearest - 3); i <= last; i++) {
      sum += share(i, pitch, reach, edge);
    }
    return sum;
  }

  private double share(int candidate, double pitch, double reach, double edge) {
    double fit = 0.5 + (reach - Math.abs(note.candidatePitch(candidate) - pitch)) / edge;
    return fit <= 0 ? 0 : note.candidateBelief(candidate) * (fit < 1 ? fit : 1);
  }
}
