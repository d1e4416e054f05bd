package org.cantaor.voice.neural;

import java.util.Arrays;

/** A convolution along frequency, whose caller lays out the shifted inputs, in fours. */
public final class Filters {
  private final float[][] weights;
  private final float[] bias;
  private final float[][] inputs;
  private final float[] sum;
  private final int bins;

  public Filters(Tensors tensors, String layer, int bins) {
    this.bins = bins;
    weights = tensors.matrix(layer + ".weight");
    bias = tensors.vector(layer + ".bias");
    inputs = Rows.of(weights[0].length, bins);
    sum = Rows.of(1, bins)[0];
  }

  public void set(int input, float[] spectrum, int firstBin) {
    System.arraycopy(spectrum, firstBin, inputs[input], Rows.FIRST, bins);
  }

  /** Each filter's rectified answer, as the inputs of a layer whose taps are on adjacent bins. */
  public void passTo(Filters next) {
    int taps = next.inputs.length / bias.length;
    for (int filter = 0; filter < bias.length; filter++) {
      answer(filter);
      for (int tap = 0; tap < taps; tap++) {
        next.set(filter * taps + tap, sum, Rows.FIRST + tap);
      }
    }
  }

  /** Each filter's rectified answer, as its means over bands of equal width. */
  public void meansInto(float[] means) {
    int bands = means.length / bias.length;
    int width = bins / bands;
    for (int filter = 0; filter < bias.length; filter++) {
      answer(filter);
      for (int band = 0; band < bands; band++) {
        float total = 0;
        for (int bin = band * width; bin < (band + 1) * width; bin++) {
          total += sum[Rows.FIRST + bin];
        }
        means[filter * bands + band] = total / width;
      }
    }
  }

  private void answer(int filter) {
    Arrays.fill(sum, bias[filter]);
    for (int first = 0; first < inputs.length; first += 4) {
      Rows.addFour(sum, inputs, weights[filter], first);
    }
    Rows.rectify(sum);
  }
}
