package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The beam of a search: the best reading of each state, and of those only the best few. */
final class Shortlist {
  private static final int WIDTH = 120;
  private static final double DEPTH = 11;

  private final Map<Long, Reading> byState = new LinkedHashMap<>();
  private double best = Double.NEGATIVE_INFINITY;

  boolean wants(double score) {
    return score > best - DEPTH;
  }

  void offer(Reading reading) {
    if (wants(reading.score())) {
      best = Math.max(best, reading.score());
      byState.merge(
          reading.state(), reading, (old, other) -> other.score() > old.score() ? other : old);
    }
  }

  double best() {
    return best;
  }

  /** Moves the survivors to a list, and starts afresh. */
  List<Reading> drain(double floor) {
    double least = Math.max(floor, best - DEPTH);
    if (byState.size() > WIDTH) {
      double[] scores = new double[byState.size()];
      int count = 0;
      for (Reading reading : byState.values()) {
        scores[count++] = reading.score();
      }
      Arrays.sort(scores);
      least = Math.max(least, scores[count - WIDTH]);
    }
    List<Reading> kept = new ArrayList<>();
    for (Reading reading : byState.values()) {
      if (reading.score() == best && best >= least) {
        kept.add(0, reading); // Extended first, it lets the next shortlist refuse early.
      } else if (reading.score() >= least) {
        kept.add(reading);
      }
    }
    byState.clear();
    best = Double.NEGATIVE_INFINITY;
    return kept;
  }
}
