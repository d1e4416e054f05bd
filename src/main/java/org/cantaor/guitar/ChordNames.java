package org.cantaor.guitar;

import static org.cantaor.guitar.ChordNetwork.NONE;
import static org.cantaor.guitar.ChordNetwork.QUALITIES;
import static org.cantaor.guitar.ChordNetwork.ROOTS;
import static org.cantaor.guitar.ChordNetwork.ROOTS_PER_SEMITONE;

import java.util.Arrays;
import org.cantaor.music.Chord;
import org.cantaor.music.RunningTuning;

/** Shares the network's three roots a semitone out among the chords, by where the roots lie. */
final class ChordNames {
  /** Of the tuning, for each step with a chord: it forgets over 20 s. */
  private static final double RETAINED = 0.998;

  private static final double RADIANS_PER_ROOT = 2 * Math.PI / ROOTS_PER_SEMITONE;

  /** Until so many steps have had a chord, the tuning may still change sides freely. */
  private static final double FIRM_STEPS = 50;

  private final double[] byPlace = new double[ROOTS_PER_SEMITONE];
  private final float[] named = new float[Chord.ALL.size()];
  private double cents;

  void learnTuning(float[] heard) {
    double retained = Math.pow(RETAINED, 1 - heard[NONE]);
    double cos = 0;
    double sin = 0;
    double steps = 0;
    for (int place = 0; place < ROOTS_PER_SEMITONE; place++) {
      byPlace[place] *= retained;
      for (int root = place; root < ROOTS; root += ROOTS_PER_SEMITONE) {
        for (int quality = 0; quality < QUALITIES; quality++) {
          byPlace[place] += heard[root * QUALITIES + quality];
        }
      }
      cos += byPlace[place] * Math.cos(RADIANS_PER_ROOT * place);
      sin += byPlace[place] * Math.sin(RADIANS_PER_ROOT * place);
      steps += byPlace[place];
    }
    double found = 100 * Math.atan2(sin, cos) / (2 * Math.PI);
    cents = RunningTuning.onSameSide(found, steps < FIRM_STEPS ? 0 : cents);
  }

  /** Above A4 = 440 Hz. */
  double cents() {
    return cents;
  }

  /** The probability of each of {@link Chord#ALL}, which the next call overwrites. */
  float[] of(float[] heard) {
    Arrays.fill(named, 0);
    for (int root = 0; root < ROOTS; root++) {
      double semitones = (double) root / ROOTS_PER_SEMITONE - cents / 100;
      int nearest = Math.floorMod(Math.round(semitones), 12);
      for (int quality = 0; quality < QUALITIES; quality++) {
        named[nearest * QUALITIES + quality] += heard[root * QUALITIES + quality];
      }
    }
    named[Chord.NONE.number()] = heard[NONE];
    return named;
  }
}
