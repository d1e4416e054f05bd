package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import org.cantaor.music.Note;

/**
 * What the search for a rhythm needs to know of a note.
 *
 * @param rest seconds of silence before it
 * @param florid from 0 where the singing around it is syllabic and even, to 1 where it is
 *     melismatic, or mixes very long and very short notes
 * @param logFree the log density of the time since the last onset, if there is no beat
 * @param logOrnament the log probability that it has no place of its own in the rhythm
 * @param logPlaced the log probability that it has one
 */
record Onset(
    int index,
    double seconds,
    double rest,
    double florid,
    double logFree,
    double logOrnament,
    double logPlaced) {
  private static final int NEIGHBOURS = 24;
  private static final double KERNEL_WIDTH = 0.35;
  private static final double BROAD_WIDTH = 1.1;
  private static final double BROAD_NEIGHBOURS = 4;
  private static final double USUAL_STEP_SECONDS = 0.35;
  private static final double SHORTEST_STEP_SECONDS = 0.01;

  /** A note that is joined to a short one is often the top of a scoop, which began the syllable. */
  private static final double SCOOP_SECONDS = 0.15;

  private static final double ORNAMENTS_AFTER_SCOOP = 0.6;
  private static final double QUICK_SECONDS = 0.08;
  private static final double ORNAMENTS_AMONG_QUICK = 0.25;
  private static final double ORNAMENTS_AMONG_JOINED = 0.08;
  private static final double ORNAMENTS_AMONG_OTHERS = 0.015;
  private static final double ORNAMENTS_IF_PLAIN = 0.15;
  private static final double JOINED_SECONDS = 0.005;

  /** A vowel comes late by this share of the consonant before it. */
  private static final double LATE_PER_SILENCE = 0.1;

  private static final double LONGEST_CONSONANT_SECONDS = 0.12;

  private static final double REPOSE_STEPS = 1.4;

  /** The share of notes that run on from a short one, in one syllable. */
  private static final double PLAIN_MELISMA = 0.42;

  private static final double MELISMA_RANGE = 0.35;
  private static final double RUN_SECONDS = 0.3;
  private static final double TURN_WEIGHT = 3;

  /** The deviation of the logarithm of the time from note to note. */
  private static final double PLAIN_SPREAD = 0.5;

  private static final double SPREAD_RANGE = 0.2;

  static List<Onset> of(List<Note> notes) {
    double[] logSteps = new double[notes.size()];
    for (int at = 1; at < logSteps.length; at++) {
      logSteps[at] = Math.log(step(notes, at));
    }
    List<Onset> onsets = new ArrayList<>();
    for (int at = 0; at < logSteps.length; at++) {
      Note note = notes.get(at);
      double rest = restBefore(notes, at);
      boolean joined = rest < JOINED_SECONDS;
      double afterScoop =
          ORNAMENTS_AFTER_SCOOP / (1 + Math.pow(step(notes, at) / SCOOP_SECONDS, 4));
      double usual = joined ? ORNAMENTS_AMONG_JOINED + afterScoop : ORNAMENTS_AMONG_OTHERS;
      double shortest = Math.min(step(notes, at), step(notes, at + 1));
      double florid = florid(notes, logSteps, at);
      double ornament =
          (usual + ORNAMENTS_AMONG_QUICK / (1 + Math.pow(shortest / QUICK_SECONDS, 6)))
              * (ORNAMENTS_IF_PLAIN + florid * (1 - ORNAMENTS_IF_PLAIN));
      onsets.add(
          new Onset(
              at,
              note.onset()
                  - LATE_PER_SILENCE * Math.max(0, Math.min(LONGEST_CONSONANT_SECONDS, rest)),
              rest,
              florid,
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

  private static double florid(List<Note> notes, double[] logSteps, int at) {
    int from = Math.max(1, at - NEIGHBOURS);
    int end = Math.min(notes.size(), at + NEIGHBOURS + 1);
    double runOn = 0;
    double sung = 0;
    double sum = 0;
    double squares = 0;
    for (int other = from; other < end; other++) {
      double rest = notes.get(other).onset() - notes.get(other - 1).offset();
      if (runsOn(notes, other)) {
        runOn += turnsBack(notes, other) ? TURN_WEIGHT : 1;
      }
      if (rest < PhraseWriter.BREATH_SECONDS) {
        sung++;
        sum += logSteps[other];
        squares += logSteps[other] * logSteps[other];
      }
    }
    if (sung == 0) {
      return 0;
    }
    double spread = Math.sqrt(Math.max(0, squares / sung - Math.pow(sum / sung, 2)));
    double melismatic = (runOn / sung - PLAIN_MELISMA) / MELISMA_RANGE;
    double uneven = (spread - PLAIN_SPREAD) / SPREAD_RANGE;
    return Math.min(1, Math.max(0, melismatic) + Math.max(0, uneven));
  }

  private static boolean runsOn(List<Note> notes, int at) {
    return restBefore(notes, at) < JOINED_SECONDS && step(notes, at) < RUN_SECONDS;
  }

  /** To the pitch that it has just left, as a turn or a mordent does. */
  private static boolean turnsBack(List<Note> notes, int at) {
    return restBefore(notes, at - 1) < JOINED_SECONDS
        && notes.get(at).key() != notes.get(at - 1).key()
        && Math.abs(notes.get(at).pitch() - notes.get(at - 2).pitch()) < 0.7;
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

  /** Whether a phrase may have ended before a note: with a breath, or on a long note. */
  static boolean followsRepose(List<Note> notes, int at) {
    int from = Math.max(0, at - NEIGHBOURS / 2);
    double usual = (notes.get(at).onset() - notes.get(from).onset()) / (at - from);
    return restBefore(notes, at) > LONGEST_CONSONANT_SECONDS
        || step(notes, at) > REPOSE_STEPS * usual;
  }

  /** In seconds. It is endless before the first note. */
  static double restBefore(List<Note> notes, int at) {
    return at == 0 ? Double.POSITIVE_INFINITY : notes.get(at).onset() - notes.get(at - 1).offset();
  }
}
