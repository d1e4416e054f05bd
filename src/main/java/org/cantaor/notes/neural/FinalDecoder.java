package org.cantaor.notes.neural;

import org.cantaor.notes.NoteOutput;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NoteEvidence;

/**
 * The final notes. One opens at an onset, or where singing is found without one, and ends where the
 * belief that it sounds, summed from its start, is greatest.
 */
final class FinalDecoder {

  /** A final note is due within 2 s of its end. */
  private static final double LONGEST_GAP_FRAMES = 100;

  private final Decisions decisions;
  private final NoteEvidence evidence;
  private final PitchTrack track;
  private final SingingFilter notes;
  private final NoteOutput output;
  private final NotePitch pitch;
  private final Onsets onsets;
  private long frame;
  private boolean open;
  private boolean hasOnset;
  private double start;
  private double support;
  private long bestEnd;
  private double bestEndScore;
  private double bestEndSupport;

  FinalDecoder(
      NoteEvidence evidence,
      PitchTrack track,
      KeyGrid grid,
      NoteOutput output,
      Decisions decisions) {
    this.decisions = decisions;
    notes = new SingingFilter(evidence, track, grid, output, decisions);
    this.evidence = evidence;
    this.track = track;
    this.output = output;
    pitch = new NotePitch(evidence, decisions);
    onsets = new Onsets(evidence, pitch, decisions);
  }

  void advance() {
    for (; frame + Onsets.AHEAD_FRAMES < track.settledEnd(); frame++) {
      double score = support + decisions.of(Constant.OFFSET_WEIGHT) * evidence.offset(frame);
      if (open && score > bestEndScore) {
        bestEnd = frame;
        bestEndScore = score;
        bestEndSupport = support;
      }
      double gain = evidence.sounding(frame) - decisions.of(Constant.SOUNDING_BELIEF);
      if (onsets.at(frame, output.settings()) && !(open && onsets.repeats(frame, start))) {
        double centre = onsets.time(frame, track);
        close(centre);
        begin(centre, true);
      } else if (open) {
        if (support < bestEndSupport - decisions.of(Constant.GAP_SUPPORT)
            || frame - bestEnd > LONGEST_GAP_FRAMES) {
          close((double) frame);
        }
      } else if (gain > 0) {
        begin((double) frame, false);
      }
      support += gain;
    }
    notes.advance();
  }

  void finish() {
    close((double) frame);
    notes.finish();
  }

  private void begin(double onsetFrame, boolean atOnset) {
    open = true;
    hasOnset = atOnset;
    start = onsetFrame;
    support = 0;
    bestEnd = frame;
    bestEndScore = 0;
    bestEndSupport = 0;
  }

  private void close(double nextStart) {
    if (open
        && bestEndSupport
            >= decisions.of(hasOnset ? Constant.MIN_SUPPORT : Constant.MIN_SUPPORT_WITHOUT_ONSET)) {
      double notePitch = pitch.of(Math.round(start), bestEnd);
      double end = bestEnd + 1 >= frame ? nextStart : Math.min(nextStart, (double) bestEnd);
      notes.add(start, end, notePitch);
    }
    open = false;
  }
}
