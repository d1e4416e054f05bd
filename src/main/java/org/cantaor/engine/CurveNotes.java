package org.cantaor.engine;

import java.util.ArrayList;
import java.util.List;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Note;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteOutput;
import org.cantaor.notes.NoteSettings;
import org.cantaor.notes.Segmenter;
import org.cantaor.notes.dp.DpSegmenter;
import org.cantaor.voice.KnownPitch;
import org.cantaor.voice.LevelMeter;
import org.cantaor.voice.PitchTrack;

/** The notes of a pitch curve, without its audio, by the {@code dp} segmenter. */
public final class CurveNotes {
  private CurveNotes() {}

  /**
   * Finds them all at once.
   *
   * @param levelsDb each frame's level, which tells repeated notes apart and gives velocities; or
   *     an empty array
   */
  public static List<Note> find(KnownPitch curve, float[] levelsDb, NoteSettings settings) {
    List<Note> notes = new ArrayList<>();
    PerformanceListener collector =
        new PerformanceListener() {
          @Override
          public void settledNote(
              double onset, double offset, int key, double pitch, int velocity, double cents) {
            notes.add(new Note(onset, offset, key, pitch, velocity));
          }
        };
    PitchTrack track = new PitchTrack();
    NoteOutput output = new NoteOutput(track, settings, collector);
    output.endInput(FrameClock.seconds(curve.frames()));
    output.endLiveNotes(0);
    Segmenter segmenter = new DpSegmenter(track, output);
    for (int frame = 0; frame <= curve.frames(); frame++) {
      curve.appendTo(track);
      double levelDb = levelsDb.length == 0 ? 0 : levelsDb[Math.min(frame, levelsDb.length - 1)];
      track.describe(frame, Math.max(LevelMeter.SILENCE_DB, levelDb), 0);
      segmenter.advance();
    }
    segmenter.finish();
    return notes;
  }
}
