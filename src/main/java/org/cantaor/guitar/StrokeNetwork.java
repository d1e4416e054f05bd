package org.cantaor.guitar;

import org.cantaor.voice.neural.Dense;
import org.cantaor.voice.neural.Features;
import org.cantaor.voice.neural.Filters;
import org.cantaor.voice.neural.Gru;
import org.cantaor.voice.neural.Tensors;
import org.cantaor.voice.neural.Vectors;

/** The part of src/train/guitar_network.py that hears every frame. */
final class StrokeNetwork {
  private static final int FIRST = Features.FIRST_AUDIBLE_BIN;
  private static final int BINS = Features.BINS - FIRST;
  private static final int RISE_FRAMES = 2;

  /** The spectra that the filters see, and how many frames ago. */
  private static final int[][] PATCH = {
    {1, 0}, {1, 1}, {1, 2}, {1, 3}, {0, 0}, {0, 3}, {2, 0}, {2, 1}
  };

  private static final int[] PATCH_BINS = {0, 2, 4};
  private static final int FILTERED_BINS = 252;

  private final Filters patch;
  private final Filters partials;
  private final Dense bands;
  private final float[] means;
  private final float[] ofBands;
  private final Dense attack;
  private final Gru memory;
  private final Dense head;
  private final float[] inputs;
  private final float[] hidden;
  private final float[] answers;

  StrokeNetwork(Tensors weights) {
    patch = new Filters(weights, "patch", FILTERED_BINS + 2);
    partials = new Filters(weights, "partials", FILTERED_BINS);
    bands = new Dense(weights, "bands");
    means = bands.newInput();
    ofBands = bands.newOutput();
    attack = new Dense(weights, "attack");
    memory = new Gru(weights, "stroke_memory");
    head = new Dense(weights, "stroke_head");
    inputs = attack.newInput();
    hidden = attack.newOutput();
    answers = head.newOutput();
  }

  /** Gives its memory, which the next call overwrites. */
  float[] advance(Features features) {
    int at = 0;
    for (float[] spectrum : features.spectra(0)) {
      System.arraycopy(spectrum, FIRST, inputs, at, BINS);
      at += BINS;
    }
    float[] now = features.spectra(0)[Features.SHORT];
    float[] before = features.spectra(RISE_FRAMES)[Features.SHORT];
    for (int bin = FIRST; bin < Features.BINS; bin++) {
      inputs[at++] = Math.max(0, now[bin] - before[bin]);
    }
    System.arraycopy(features.levels(), 0, inputs, at, inputs.length - at);
    attack.apply(inputs, hidden);
    Vectors.add(hidden, byBand(features));
    Vectors.rectify(hidden);
    float[] state = memory.advance(hidden);
    head.apply(state, answers);
    return state;
  }

  /** The probability that a string was struck in the last few frames. */
  double stroke() {
    return Vectors.sigmoid(answers[0]);
  }

  double strength() {
    return Math.max(0, Math.min(1, answers[1]));
  }

  private float[] byBand(Features features) {
    int input = 0;
    for (int[] seen : PATCH) {
      for (int bin : PATCH_BINS) {
        patch.set(input++, features.spectra(seen[1])[seen[0]], FIRST + bin);
      }
    }
    patch.passTo(partials);
    partials.meansInto(means);
    bands.apply(means, ofBands);
    return ofBands;
  }
}
