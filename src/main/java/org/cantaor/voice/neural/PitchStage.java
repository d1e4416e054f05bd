package org.cantaor.voice.neural;

import java.util.Arrays;

/** The same small causal convolutions at every pitch, each reaching twice as far back. */
final class PitchStage {
  static final int CHANNELS = 16;

  private static final int LAYERS = 5;
  private static final int BIN_TAPS = 3;

  /** Where a row has the lowest pitch: one place on, which is where a {@link Layer} leaves it. */
  private static final int LOWEST = Rows.FIRST + 1;

  private final Mixer expand;
  private final Mixer reduce;
  private final Mixer head;
  private final Layer[] layers = new Layer[LAYERS];
  private final float[][] stackRows = Rows.of(HarmonicStack.CHANNELS, PitchAxis.PITCHES);
  private final float[][] logits;

  /** Starts as if it had always heard {@code silence}. */
  PitchStage(Tensors weights, float[][] silence) {
    expand = new Mixer(weights, "pitch.expand");
    reduce = new Mixer(weights, "pitch.reduce");
    head = new Mixer(weights, "pitch.head");
    logits = new float[head.output.length][PitchAxis.PITCHES];
    float[][] hidden = enter(silence);
    for (int depth = 0; depth < LAYERS; depth++) {
      layers[depth] = new Layer(weights, "pitch.layers." + depth, 1 << depth, hidden);
      hidden = layers[depth].apply(hidden);
    }
  }

  /** Logits by head and pitch, which the next call overwrites. */
  float[][] hear(float[][] stack) {
    float[][] hidden = enter(stack);
    for (Layer layer : layers) {
      hidden = layer.apply(hidden);
    }
    float[][] answers = head.apply(hidden);
    for (int i = 0; i < logits.length; i++) {
      System.arraycopy(answers[i], LOWEST, logits[i], 0, PitchAxis.PITCHES);
    }
    return logits;
  }

  private float[][] enter(float[][] stack) {
    for (int channel = 0; channel < stack.length; channel++) {
      System.arraycopy(stack[channel], 0, stackRows[channel], LOWEST, PitchAxis.PITCHES);
    }
    return reduce.rectified(expand.rectified(stackRows));
  }

  /** The last layer's finding at one pitch. */
  float hidden(int channel, int bin) {
    return layers[LAYERS - 1].output[channel][LOWEST + bin];
  }

  /** Adds to each sum the rows, which come in fours, times that sum's weights. */
  private static void mix(float[][] sums, float[][] rows, float[][] weights) {
    // In this order the four rows and all the sums stay in the nearest cache.
    for (int first = 0; first < rows.length; first += 4) {
      for (int channel = 0; channel < sums.length; channel++) {
        Rows.addFour(sums[channel], rows, weights[channel], first);
      }
    }
  }

  /** Each output row is a weighted sum of the input rows. */
  private static final class Mixer {
    private final float[][] weights;
    private final float[] bias;
    private final float[][] output;

    Mixer(Tensors tensors, String name) {
      weights = tensors.matrix(name + ".weight");
      bias = tensors.vector(name + ".bias");
      output = Rows.of(bias.length, PitchAxis.PITCHES);
    }

    float[][] apply(float[][] rows) {
      for (int channel = 0; channel < output.length; channel++) {
        Arrays.fill(output[channel], bias[channel]);
      }
      mix(output, rows, weights);
      return output;
    }

    float[][] rectified(float[][] rows) {
      for (float[] row : apply(rows)) {
        Rows.rectify(row);
      }
      return output;
    }
  }

  /**
   * A residual convolution over two frames and three neighbouring pitches. HotSpot vectorises only
   * rows that are read at the same index, so the sums are moved along between the neighbours.
   */
  private static final class Layer {
    final float[][] output = Rows.of(CHANNELS, PitchAxis.PITCHES);

    /** By neighbour, frame (the earlier first), output and input. */
    private final float[][][][] weights = new float[BIN_TAPS][2][CHANNELS][CHANNELS];

    private final float[] bias;
    private final float[][][] frames;
    private int newest;

    Layer(Tensors tensors, String name, int lagFrames, float[][] always) {
      bias = tensors.vector(name + ".bias");
      float[][] stored = tensors.matrix(name + ".weight");
      for (int channel = 0; channel < CHANNELS; channel++) {
        for (int at = 0; at < stored[channel].length; at++) {
          weights[at % BIN_TAPS][at / BIN_TAPS % 2][channel][at / BIN_TAPS / 2] =
              stored[channel][at];
        }
        weights[1][1][channel][channel]++; // The residual.
      }
      frames = new float[lagFrames + 1][][];
      Arrays.setAll(frames, frame -> keep(always, Rows.of(CHANNELS, PitchAxis.PITCHES)));
    }

    float[][] apply(float[][] input) {
      newest = (newest + 1) % frames.length;
      keep(input, frames[newest]);
      for (int tap = 0; tap < BIN_TAPS; tap++) {
        for (int channel = 0; channel < CHANNELS; channel++) {
          float[] sum = output[channel];
          if (tap == 0) {
            Arrays.fill(sum, bias[channel]);
          } else {
            System.arraycopy(sum, Rows.FIRST - 1, sum, Rows.FIRST, PitchAxis.PITCHES + 1);
          }
        }
        mix(output, frames[(newest + 1) % frames.length], weights[tap][0]);
        mix(output, frames[newest], weights[tap][1]);
      }
      for (float[] row : output) {
        Rows.rectify(row);
      }
      return output;
    }

    /** Leaves the padding zero, as the neighbours beyond either end must be. */
    private static float[][] keep(float[][] input, float[][] frame) {
      for (int channel = 0; channel < CHANNELS; channel++) {
        System.arraycopy(input[channel], LOWEST, frame[channel], Rows.FIRST, PitchAxis.PITCHES);
      }
      return frame;
    }
  }
}
