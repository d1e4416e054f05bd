package org.cantaor.notation;

/**
 * One way to hear the notes so far, that ends in a metre.
 *
 * @param score the log of how much likelier it makes them than free time does
 * @param opened the note with which its latest passage, tempo or ritardando began
 */
record Reading(double score, Figure figure, Pulse pulse, Trail trail, int opened) {
  private static final double TEMPO_STEPS = 16;

  Reading plus(double evidence) {
    return new Reading(score + evidence, figure, pulse, trail, opened);
  }

  /** With another pulse from its latest note on. */
  Reading turning(Pulse to, double cost) {
    return new Reading(score - cost, figure, to, trail, trail.note);
  }

  /** Readings that agree in this have much the same future, and only the best is kept. */
  long state() {
    long tempo = Math.round(TEMPO_STEPS * Math.log(pulse.period())) & 0xFF;
    long steadiness = Math.getExponent(pulse.wander()) & 0xFF;
    return (long) trail.note << 40
        | (long) figure.point() << 24
        | (figure.value() & 0xFFL) << 16
        | tempo << 8
        | steadiness;
  }
}
