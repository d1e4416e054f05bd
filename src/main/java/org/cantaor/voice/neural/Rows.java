package org.cantaor.voice.neural;

/**
 * Rows padded for HotSpot's vector loops, which is where the network spends its time. Such a loop
 * goes one element at a time, at least once, until it meets a cache line, and again for what does
 * not fill a vector at the end; on short rows that costs more than all the vectors. So the values
 * begin at a cache line, given the object alignment of native-config/jvm.options, loops begin just
 * before it, and the length is whole vectors. Other JVM options are slower but give the same sums.
 */
final class Rows {
  /** Where the values begin: an array's header is 16 bytes, and a cache line 64. */
  static final int FIRST = 12;

  private static final int VECTOR_FLOATS = 16;

  private Rows() {}

  /** Room for so many values. What the padding holds has no meaning. */
  static float[][] of(int rows, int values) {
    return new float[rows][FIRST + (values + VECTOR_FLOATS - 1) / VECTOR_FLOATS * VECTOR_FLOATS];
  }

  /** Adds four rows, from {@code first} on, each times its weight. More would not be vectorised. */
  static void addFour(float[] sum, float[][] rows, float[] weights, int first) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    float wa = weights[first];
    float wb = weights[first + 1];
    float wc = weights[first + 2];
    float wd = weights[first + 3];
    for (int j = FIRST - 1; j < sum.length; j++) {
      sum[j] += (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
    }
  }

  static void rectify(float[] row) {
    for (int j = FIRST - 1; j < row.length; j++) {
      row[j] = (row[j] + Math.abs(row[j])) * 0.5f;
    }
  }
}
