package org.cantaor.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cantaor.music.Note;

/** The figures of {@code evaluate}, for notes that are in no file. */
public final class NoteFigures {
  private NoteFigures() {}

  public static Map<String, Double> ofFinal(List<Note> reference, List<Note> notes) {
    Map<String, Double> figures = new HashMap<>();
    new MolinaMeasures(reference, notes, Tolerances.MIREX).addTo(figures);
    KeyMeasures.judge(reference, notes, "", List.of(50), figures);
    return figures;
  }

  public static Map<String, Double> ofLive(List<Note> reference, List<Note> live) {
    Map<String, Double> figures = new HashMap<>();
    KeyMeasures.judge(reference, live, "live_", List.of(50, 100), figures);
    return figures;
  }

  /** In semitones above 440 Hz: the grid on which these notes' keys would be judged. */
  public static double grid(List<Note> reference, List<Note> notes) {
    return KeyMeasures.onBestGrid(reference, notes).grid;
  }
}
