package org.cantaor.music;

/** Refuses a number that is out of its range, or NaN. */
public final class Limits {
  private Limits() {}

  public static <N extends Number> N require(String what, N value, int least, int most) {
    if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }
}
