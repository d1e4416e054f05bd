package org.cantaor.evaluate;

import java.util.List;
import java.util.Map;
import org.cantaor.music.Note;
import org.cantaor.music.Pitch;
import org.cantaor.text.PitchCurve;
import org.jspecify.annotations.Nullable;

/** A transcription held against itself, which needs no reference. Pools the clips added. */
final class AgreementMeasures {
  private static final double LONG_HELD_SECONDS = 0.7;
  private static final double JUMP_SEMITONES = 7;

  private double heldSeconds;
  private double agreedSeconds;
  private double longNotes;
  private double wrongLongNotes;
  private double noteCount;
  private double sungSeconds;
  private double curveSungSeconds;
  private double jumps;

  void judge(
      List<Note> notes, List<Note> live, @Nullable PitchCurve curve, Map<String, Double> figures) {
    AgreementMeasures clip = new AgreementMeasures();
    clip.count(notes, live, curve);
    clip.addPooledTo(figures);
    count(notes, live, curve);
  }

  void addPooledTo(Map<String, Double> figures) {
    if (heldSeconds == 0) {
      return;
    }
    figures.put("agreement.live_agrees", agreedSeconds / heldSeconds);
    figures.put("agreement.long_wrong", wrongLongNotes / Math.max(1, longNotes));
    if (curveSungSeconds > 0) {
      figures.put("agreement.jumps_per_min", 60 * jumps / curveSungSeconds);
    }
    figures.put("agreement.sung_s", sungSeconds);
    figures.put("agreement.notes_per_s", noteCount / sungSeconds);
  }

  private void count(List<Note> notes, List<Note> live, @Nullable PitchCurve curve) {
    HeldTime held = new HeldTime(notes, live, (settled, sent) -> settled.key() == sent.key());
    heldSeconds += held.seconds();
    agreedSeconds += held.coveredSeconds();
    for (int note = 0; note < notes.size(); note++) {
      if (held.seconds(note) > LONG_HELD_SECONDS) {
        longNotes++;
        wrongLongNotes += held.coveredSeconds(note) < held.seconds(note) / 2 ? 1 : 0;
      }
    }
    double sung = notes.stream().mapToDouble(Note::duration).sum();
    noteCount += notes.size();
    sungSeconds += sung;
    if (curve != null) {
      curveSungSeconds += sung;
      countJumps(curve.hz());
    }
  }

  private void countJumps(double[] hz) {
    for (int frame = 1; frame < hz.length; frame++) {
      if (hz[frame] > 0
          && hz[frame - 1] > 0
          && Math.abs(Pitch.fromHz(hz[frame]) - Pitch.fromHz(hz[frame - 1])) > JUMP_SEMITONES) {
        jumps++;
      }
    }
  }
}
