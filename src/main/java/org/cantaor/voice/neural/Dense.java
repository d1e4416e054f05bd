package org.cantaor.voice.neural;

/** A fully connected layer. It skips inputs that are zero, as most are after a rectifier. */
public final class Dense {
  private final float[][] rowsByInput;
  private final float[] bias;
  private final float[][] activeRows;
  private final float[] activeInputs;
  private final float[] sum;

  public Dense(Tensors weights, String layer) {
    this(weights.matrix(layer + ".weight"), weights.vector(layer + ".bias"));
  }

  Dense(float[][] rowsByOutput, float[] bias) {
    this.bias = bias;
    rowsByInput = Rows.of(rowsByOutput[0].length, bias.length);
    for (int output = 0; output < rowsByOutput.length; output++) {
      for (int input = 0; input < rowsByInput.length; input++) {
        rowsByInput[input][Rows.FIRST + output] = rowsByOutput[output][input];
      }
    }
    activeRows = new float[rowsByInput.length + 3][];
    activeInputs = new float[activeRows.length];
    sum = Rows.of(1, bias.length)[0];
  }

  public float[] newInput() {
    return new float[rowsByInput.length];
  }

  public float[] newOutput() {
    return new float[bias.length];
  }

  public void apply(float[] input, float[] output) {
    int count = 0;
    for (int i = 0; i < input.length; i++) {
      // Stored either way, because a branch on a rectified value cannot be predicted.
      activeRows[count] = rowsByInput[i];
      activeInputs[count] = input[i];
      count += -(Float.floatToRawIntBits(input[i]) & Integer.MAX_VALUE) >>> 31;
    }
    for (; count % 4 != 0; count++) {
      activeRows[count] = rowsByInput[0];
      activeInputs[count] = 0;
    }
    System.arraycopy(bias, 0, sum, Rows.FIRST, bias.length);
    for (int first = 0; first < count; first += 4) {
      Rows.addFour(sum, activeRows, activeInputs, first);
    }
    System.arraycopy(sum, Rows.FIRST, output, 0, bias.length);
  }
}
