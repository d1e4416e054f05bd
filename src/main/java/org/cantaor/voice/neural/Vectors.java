package org.cantaor.voice.neural;

/** The network's arithmetic, in the loop shapes that HotSpot turns into vector instructions. */
public final class Vectors {
  /** Smaller shares count as nothing, which saves time and keeps denormal numbers out. */
  private static final float NEGLIGIBLE_LOGIT = -24;

  private static final int MANTISSA_BITS = 23;
  private static final int ROOT_HALF_BITS = Float.floatToRawIntBits((float) Math.sqrt(0.5));
  private static final float LOG_TWO = (float) Math.log(2);

  private Vectors() {}

  public static void add(float[] sum, float[] values) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += values[j];
    }
  }

  public static void rectify(float[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = (values[j] + Math.abs(values[j])) * 0.5f;
    }
  }

  public static float sigmoid(float logit) {
    return (float) (1 / (1 + Math.exp(-logit)));
  }

  /** The natural logarithm of a normal number, to 2e-6, in a quarter of Math.log's time. */
  static float log(float x) {
    int bits = Float.floatToRawIntBits(x);
    int exponent = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS;
    float nearOne = Float.intBitsToFloat(bits - (exponent << MANTISSA_BITS));
    float z = (nearOne - 1) / (nearOne + 1);
    return exponent * LOG_TWO + z * (2 + z * z * (2f / 3 + z * z * (2f / 5)));
  }

  /** Turns logits into shares, in place, beside one more class of the given logit. */
  public static void softmax(float[] values, float otherLogit) {
    float top = Math.max(otherLogit, values[indexOfMax(values)]);
    float total = (float) Math.exp(otherLogit - top);
    for (int j = 0; j < values.length; j++) {
      values[j] = values[j] - top < NEGLIGIBLE_LOGIT ? 0 : (float) Math.exp(values[j] - top);
      total += values[j];
    }
    for (int j = 0; j < values.length; j++) {
      values[j] /= total;
    }
  }

  public static int indexOfMax(float[] values) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      if (values[j] > values[best]) {
        best = j;
      }
    }
    return best;
  }
}
