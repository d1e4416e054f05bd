package org.cantaor.notes.neural;

import org.cantaor.dsp.FrameClock;
import org.cantaor.voice.neural.NoteEvidence;

/**
 * The latest note of which there is any hindsight, which comes 90 ms after the sound. It is the one
 * being sung, or the one before that. When another begins, it goes into the song's memory.
 */
final class LastNote {
  private static final int PEAK_FRAMES = 2;
  private static final int FRAMES_PER_LOOK = 3;
  private static final int LONGEST_LOOK_FRAMES = 150;

  private final NoteEvidence evidence;
  private final SongMemory song;
  private final NotePitch notePitch;
  private final double onsetBelief;
  private final double soundingBelief;
  private final double shortestFrames;
  private long start;
  private long end;
  private double pitch;

  LastNote(NoteEvidence evidence, SongMemory song, Decisions decisions) {
    this.evidence = evidence;
    this.song = song;
    notePitch = new NotePitch(evidence, decisions);
    onsetBelief = decisions.of(Constant.ONSET_BELIEF);
    soundingBelief = decisions.of(Constant.SOUNDING_BELIEF);
    shortestFrames = decisions.of(Constant.ONSET_SPACING_FRAMES);
  }

  /** Once a hop. */
  void advance() {
    long frame = evidence.end() - 1 - PEAK_FRAMES;
    if (frame < 0 || evidence.sounding(frame + PEAK_FRAMES) < soundingBelief) {
      return;
    }
    if (frame - end > shortestFrames || (frame - start > shortestFrames && isOnset(frame))) {
      if (end - start > shortestFrames) {
        song.add(pitch, FrameClock.seconds((double) (end - start)));
      }
      start = frame;
    }
    end = frame + 1;
    if ((frame - start) % FRAMES_PER_LOOK == 0) {
      pitch = notePitch.of(Math.max(start, end - LONGEST_LOOK_FRAMES), evidence.end());
      song.expectAfter(pitch);
    }
  }

  /** 0 before the first note. */
  double pitch() {
    return pitch;
  }

  long frames() {
    return end - start;
  }

  long framesSinceEnd() {
    return Math.max(0, evidence.end() - PEAK_FRAMES - end);
  }

  private boolean isOnset(long frame) {
    double belief = evidence.onset(frame);
    return belief >= onsetBelief && belief >= evidence.onset(frame + 1);
  }
}
