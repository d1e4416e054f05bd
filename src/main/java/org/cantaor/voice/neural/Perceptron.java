package org.cantaor.voice.neural;

import java.util.Arrays;
import java.util.List;

/** A few dense layers with rectifiers between them. It allocates nothing once it is made. */
public final class Perceptron {
  private final Dense[] layers;
  private final float[][] outputs;

  /** Each layer has a row for each output: its weights, and last its bias. */
  public Perceptron(List<float[][]> matrices) {
    layers = matrices.stream().map(Perceptron::layer).toArray(Dense[]::new);
    outputs = Arrays.stream(layers).map(Dense::newOutput).toArray(float[][]::new);
  }

  /** The last layer's outputs, which the next call overwrites. */
  public float[] apply(float[] input) {
    layers[0].apply(input, outputs[0]);
    for (int depth = 1; depth < layers.length; depth++) {
      Vectors.rectify(outputs[depth - 1]);
      layers[depth].apply(outputs[depth - 1], outputs[depth]);
    }
    return outputs[layers.length - 1];
  }

  private static Dense layer(float[][] rows) {
    float[][] weights = new float[rows.length][];
    float[] bias = new float[rows.length];
    for (int output = 0; output < rows.length; output++) {
      weights[output] = Arrays.copyOf(rows[output], rows[output].length - 1);
      bias[output] = rows[output][rows[output].length - 1];
    }
    return new Dense(weights, bias);
  }
}
