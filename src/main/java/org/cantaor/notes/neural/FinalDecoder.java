package org.cantaor.notes.neural;

import org.cantaor.notes.NoteOutput;
import org.cantaor.voice.PitchTrack;
import org.cantaor.voice.neural.NoteEvidence;

/**
 * The final notes. One opens at an onset, or where singing is found without one, and ends where the
 * belief that it sounds, summed from its start, is greatest.
 */
final class FinalDecoder {
  static final double SOUNDING_BELIEF = 0.5;
  private static final double OFFSET_WEIGHT = 3;

  /** The sum must fall this far before the note is given up. */
  static final double GAP_SUPPORT = 3;

  private static final double LONGEST_GAP_FRAMES = 100;
  static final double MIN_SUPPORT = 2;
  static final double MIN_SUPPORT_WITHOUT_ONSET = 7;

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

  FinalDecoder(NoteEvidence evidence, PitchTrack track, SingingFilter notes, NoteOutput output) {
    this.notes = notes;
    this.evidence = evidence;
    this.track = track;
    this.output = output;
    pitch = new NotePitch(evidence);
    onsets = new Onsets(evidence, pitch);
  }

  void advance() {
    for (; frame + Onsets.AHEAD_FRAMES < track.settledEnd(); frame++) {
      double score = support + OFFSET_WEIGHT * evidence.offset(frame);
      if (open && score > bestEndScore) {
        bestEnd = frame;
        bestEndScore = score;
        bestEndSupport = support;
      }
      double gain = evidence.sounding(frame) - SOUNDING_BELIEF;
      if (onsets.at(frame, output.settings())) {
        double centre = onsets.centre(frame);
        close(centre);
        begin(centre, true);
      } else if (open) {
        if (support < bestEndSupport - GAP_SUPPORT || frame - bestEnd > LONGEST_GAP_FRAMES) {
          close((double) frame);
        }
      } else if (gain > 0) {
        begin((double) frame, false);
      }
      support += gain;
    }
  }

  void finish() {
    close((double) frame);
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
    if (open && bestEndSupport >= (hasOnset ? MIN_SUPPORT : MIN_SUPPORT_WITHOUT_ONSET)) {
      double notePitch = pitch.of(Math.round(start), bestEnd);
      double end = bestEnd + 1 >= frame ? nextStart : Math.min(nextStart, (double) bestEnd);
      notes.add(start, end, notePitch);
    }
    open = false;
  }
}
