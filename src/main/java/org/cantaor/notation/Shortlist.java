package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.KthSelector;

/** The beam of a search: the best reading of each state, and of those only the best few. */
final class Shortlist {
  private static final double DEPTH = 11;
  private static final KthSelector SELECTOR = new KthSelector();

  private final int width;
  private final List<Reading> readings = new ArrayList<>();
  private final long[] states;

  /** A hash table of places in the list, from 1. A map's boxing took a third of the search. */
  private final int[] places;

  private double best = Double.NEGATIVE_INFINITY;
  private double hopeless = Double.NEGATIVE_INFINITY;

  Shortlist(int width) {
    this.width = width;
    states = new long[2 * width];
    places = new int[8 * Integer.highestOneBit(width)];
  }

  boolean wants(double score) {
    return score > best - DEPTH && score >= hopeless;
  }

  /** Spares the work on readings that {@link #drain} is sure to drop. */
  void refuseBelow(double floor) {
    hopeless = floor;
  }

  void offer(Reading reading) {
    if (!wants(reading.score())) {
      return;
    }
    best = Math.max(best, reading.score());
    long state = reading.state();
    int place = places[slot(state)];
    if (place == 0) {
      add(reading, state);
    } else if (reading.score() > readings.get(place - 1).score()) {
      readings.set(place - 1, reading);
    }
    if (readings.size() == states.length) {
      narrow();
    }
  }

  double best() {
    return best;
  }

  /** Moves the survivors to a list, and starts afresh. */
  List<Reading> drain(double floor) {
    hopeless = Math.max(hopeless, floor);
    narrow();
    List<Reading> kept = new ArrayList<>();
    for (Reading reading : readings) {
      // Extended first, the best lets the next shortlist refuse early.
      kept.add(reading.score() == best ? 0 : kept.size(), reading);
    }
    readings.clear();
    Arrays.fill(places, 0);
    best = Double.NEGATIVE_INFINITY;
    hopeless = Double.NEGATIVE_INFINITY;
    return kept;
  }

  private void narrow() {
    int count = readings.size();
    if (count > width) {
      double[] scores = new double[count];
      Arrays.setAll(scores, at -> readings.get(at).score());
      hopeless = Math.max(hopeless, SELECTOR.select(scores, null, count - width));
    }
    Reading[] all = readings.toArray(Reading[]::new);
    readings.clear();
    Arrays.fill(places, 0);
    // Ties could fill it again.
    for (int at = 0; at < count && readings.size() < states.length - 1; at++) {
      if (wants(all[at].score())) {
        add(all[at], states[at]);
      }
    }
  }

  private void add(Reading reading, long state) {
    states[readings.size()] = state;
    places[slot(state)] = readings.size() + 1;
    readings.add(reading);
  }

  private int slot(long state) {
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & (places.length - 1);
    while (places[slot] != 0 && states[places[slot] - 1] != state) {
      slot = (slot + 1) & (places.length - 1);
    }
    return slot;
  }
}
