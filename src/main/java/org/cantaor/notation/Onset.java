package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import org.cantaor.music.Note;

/**
 * What the search for a rhythm needs to know of a note.
 *
 * @param rest seconds of silence before it
 * @param logFree the log density of the time since the last onset, if there is no beat
 * @param logOrnament the log probability that it has no place of its own in the rhythm
 * @param logPlaced the log probability that it has one
 */
record Onset(
    int index, double seconds, double rest, double logFree, double logOrnament, double logPlaced) {
  private static final int NEIGHBOURS = 24;
  private static final double KERNEL_WIDTH = 0.35;
  private static final double BROAD_WIDTH = 1.1;
  private static final double BROAD_NEIGHBOURS = 4;
  private static final double USUAL_STEP_SECONDS = 0.35;
  private static final double SHORTEST_STEP_SECONDS = 0.01;

  private static final double QUICK_SECONDS = 0.11;
  private static final double ORNAMENTS_AMONG_QUICK = 0.4;
  private static final double ORNAMENTS_AMONG_JOINED = 0.04;
  private static final double ORNAMENTS_AMONG_OTHERS = 0.01;
  private static final double JOINED_SECONDS = 0.015;

  static List<Onset> of(List<Note> notes) {
    double[] logSteps = new double[notes.size()];
    for (int at = 1; at < logSteps.length; at++) {
      logSteps[at] = Math.log(step(notes, at));
    }
    List<Onset> onsets = new ArrayList<>();
    for (int at = 0; at < logSteps.length; at++) {
      Note note = notes.get(at);
      double rest = at == 0 ? Double.POSITIVE_INFINITY : note.onset() - notes.get(at - 1).offset();
      double usual = rest < JOINED_SECONDS ? ORNAMENTS_AMONG_JOINED : ORNAMENTS_AMONG_OTHERS;
      double shortest = Math.min(step(notes, at), step(notes, at + 1));
      double ornament = usual + ORNAMENTS_AMONG_QUICK / (1 + Math.pow(shortest / QUICK_SECONDS, 6));
      onsets.add(
          new Onset(
              at,
              note.onset(),
              rest,
              logFree(logSteps, at),
              Math.log(ornament),
              Math.log(1 - ornament)));
    }
    return onsets;
  }

  private static double step(List<Note> notes, int to) {
    return to == 0 || to == notes.size()
        ? Double.POSITIVE_INFINITY
        : Math.max(SHORTEST_STEP_SECONDS, notes.get(to).onset() - notes.get(to - 1).onset());
  }

  /** Free singing has long and short notes like those around them, but in no exact proportion. */
  private static double logFree(double[] logSteps, int at) {
    double sum =
        BROAD_NEIGHBOURS * normal(logSteps[at] - Math.log(USUAL_STEP_SECONDS), BROAD_WIDTH);
    double count = BROAD_NEIGHBOURS;
    int end = Math.min(logSteps.length, at + NEIGHBOURS + 1);
    for (int other = Math.max(1, at - NEIGHBOURS); other < end; other++) {
      if (other != at) {
        sum += normal(logSteps[at] - logSteps[other], KERNEL_WIDTH);
        count++;
      }
    }
    return Math.log(sum / count) - logSteps[at];
  }

  private static double normal(double distance, double width) {
    return Math.exp(-0.5 * distance * distance / (width * width)) / width / Math.sqrt(2 * Math.PI);
  }
}
