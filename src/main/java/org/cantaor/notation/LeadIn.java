package org.cantaor.notation;

import java.util.Arrays;
import java.util.OptionalLong;

/** Fills the time before a song with whole bars, after a short one if need be. */
final class LeadIn {
  /** How much the tempo of a silence may differ from the song's, so that whole bars fill it. */
  private static final double STRETCH = 1.35;

  private LeadIn() {}

  /**
   * Its ticks, in a score's count.
   *
   * @param room the ticks that the time would hold at the song's tempo
   * @param intoBar where in its bar the song enters
   */
  static long stretched(double room, int intoBar, int barTicks) {
    long lead = 0;
    for (int unit : units(barTicks)) {
      lead = nearest(room, intoBar, unit);
      if (lead <= room * STRETCH && room <= lead * STRETCH) {
        break;
      }
    }
    return lead;
  }

  /** One that needs no tempo of its own, since it is within so many ticks of the room. */
  static OptionalLong inTempo(double room, int intoBar, int barTicks, double slack) {
    return Arrays.stream(units(barTicks))
        .mapToLong(unit -> nearest(room, intoBar, unit))
        .filter(lead -> Math.abs(lead - room) <= slack)
        .findFirst();
  }

  private static int[] units(int barTicks) {
    return new int[] {barTicks, Beat.QUARTER, Beat.EIGHTH, Beat.SIXTEENTH};
  }

  private static long nearest(double room, int intoBar, int unit) {
    return Math.max(0, intoBar % unit + Math.round((room - intoBar % unit) / unit) * unit);
  }
}
