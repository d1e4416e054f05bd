package org.cantaor.notes.neural;

import org.cantaor.dsp.FrameClock;
import org.cantaor.notes.NoteOutput;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NoteEvidence;

/**
 * Passes on the final notes that are sung. It leaves out talk, and the lone faint note that a strum
 * can make. A note in doubt waits for what follows it.
 */
final class SingingFilter {
  private static final int WAIT_FRAMES = 120;
  private static final double TALK_BEFORE_FRAMES = 400;

  /** Below this belief in speech a note need not wait. */
  private static final double SURELY_SUNG_BELIEF = 0.15;

  private static final double COMPANY_FRAMES = 100;

  private static final int LONGEST_LOOK_FRAMES = PitchTrack.CAPACITY_FRAMES / 2;
  private static final int CAPACITY = WAIT_FRAMES;

  private final Decisions decisions;
  private final NoteEvidence evidence;
  private final PitchTrack track;
  private final KeyGrid grid;
  private final NoteOutput output;
  private final double[] starts = new double[CAPACITY];
  private final double[] ends = new double[CAPACITY];
  private final double[] pitches = new double[CAPACITY];
  private int first;
  private int waiting;

  SingingFilter(
      NoteEvidence evidence,
      PitchTrack track,
      KeyGrid grid,
      NoteOutput output,
      Decisions decisions) {
    this.decisions = decisions;
    this.evidence = evidence;
    this.track = track;
    this.grid = grid;
    this.output = output;
  }

  /** Its bounds are in frames. */
  void add(double start, double end, double pitch) {
    int slot = (first + waiting++) % CAPACITY;
    starts[slot] = start;
    ends[slot] = end;
    pitches[slot] = pitch;
    while (waiting > 0 && talk() < SURELY_SUNG_BELIEF && !isStray()) {
      decide();
    }
  }

  void advance() {
    while (waiting > 0 && ends[first] + WAIT_FRAMES <= track.settledEnd()) {
      decide();
    }
  }

  void finish() {
    while (waiting > 0) {
      decide();
    }
  }

  private void decide() {
    boolean sung =
        1 - talk()
            >= Sensitivity.threshold(1 - decisions.of(Constant.TALK_BELIEF), output.settings());
    if (sung && !isStray()) {
      int key = grid.keyOf(pitches[first]);
      output.settle(starts[first], ends[first], key, pitches[first]);
      grid.count(key, FrameClock.seconds(ends[first] - starts[first]));
    }
    first = (first + 1) % CAPACITY;
    waiting--;
  }

  /** The belief in speech, over the voice around the oldest waiting note: the nearer, the more. */
  private double talk() {
    double speech = 0;
    double voice = Double.MIN_NORMAL;
    long until = bounded(ends[first] + WAIT_FRAMES);
    for (long frame = bounded(starts[first] - TALK_BEFORE_FRAMES); frame < until; frame++) {
      double away = Math.max(0, Math.max(starts[first] - frame, frame - ends[first]));
      double distance = away / decisions.of(Constant.TALK_FADING_FRAMES);
      double weight = track.voicing(frame) / (1 + distance * distance);
      speech += weight * evidence.speech(frame);
      voice += weight;
    }
    return speech / voice;
  }

  private boolean isStray() {
    double peak = 0;
    for (long frame = bounded(starts[first]); frame < bounded(ends[first]); frame++) {
      peak = Math.max(peak, evidence.sounding(frame));
    }
    double company = 0;
    long until = bounded(ends[first] + COMPANY_FRAMES);
    for (long frame = bounded(starts[first] - COMPANY_FRAMES); frame < until; frame++) {
      double sure = Math.max(0, 2 * evidence.sounding(frame) - 1);
      company += sure * (1 + decisions.of(Constant.COMPANY_PER_ONSET) * evidence.onset(frame));
    }
    return company < decisions.of(Constant.COMPANY_NEEDED)
        && peak < Sensitivity.threshold(decisions.of(Constant.CLEAR_BELIEF), output.settings());
  }

  private long bounded(double frame) {
    long oldest = Math.max(0, track.settledEnd() - LONGEST_LOOK_FRAMES);
    return Math.max(oldest, Math.min(track.settledEnd(), Math.round(frame)));
  }
}
