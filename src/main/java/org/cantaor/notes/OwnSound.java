package org.cantaor.notes;

import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;

/**
 * Suspects that the live note is held by nothing but the synth that plays it, heard through the
 * microphone. What a synth sounds like is not known, so the proof is to let go and listen.
 */
final class OwnSound {
  private static final int SPAN_FRAMES = 40;

  // From one span to the next. A synth's vibrato or chorus averages out, and a voice wanders more.
  private static final double STILL_SEMITONES = 0.03;
  private static final double STILL_DB = 0.5;

  private static final double ON_KEY_SEMITONES = 0.1;

  /** The singer who began the note was louder than what is left, or not on its key. */
  private static final double QUIETER_DB = 6;

  private static final double OFF_KEY_SEMITONES = 0.5;

  /** Longer than any breath. By then even a note that is not in doubt is tried. */
  private static final int LONGEST_FRAMES = 3000;

  private final PitchTrack track;
  private int frames;
  private double pitchSum;
  private double levelSum;
  private double lastPitch;
  private double lastDb;
  private double loudestDb;
  private double sentPitch;
  private int stillSpans;

  OwnSound(PitchTrack track) {
    this.track = track;
  }

  /** A note-on has left, for a voice on this pitch. */
  void hearNoteOn(double pitch, boolean afterRest, boolean sameKey) {
    if (afterRest || !sameKey) {
      frames = 0;
      pitchSum = 0;
      levelSum = 0;
      stillSpans = 0;
      sentPitch = pitch;
    }
    if (afterRest) {
      loudestDb = LevelMeter.SILENCE_DB;
    }
  }

  /** Takes each frame for which the note sounds. The synth plays {@code synthPitch}. */
  boolean suspects(long frame, double synthPitch) {
    pitchSum += track.pitch(frame);
    levelSum += track.levelDb(frame);
    if (++frames % SPAN_FRAMES != 0) {
      return false;
    }
    double pitch = pitchSum / SPAN_FRAMES;
    double db = levelSum / SPAN_FRAMES;
    boolean still =
        frames > SPAN_FRAMES
            && Math.abs(pitch - lastPitch) < STILL_SEMITONES
            && Math.abs(db - lastDb) < STILL_DB;
    stillSpans = still ? stillSpans + 1 : 0;
    loudestDb = Math.max(loudestDb, db);
    lastPitch = pitch;
    lastDb = db;
    pitchSum = 0;
    levelSum = 0;
    boolean changed =
        db < loudestDb - QUIETER_DB || Math.abs(pitch - sentPitch) > OFF_KEY_SEMITONES;
    // With pitch bend the synth is wherever the voice left it, so that takes longer to tell.
    int needed = Math.abs(pitch - synthPitch) < ON_KEY_SEMITONES ? 2 : 4;
    return (changed && stillSpans >= needed) || frames >= LONGEST_FRAMES;
  }
}
