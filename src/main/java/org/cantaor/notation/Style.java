package org.cantaor.notation;

import org.cantaor.music.Metre;

/** The kinds of rhythm that have statistics of their own. */
enum Style {
  MARCH("2/4", 76, 0.28, 0.1),
  COMMON("4/4", 120, 0.28, 0.2),
  /** Sings ahead of the beat, where the others sing on it. */
  POP("4/4", 105, 0.3, 0.35),
  WALTZ("3/4", 125, 0.33, 0.2),
  JIG("6/8", 90, 0.3, 0.15);

  /** Quarter notes a minute, and the deviation of their logarithm. */
  final double usualBpm;

  final double tempoSpread;

  /** Of all songs with a beat. */
  final double share;

  private final String metre;

  Style(String metre, double usualBpm, double tempoSpread, double share) {
    this.metre = metre;
    this.usualBpm = usualBpm;
    this.tempoSpread = tempoSpread;
    this.share = share;
  }

  Metre metre() {
    return Metre.parse(metre);
  }
}
