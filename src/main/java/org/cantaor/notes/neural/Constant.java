package org.cantaor.notes.neural;

/**
 * The constants of both streams, each with the range in which scripts/learn-decisions looks for its
 * value. {@link Decisions} has the values.
 */
enum Constant {
  /** The belief in an onset, with the step's share, that starts a note. */
  ONSET_BELIEF(0.35, 0.55),
  /** What a step of a semitone or more in the curve adds to that belief. */
  ONSET_STEP_WEIGHT(0, 0.3),
  /** How far an onset is drawn from its peak to the middle of that step. */
  ONSET_STEP_PULL(0.25, 0.5),
  /** An onset is the highest peak within so many frames. */
  ONSET_SPACING_FRAMES(4, 7),
  /** A frame supports its note by as much as the belief that it sounds is above this. */
  SOUNDING_BELIEF(0.2, 0.4),
  OFFSET_WEIGHT(0, 6),
  /** The summed support must fall this far before a note is given up. */
  GAP_SUPPORT(1, 6),
  MIN_SUPPORT(1, 4),
  MIN_SUPPORT_WITHOUT_ONSET(3, 12),
  /** Frames within about so much of a note's pitch count towards it. */
  PITCH_WIDTH_SEMITONES(0.4, 1.2),

  /** Over this belief in speech a note is talk. */
  TALK_BELIEF(0.45, 0.75),
  /** How far around a note speech counts against it. */
  TALK_FADING_FRAMES(60, 200),
  /** The singing, in frames, that a note needs in and around it unless it is clear itself. */
  COMPANY_NEEDED(25, 80),
  /** The weight of a frame at an onset in that, so that short notes keep each other company. */
  COMPANY_PER_ONSET(0, 16),
  CLEAR_BELIEF(0.8, 0.98),

  /** How much of the way the keys go with a tuning that is only guessed. */
  FOLLOWED_TUNING_SHARE(0.8, 1),
  /** How far a border between two keys gives way to the one that has been sung more. */
  LEAN_SEMITONES(0.1, 0.2),
  /** A key that has been sung so long is half familiar. */
  FAMILIAR_SECONDS(0.4, 1.6),

  /** With less belief in a note, or less doubt, that move is not put to the live network. */
  LIVE_LEAST_BELIEF(0.05, 0.25),
  LIVE_LEAST_DOUBT(0.15, 0.45),
  /** Out of a long rest or by a wide leap, anything less is too often the guitar. */
  LIVE_ENTRY_BELIEF(0.8, 0.96),
  LIVE_ACCOMPANIED_ENTRY_BELIEF(0.91, 0.99),
  LIVE_LONG_REST_FRAMES(50, 250),
  LIVE_LEAP_SEMITONES(4, 10),
  /** With more to speak for it, a key is sent without asking: as a correction, or a new note. */
  LIVE_PLAINLY_WRONG(0.6, 0.9),
  LIVE_PLAINLY_NEW(0.82, 0.98),
  /** Under this belief of late there is surely no note, and this near to 1 there surely is. */
  LIVE_SILENT_BELIEF(0.002, 0.018),
  /** A voice that keeps to one direction so long is sliding, and the keys between are no notes. */
  LIVE_SLIDE_FRAMES(11, 23),

  /** Under a fixed delay, an onset this near to the last one sent is that same onset. */
  DELAYED_SAME_ONSET_FRAMES(3, 8),
  /** How far beyond its borders a note must turn out before its key is corrected. */
  DELAYED_WRONG_SEMITONES(0.1, 0.5),
  /** How much of a note must have been heard, and be still to come, for a correction. */
  DELAYED_CORRECTION_FRAMES(8, 40),
  /** Of the support that a note needs, what it may still gain in each frame not yet heard. */
  DELAYED_HOPE_PER_FRAME(0.1, 0.5);

  final double least;
  final double most;

  Constant(double least, double most) {
    this.least = least;
    this.most = most;
  }
}
