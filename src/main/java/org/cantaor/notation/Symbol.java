package org.cantaor.notation;

/**
 * A written note or rest.
 *
 * @param note the index of the sung note, or {@link #REST}
 * @param start ticks from the bar line
 * @param ticks its length, which is 0 for a grace note
 * @param piece 0 for a note's first symbol, and counts up along its ties
 * @param tied whether a tie leads on from it
 * @param beam neighbours that have the same number are beamed, if they have flags
 */
record Symbol(int note, int start, int ticks, int piece, boolean tied, int beam) {
  static final int REST = -1;

  boolean rest() {
    return note == REST;
  }

  boolean grace() {
    return ticks == 0;
  }

  boolean triplet() {
    return ticks % Beat.SIXTEENTH != 0;
  }

  /** The length that its head and flags show, without dot or bracket. */
  int plainTicks() {
    int shown = triplet() ? ticks * 3 / 2 : ticks;
    return Beat.SIXTEENTH * Integer.highestOneBit(shown / Beat.SIXTEENTH);
  }

  boolean dotted() {
    return !triplet() && ticks != plainTicks();
  }

  /** Of a note that is no grace note. */
  int flags() {
    return rest() || plainTicks() > Beat.EIGHTH ? 0 : plainTicks() == Beat.EIGHTH ? 1 : 2;
  }
}
