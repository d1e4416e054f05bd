package org.cantaor.notes.neural;

/** Brings the small networks' inputs to about unit size. */
final class Scales {
  private Scales() {}

  /** From -1 to 1, and half way there at {@code half}. */
  static float soft(double value, double half) {
    return (float) (value / (Math.abs(value) + half));
  }

  static float flag(boolean holds) {
    return holds ? 1 : 0;
  }
}
