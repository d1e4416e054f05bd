package org.cantaor.notation;

import java.util.Map;

/**
 * How likely a written rhythm is: at each point of the grid, the odds that the next note starts
 * there. It is a metrical Markov model (Raphael 2002) in logistic form, which lets it also expect
 * what was sung one, two and four bars before.
 */
@SuppressWarnings("EnumOrdinal") // The statistics are tables in the order of the enums.
final class RhythmModel {
  static final int FEATURES = 6;

  private static final int LEVELS = Grid.Level.values().length;
  private static final int DISTANCES = 28;
  private static final int VALUES = 9;
  private static final int USES = 6;

  private static final int BY_DISTANCE = Grid.PLACES;
  private static final int BY_SLOT = BY_DISTANCE + Grid.PLACES * DISTANCES;
  private static final int BY_ECHO = BY_SLOT + 12 * 3 * DISTANCES;
  private static final int BY_VALUE = BY_ECHO + 2 * LEVELS * 27;
  private static final int BY_USE = BY_VALUE + 2 * LEVELS * VALUES * 3;
  static final int WEIGHTS = BY_USE + 2 * LEVELS * USES * 3;

  private static final int STEPS_PER_LOGIT = 32;
  private static final int LARGEST_LOGIT = 12;
  private static final double[] SOFTPLUS = new double[2 * LARGEST_LOGIT * STEPS_PER_LOGIT + 1];

  static {
    for (int at = 0; at < SOFTPLUS.length; at++) {
      SOFTPLUS[at] = Math.log1p(Math.exp((double) at / STEPS_PER_LOGIT - LARGEST_LOGIT));
    }
  }

  private final double[] weights;
  private final double[] first;
  private final double[] last;

  RhythmModel(Map<String, double[]> statistics) {
    weights = Statistics.row(statistics, "rhythm.weights");
    first = Statistics.row(statistics, "rhythm.first");
    last = Statistics.row(statistics, "rhythm.last");
  }

  /** A beat is divided in two or in three, never both. */
  static boolean allows(Grid.Point from, Grid.Point to, int ticks) {
    return ticks >= to.inBeat()
        || (from.level() == Grid.Level.TRIPLET) == (to.level() == Grid.Level.TRIPLET);
  }

  /** The weights that bear on a note at a point, so many points and ticks after the latest. */
  static void features(Grid grid, Figure figure, int index, int steps, int ticks, int[] into) {
    Grid.Point point = grid.points[index];
    int distance = ticks <= 24 ? ticks - 1 : Math.min(DISTANCES - 1, 22 + (ticks - 1) / 12);
    int level = (grid.style == Style.POP ? LEVELS : 0) + point.level().ordinal();
    int cycle = grid.points.length;
    int echo =
        figure.sungAt(cycle - steps) * 9
            + figure.sungAt(2 * cycle - steps) * 3
            + figure.sungAt(4 * cycle - steps);
    int value = Math.min(VALUES - 1, (figure.value() + 2) / Beat.SIXTEENTH);
    int used =
        steps > Long.SIZE ? 0 : Long.bitCount(figure.recent() << (steps - 1) & grid.peers[index]);
    int use = Math.min(USES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(used));
    into[0] = point.place();
    into[1] = BY_DISTANCE + point.place() * DISTANCES + distance;
    into[2] = BY_SLOT + (point.slot() * 3 + point.beatLevel().ordinal()) * DISTANCES + distance;
    into[3] = BY_ECHO + level * 27 + echo;
    into[4] = BY_VALUE + (level * VALUES + value) * 3 + Integer.signum(ticks - figure.value()) + 1;
    into[5] = BY_USE + (level * USES + use) * 3 + Math.min(2, figure.known() / 20);
  }

  double logOdds(int[] features) {
    double sum = 0;
    for (int feature : features) {
      sum += weights[feature];
    }
    return Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, sum));
  }

  /** The log probability that no note starts where one has these log odds. */
  static double logSilent(double logOdds) {
    return -SOFTPLUS[(int) ((logOdds + LARGEST_LOGIT) * STEPS_PER_LOGIT + 0.5)];
  }

  /** The log probability that a song starts at each point of a grid. */
  double[] logFirst(Grid grid) {
    double sum = 0;
    for (Grid.Point point : grid.points) {
      sum += first[point.place()];
    }
    double[] logs = new double[grid.points.length];
    for (int at = 0; at < logs.length; at++) {
      logs[at] = Math.log(first[grid.points[at].place()] / sum);
    }
    return logs;
  }

  /** The log of how much likelier a song's last note is to stand here than any other note. */
  double logLast(Grid.Point point) {
    return last[point.place()];
  }
}
