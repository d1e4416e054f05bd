package org.cantaor.notation;

import java.util.List;

/** The clefs that singers read. */
enum Clef {
  TREBLE("G", 2, 0, 70),
  TENOR("G", 2, -1, 58),
  BASS("F", 4, 0, 50);

  /** Semitones from the middle of a staff to where ledger lines begin. */
  private static final int HALF_STAFF = 9;

  final String sign;
  final int line;
  final int octaves;
  private final int middleKey;

  Clef(String sign, int line, int octaves, int middleKey) {
    this.sign = sign;
    this.line = line;
    this.octaves = octaves;
    this.middleKey = middleKey;
  }

  /** The clef in force stays, unless another saves a semitone of ledger lines on every note. */
  Clef orBetterFor(List<Integer> keys) {
    Clef best = suiting(keys);
    return ledger(keys) - best.ledger(keys) > keys.size() + HALF_STAFF ? best : this;
  }

  /** The one that needs the fewest ledger lines, and the treble clef if it needs few. */
  static Clef suiting(List<Integer> keys) {
    Clef low = BASS.ledger(keys) < TENOR.ledger(keys) ? BASS : TENOR;
    return TREBLE.ledger(keys) <= low.ledger(keys) + keys.size() / 2 ? TREBLE : low;
  }

  private long ledger(List<Integer> keys) {
    return keys.stream()
        .mapToLong(key -> Math.max(0, Math.abs(key - middleKey) - HALF_STAFF))
        .sum();
  }
}
