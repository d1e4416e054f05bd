package org.cantaor.notes.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A perceptron that can learn, by Adam (Kingma and Ba 2015) with weight decay. */
final class Pupil {
  private static final double DECAY = 0.02;

  // By layer, input and output. The last input is always 1, for the bias.
  private final float[][][] weights;
  private final float[][][] gradients;
  private final float[][][] means;
  private final float[][][] squares;

  private final float[][] values;
  private final float[][] slopes;
  private int steps;

  /** It begins by answering 0 to everything. */
  Pupil(Random random, int... sizes) {
    weights = zeros(sizes);
    gradients = zeros(sizes);
    means = zeros(sizes);
    squares = zeros(sizes);
    values = Arrays.stream(sizes).mapToObj(float[]::new).toArray(float[][]::new);
    slopes = Arrays.stream(sizes).mapToObj(float[]::new).toArray(float[][]::new);
    for (int layer = 0; layer < weights.length - 1; layer++) {
      for (float[] row : weights[layer]) {
        for (int i = 0; i < row.length; i++) {
          row[i] = (float) (random.nextGaussian() * Math.sqrt(2.0 / sizes[layer]));
        }
      }
    }
  }

  float[] answer(float[] input) {
    System.arraycopy(input, 0, values[0], 0, input.length);
    for (int layer = 0; layer < weights.length; layer++) {
      float[] in = values[layer];
      float[] out = values[layer + 1];
      System.arraycopy(weights[layer][in.length], 0, out, 0, out.length);
      for (int i = 0; i < in.length; i++) {
        in[i] = layer > 0 ? Math.max(0, in[i]) : in[i];
        add(out, in[i], weights[layer][i]);
      }
    }
    return values[weights.length];
  }

  /** Takes the slope of the loss at each output of the last answer. */
  void blame(float... slope) {
    System.arraycopy(slope, 0, slopes[weights.length], 0, slope.length);
    for (int layer = weights.length - 1; layer >= 0; layer--) {
      float[] in = values[layer];
      float[] above = slopes[layer + 1];
      add(gradients[layer][in.length], 1, above);
      for (int i = 0; i < in.length; i++) {
        add(gradients[layer][i], in[i], above);
        slopes[layer][i] = layer > 0 && in[i] > 0 ? dot(weights[layer][i], above) : 0;
      }
    }
  }

  /** Learns from all the blame since the last step. */
  void step(double rate) {
    steps++;
    double size = rate * Math.sqrt(1 - Math.pow(0.998, steps)) / (1 - Math.pow(0.9, steps));
    for (int layer = 0; layer < weights.length; layer++) {
      for (int row = 0; row < weights[layer].length; row++) {
        float[] weight = weights[layer][row];
        float[] gradient = gradients[layer][row];
        float[] mean = means[layer][row];
        float[] square = squares[layer][row];
        for (int i = 0; i < weight.length; i++) {
          mean[i] += 0.1f * (gradient[i] + 1e-12f - mean[i]);
          square[i] += 0.002f * (gradient[i] * gradient[i] + 1e-12f - square[i]);
          weight[i] -= (float) (size * mean[i] / Math.sqrt(square[i]) + rate * DECAY * weight[i]);
          gradient[i] = 0;
        }
      }
    }
  }

  /** As {@link org.cantaor.voice.neural.Perceptron} takes them. */
  List<float[][]> layers() {
    List<float[][]> layers = new ArrayList<>();
    for (float[][] byInput : weights) {
      float[][] byOutput = new float[byInput[0].length][byInput.length];
      for (int input = 0; input < byInput.length; input++) {
        for (int output = 0; output < byOutput.length; output++) {
          byOutput[output][input] = byInput[input][output];
        }
      }
      layers.add(byOutput);
    }
    return layers;
  }

  /** The layers of one network that answers the mean of the two, which have the same shape. */
  List<float[][]> meanWith(Pupil other) {
    List<List<float[][]>> both = List.of(layers(), other.layers());
    List<float[][]> joined = new ArrayList<>();
    for (int layer = 0; layer < weights.length; layer++) {
      int inputs = values[layer].length;
      int outputs = values[layer + 1].length;
      boolean first = layer == 0;
      boolean last = layer == weights.length - 1;
      float[][] rows = new float[last ? outputs : 2 * outputs][(first ? inputs : 2 * inputs) + 1];
      for (int which = 0; which < 2; which++) {
        for (int output = 0; output < outputs; output++) {
          float[] from = both.get(which).get(layer)[output];
          float[] to = rows[last ? output : which * outputs + output];
          for (int input = 0; input <= inputs; input++) {
            int at = input == inputs ? to.length - 1 : first ? input : which * inputs + input;
            to[at] += last ? from[input] / 2 : from[input];
          }
        }
      }
      joined.add(rows);
    }
    return joined;
  }

  private static float[][][] zeros(int[] sizes) {
    float[][][] layers = new float[sizes.length - 1][][];
    Arrays.setAll(layers, layer -> new float[sizes[layer] + 1][sizes[layer + 1]]);
    return layers;
  }

  private static void add(float[] sum, float factor, float[] row) {
    if (factor != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * row[i];
      }
    }
  }

  private static float dot(float[] one, float[] other) {
    float sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
