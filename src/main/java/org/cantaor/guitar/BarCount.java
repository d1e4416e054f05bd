package org.cantaor.guitar;

import java.util.Arrays;

/** Counts beats in threes or fours, from those on which chords change and strokes are hardest. */
final class BarCount {
  /** Both counts fit in it. */
  private static final int ROUND = 12;

  private static final double RETAINED = 0.96;
  private static final double STROKE_WEIGHT = 0.5;

  /** A live chord is known about so long after it was struck. */
  private static final double CHORD_DELAY_SECONDS = 0.15;

  /** Another count must be so much better to take over. */
  private static final double STICKING = 0.03;

  private final double[] accents = new double[ROUND];
  private double beatSeconds = Double.NEGATIVE_INFINITY;
  private double periodSeconds = 1;
  private int place;
  private int beatsInBar = 4;
  private int firstPlace;

  void struck(double seconds, double strength) {
    accent(seconds, STROKE_WEIGHT * strength);
  }

  void chordChanged(double seconds) {
    accent(seconds - CHORD_DELAY_SECONDS, 1);
  }

  /** The number of this beat in its bar, from 1. */
  int beat(double seconds, double period) {
    double passed = (seconds - beatSeconds) / period;
    if (passed > ROUND) {
      Arrays.fill(accents, 0);
      place = firstPlace;
    } else {
      place = (place + (int) Math.max(1, Math.round(passed))) % ROUND;
    }
    beatSeconds = seconds;
    periodSeconds = period;
    for (int at = 0; at < ROUND; at++) {
      accents[at] *= RETAINED;
    }
    double best = stress(beatsInBar, firstPlace) + STICKING;
    for (int count = 3; count <= 4; count++) {
      for (int first = 0; first < count; first++) {
        if (stress(count, first) > best) {
          best = stress(count, first);
          beatsInBar = count;
          firstPlace = first;
        }
      }
    }
    return 1 + Math.floorMod(place - firstPlace, beatsInBar);
  }

  private void accent(double seconds, double weight) {
    double beats = (seconds - beatSeconds) / periodSeconds;
    if (beats < ROUND && Math.abs(beats - Math.rint(beats)) < 0.3) {
      accents[Math.floorMod(place + Math.round(beats), ROUND)] += weight;
    }
  }

  /** How much more a bar's first beats are accented than its others. */
  private double stress(int count, int first) {
    double sum = 0;
    for (int at = 0; at < ROUND; at++) {
      sum += accents[at] * (at % count == first ? 1 : -1.0 / (count - 1));
    }
    return sum * count / ROUND;
  }
}
