package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import org.cantaor.music.Metre;

/**
 * One beat of a bar, in ticks from the bar line. A score counts twelve ticks to the quarter note.
 */
record Beat(int start, int length) {
  static final int SIXTEENTH = 3;
  static final int TRIPLET = 4;
  static final int EIGHTH = 6;
  static final int QUARTER = 12;
  static final int DOTTED_QUARTER = 18;

  /** Halves are counted in quarters, and 7/8 as two, two and three. */
  static List<Beat> of(Metre.Signature signature) {
    int ticks = ticks(signature);
    List<Beat> beats = new ArrayList<>();
    int start = 0;
    while (start < ticks) {
      boolean dotted = signature.compound() || ticks - start == DOTTED_QUARTER;
      int length = Math.min(ticks - start, dotted ? DOTTED_QUARTER : QUARTER);
      beats.add(new Beat(start, length));
      start += length;
    }
    return beats;
  }

  static int ticks(Metre.Signature signature) {
    return signature.eighths() * EIGHTH;
  }

  int end() {
    return start + length;
  }

  boolean dotted() {
    return length == DOTTED_QUARTER;
  }
}
