package org.cantaor.music;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds that a singer sinks or rises over a song. On one tuning the notes would then slip to the
 * neighbouring keys part of the way through, and the tune would lose its intervals.
 */
final class Drift {
  /** Tunings in a semitone. From note to note the tuning stays, or moves to a neighbour. */
  private static final int STEPS = 20;

  /** Of a move, where a note that is exactly in tune gains 1. */
  private static final double MOVE_COST = 0.5;

  private static final double LEAST_SEMITONES = 0.5;

  // A path can be found through any pitches, so it must fit this much better than one tuning.
  private static final double LEAST_LEAD = 10;
  private static final double LEAST_LEAD_PER_NOTE = 0.1;

  /** Undoing a true drift leaves fewer pitch classes in use: their entropy falls by this much. */
  private static final double LEAST_GAIN_NATS = 0.05;

  private Drift() {}

  /** By note, the tuning in semitones above 440 Hz, which starts within a quarter tone. */
  static Optional<double[]> in(List<Note> song) {
    double[] tunings = likeliestPath(song);
    double[] steadied = new double[tunings.length];
    Arrays.setAll(steadied, i -> song.get(i).pitch() - tunings[i]);
    double moves = 0;
    for (int i = 1; i < tunings.length; i++) {
      moves += Math.abs(tunings[i] - tunings[i - 1]) * STEPS;
    }
    double lead =
        fit(steadied) - MOVE_COST * moves - fit(song.stream().mapToDouble(Note::pitch).toArray());
    double gain =
        entropy(song.stream().mapToInt(Note::key).toArray())
            - entropy(Arrays.stream(steadied).mapToInt(pitch -> (int) Math.round(pitch)).toArray());
    boolean drifts =
        Math.abs(tunings[tunings.length - 1] - tunings[0]) >= LEAST_SEMITONES
            && lead >= LEAST_LEAD + LEAST_LEAD_PER_NOTE * tunings.length
            && gain >= LEAST_GAIN_NATS;
    return drifts ? Optional.of(tunings) : Optional.empty();
  }

  /** By the Viterbi algorithm. */
  private static double[] likeliestPath(List<Note> song) {
    byte[][] moves = new byte[song.size()][STEPS];
    double[] scores = new double[STEPS];
    for (int i = 0; i < song.size(); i++) {
      double[] before = scores.clone();
      for (int step = 0; step < STEPS; step++) {
        for (int move = -1; move <= 1; move += 2) {
          double score = before[Math.floorMod(step - move, STEPS)] - MOVE_COST;
          if (score > scores[step]) {
            scores[step] = score;
            moves[i][step] = (byte) move;
          }
        }
        scores[step] += Math.cos(2 * Math.PI * (song.get(i).pitch() - (double) step / STEPS));
      }
    }
    int step = IntStream.range(0, STEPS).reduce(0, (a, b) -> scores[b] > scores[a] ? b : a);
    double[] tunings = new double[song.size()];
    for (int i = song.size() - 1; i >= 0; i--) {
      tunings[i] = (double) step / STEPS;
      step -= moves[i][Math.floorMod(step, STEPS)];
    }
    double whole = Math.rint(tunings[0]);
    return Arrays.stream(tunings).map(tuning -> tuning - whole).toArray();
  }

  /** To the one tuning that suits them best. */
  private static double fit(double[] pitches) {
    return Math.hypot(
        Arrays.stream(pitches).map(pitch -> Math.cos(2 * Math.PI * pitch)).sum(),
        Arrays.stream(pitches).map(pitch -> Math.sin(2 * Math.PI * pitch)).sum());
  }

  private static double entropy(int[] keys) {
    double[] shares = new double[12];
    for (int key : keys) {
      shares[Math.floorMod(key, 12)] += 1.0 / keys.length;
    }
    return -Arrays.stream(shares).filter(share -> share > 0).map(p -> p * Math.log(p)).sum();
  }
}
