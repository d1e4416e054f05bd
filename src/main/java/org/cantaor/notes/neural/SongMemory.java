package org.cantaor.notes.neural;

import java.util.Arrays;

/**
 * The singer's earlier notes, and what they lead one to expect of the next: the pitches of the
 * scale, and the way on from where this phrase was sung before. It learns of a note as soon as the
 * next begins, well before the final notes do.
 */
@SuppressWarnings("EnumOrdinal") // The tables have a row for each clue.
final class SongMemory {
  /** The ways in which a pitch can be expected. */
  enum Clue {
    SUNG,
    SUNG_LATELY,
    SUNG_IN_ANY_OCTAVE,
    /** It has followed a note like the last. */
    FOLLOWS_NOTE,
    /** It has followed a run of notes like the last few. */
    FOLLOWS_PHRASE,
    /** The last note itself was expected to be there, by the run before it. */
    IN_PHRASE
  }

  static final int CLUES = Clue.values().length;

  private static final int NOTES = 256;
  private static final int BINS_PER_SEMITONE = 3;
  private static final int OCTAVE = 12 * BINS_PER_SEMITONE;

  // Scales of the clues. How much each clue counts is learnt.
  private static final double LONG_RETAINED = 0.99;
  private static final double SHORT_RETAINED = 0.8;
  private static final double RUN_RETAINED = 0.8;
  private static final double ALIKE_SEMITONES = 0.7;
  private static final double SPREAD_BINS = 1.6;

  private final double[] pitches = new double[NOTES];

  /** By note, about how many notes up to it are like those that were sung last. */
  private final double[] runs = new double[NOTES];

  private final double[][] weights = new double[CLUES][128 * BINS_PER_SEMITONE];
  private final double[] totals = new double[CLUES];
  private int count;

  /** The note that was last is over. */
  void add(double pitch, double seconds) {
    for (int note = count - 1; note >= 0; note--) {
      runs[note] = runWith(note, pitch);
    }
    if (count == NOTES) {
      count--;
      System.arraycopy(pitches, 1, pitches, 0, count);
      System.arraycopy(runs, 1, runs, 0, count);
    }
    pitches[count] = pitch;
    runs[count++] = 0;
    fade(Clue.SUNG, LONG_RETAINED);
    fade(Clue.SUNG_IN_ANY_OCTAVE, LONG_RETAINED);
    fade(Clue.SUNG_LATELY, SHORT_RETAINED);
    count(Clue.SUNG, pitch, Math.sqrt(seconds));
    count(Clue.SUNG_IN_ANY_OCTAVE, pitch, Math.sqrt(seconds));
    count(Clue.SUNG_LATELY, pitch, 1);
  }

  /** The last note, which has not been added yet, seems to be on this pitch. */
  void expectAfter(double pitch) {
    fade(Clue.FOLLOWS_NOTE, 0);
    fade(Clue.FOLLOWS_PHRASE, 0);
    fade(Clue.IN_PHRASE, 0);
    for (int note = 0; note + 1 < count; note++) {
      double run = runWith(note, pitch);
      count(Clue.FOLLOWS_NOTE, pitches[note + 1], likeness(pitches[note], pitch));
      count(Clue.FOLLOWS_PHRASE, pitches[note + 1], surprise(run));
      count(Clue.IN_PHRASE, pitches[note + 1], surprise(runs[note]));
    }
  }

  /** From 0 towards 1. */
  double expects(Clue clue, double pitch) {
    int bin = bin(clue, (int) Math.round(pitch * BINS_PER_SEMITONE));
    return weights[clue.ordinal()][bin] / (totals[clue.ordinal()] + 1);
  }

  /** From 0 towards 1: how much there is to go by. */
  double experience(Clue clue) {
    return totals[clue.ordinal()] / (totals[clue.ordinal()] + 10);
  }

  private double runWith(int note, double pitch) {
    return likeness(pitches[note], pitch) * (1 + (note > 0 ? RUN_RETAINED * runs[note - 1] : 0));
  }

  /** A long run is far less likely to be chance than a short one. */
  private static double surprise(double run) {
    return run * run * run * run / 4;
  }

  private static double likeness(double pitch, double other) {
    double distance = (pitch - other) / ALIKE_SEMITONES;
    return Math.max(0, 1 - distance * distance / 2);
  }

  private void fade(Clue clue, double retained) {
    double[] bins = weights[clue.ordinal()];
    totals[clue.ordinal()] *= retained;
    if (retained == 0) {
      Arrays.fill(bins, 0);
      return;
    }
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = retained * bins[bin] + 1e-20; // Denormal numbers are slow.
    }
  }

  private void count(Clue clue, double pitch, double weight) {
    if (weight > 0) {
      totals[clue.ordinal()] += weight;
      double centre = pitch * BINS_PER_SEMITONE;
      for (int bin = (int) centre - 1; bin <= (int) centre + 2; bin++) {
        double share = Math.max(0, 1 - Math.abs(bin - centre) / SPREAD_BINS);
        weights[clue.ordinal()][bin(clue, bin)] += weight * share;
      }
    }
  }

  private int bin(Clue clue, int bin) {
    return Math.floorMod(bin, clue == Clue.SUNG_IN_ANY_OCTAVE ? OCTAVE : weights[0].length);
  }
}
