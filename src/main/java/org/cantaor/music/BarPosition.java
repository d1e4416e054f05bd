package org.cantaor.music;

/** Where a clock stands. One object is filled again and again, so that nothing is allocated. */
public final class BarPosition {
  /** From 1. Those of a count-in come before that. */
  public int bar;

  /** Since the bar line. */
  public double quarters;

  public int count = 4;
  public int unit = 4;

  /** Quarter notes a minute. */
  public double bpm;

  /** The clock has just started, or jumped. */
  public boolean begins;

  /** Otherwise it is our own click. */
  public boolean ofDaw;

  public void copy(BarPosition other) {
    bar = other.bar;
    quarters = other.quarters;
    count = other.count;
    unit = other.unit;
    bpm = other.bpm;
    begins = other.begins;
    ofDaw = other.ofDaw;
  }

  /** So many quarters after the start of bar 1. */
  public void moveTo(double total, Metre metre) {
    double cycles = Math.floor(total / metre.quarters() + 1e-9);
    bar = ((int) cycles) * metre.bars().size() + 1;
    quarters = Math.max(0, total - cycles * metre.quarters());
    while (quarters + 1e-9 >= metre.bar(bar - 1).quarters()) {
      quarters = Math.max(0, quarters - metre.bar(bar - 1).quarters());
      bar++;
    }
    takeSignatureFrom(metre);
  }

  /** The one that its bar has there. */
  public void takeSignatureFrom(Metre metre) {
    count = metre.bar(bar - 1).count();
    unit = metre.bar(bar - 1).unit();
  }

  public double barQuarters() {
    return 4.0 * count / unit;
  }

  public double beatQuarters() {
    return unit == 8 && count % 3 == 0 ? 1.5 : 4.0 / unit;
  }

  /** From 1. */
  public int beat() {
    return 1 + (int) (quarters / beatQuarters() + 1e-6);
  }
}
