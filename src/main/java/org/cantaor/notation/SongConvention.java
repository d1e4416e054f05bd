package org.cantaor.notation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Chooses among readings in twos that differ only on paper. The statistics are of dances, which run
 * in eighths and may open on the half bar. A plain song moves in quarters, and seldom opens there.
 */
final class SongConvention {
  /**
   * Quarter notes a minute, under which values are doubled. Pop is often slow and in sixteenths.
   */
  private static final double SLOW_BPM = 95;

  private static final double SLOW_POP_BPM = 70;

  private SongConvention() {}

  /** The steps of a passage as a song would be written. */
  static List<Trail> of(List<Trail> placed) {
    Style style = Objects.requireNonNull(placed.get(0).grid).style;
    int factor = style != Style.WALTZ && style != Style.JIG && isSlow(placed, style) ? 2 : 1;
    if (factor == 1 && style != Style.COMMON) {
      return placed;
    }
    Grid grid = new Grid(style == Style.POP ? style : Style.COMMON);
    int first = factor * placed.get(0).tick;
    int upbeat = first % grid.cycleTicks;
    int origin = 2 * upbeat == grid.cycleTicks ? first : first - upbeat;
    return placed.stream().map(step -> new Trail(step, grid, factor, origin)).toList();
  }

  private static boolean isSlow(List<Trail> placed, Style style) {
    double[] periods = placed.stream().mapToDouble(step -> step.period).toArray();
    double[] values =
        IntStream.range(1, placed.size())
            .mapToDouble(at -> placed.get(at).tick - placed.get(at - 1).tick)
            .toArray();
    return 60 / StatUtils.percentile(periods, 50) < (style == Style.POP ? SLOW_POP_BPM : SLOW_BPM)
        && StatUtils.percentile(values, 50) < Beat.QUARTER
        && placed.stream().allMatch(step -> step.tick % Beat.SIXTEENTH == 0);
  }
}
