package org.cantaor.audio;

/** The largest of the samples that it has been given, and how many of them clip. */
public final class Peaks {
  private static final float FULL_SCALE = 0.999f;

  private float peak;
  private long clipped;

  public void add(float sample) {
    float size = Math.abs(sample);
    peak = size > peak ? size : peak;
    clipped += size >= FULL_SCALE ? 1 : 0;
  }

  public void add(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      add(samples[i]);
    }
  }

  /** Relative to full scale. */
  public double db() {
    return 20 * Math.log10(peak);
  }

  public boolean silent() {
    return peak == 0;
  }

  public long clipped() {
    return clipped;
  }

  void reset() {
    peak = 0;
    clipped = 0;
  }
}
