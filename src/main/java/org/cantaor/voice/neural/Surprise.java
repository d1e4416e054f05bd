package org.cantaor.voice.neural;

/**
 * The error of predicting each bin of a spectrum from two and four frames ago, as if it held a
 * steady partial. A ringing string leaves little; a voice, whose pitch moves, leaves much.
 */
final class Surprise {
  private static final int LAG_FRAMES = 2;
  private static final int KEPT_FRAMES = 2 * LAG_FRAMES + 1;

  // By frame and bin. Apart, and in short loops, so that HotSpot makes vector instructions of them.
  private final float[][] sizes;
  private final float[][] cosines;
  private final float[][] sines;
  private final float[] turnCosines;
  private final float[] turnSines;
  private final float[] errors;
  private int newest;

  Surprise(int bins) {
    sizes = new float[KEPT_FRAMES][bins];
    cosines = new float[KEPT_FRAMES][bins];
    sines = new float[KEPT_FRAMES][bins];
    turnCosines = new float[bins];
    turnSines = new float[bins];
    errors = new float[bins];
  }

  /** From a transform and its magnitudes. The next call overwrites the result. */
  float[] magnitudes(float[] transform, float[] magnitudes) {
    newest = (newest + 1) % KEPT_FRAMES;
    int last = (newest + KEPT_FRAMES - LAG_FRAMES) % KEPT_FRAMES;
    int before = (newest + 1) % KEPT_FRAMES;
    float[] size = sizes[newest];
    float[] cos = cosines[newest];
    float[] sin = sines[newest];
    for (int bin = 1; bin < errors.length - 1; bin++) {
      size[bin] = magnitudes[bin];
      cos[bin] = transform[2 * bin];
      sin[bin] = transform[2 * bin + 1];
    }
    divide(cos, size);
    divide(sin, size);
    // The last phase, turned on as far again.
    combine(cosines[last], cosines[before], 1, sines[last], sines[before], turnCosines);
    combine(sines[last], cosines[before], -1, cosines[last], sines[before], turnSines);
    combine(cosines[last], turnCosines, -1, sines[last], turnSines, errors);
    combine(cosines[last], turnSines, 1, sines[last], turnCosines, turnSines);
    combine(size, cos, -1, sizes[last], errors, errors);
    combine(size, sin, -1, sizes[last], turnSines, turnSines);
    combine(errors, errors, 1, turnSines, turnSines, errors);
    for (int bin = 0; bin < errors.length; bin++) {
      errors[bin] = (float) Math.sqrt(errors[bin]);
    }
    return errors;
  }

  private static void divide(float[] values, float[] by) {
    for (int bin = 0; bin < values.length; bin++) {
      values[bin] /= by[bin] + 1e-15f;
    }
  }

  /** a b ± c d. */
  private static void combine(float[] a, float[] b, float sign, float[] c, float[] d, float[] sum) {
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] = a[bin] * b[bin] + sign * c[bin] * d[bin];
    }
  }
}
