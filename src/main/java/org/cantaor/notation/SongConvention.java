package org.cantaor.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Chooses among readings that differ only on paper. The statistics are of dances, which run in
 * eighths and may open on the half bar. A plain song in twos moves in quarters, and seldom opens
 * there. One in threes is in 6/8 if it lilts, long and short, and in 3/4 if it divides its counts.
 */
final class SongConvention {
  /**
   * Quarter notes a minute, under which values are doubled. Pop is often slow and in sixteenths.
   */
  private static final double SLOW_BPM = 95;

  private static final double SLOW_POP_BPM = 70;

  // Counts a minute in threes. Between these, the tempo suits either metre.
  private static final double SLOWEST_EIGHTHS = 110;
  private static final double QUICKEST_QUARTERS = 210;

  // To a click, quicker than this and with hardly a note in the middle of a group, it is a swing.
  private static final double SWUNG_COUNTS = 280;
  private static final double SWUNG_MIDDLES = 0.1;

  /** Against a group of three that lilts. */
  private static final int DIVIDED_WEIGHT = 2;

  private SongConvention() {}

  /** The steps of a passage as a song would be written. */
  static List<Trail> of(List<Trail> placed) {
    Style style = Objects.requireNonNull(placed.get(0).grid).style;
    double bpm =
        60 / StatUtils.percentile(placed.stream().mapToDouble(it -> it.period).toArray(), 50);
    if (style == Style.WALTZ || style == Style.JIG) {
      return inThrees(placed, style == Style.JIG ? Beat.EIGHTH : Beat.QUARTER, bpm);
    }
    boolean isSlow = bpm < (style == Style.POP ? SLOW_POP_BPM : SLOW_BPM);
    int factor = isSlow && runsInEighths(placed) ? 2 : 1;
    if (factor == 1 && style != Style.COMMON) {
      return placed;
    }
    Grid grid = new Grid(style == Style.POP ? style : Style.COMMON);
    int first = factor * placed.get(0).tick;
    int upbeat = first % grid.cycleTicks;
    return rewritten(placed, grid, factor, 2 * upbeat == grid.cycleTicks ? first : first - upbeat);
  }

  /** {@code count} is the ticks of which three make a group. */
  private static List<Trail> inThrees(List<Trail> placed, int count, double bpm) {
    double counts = bpm * Beat.QUARTER / count;
    int first = placed.get(0).tick;
    long middles = placed.stream().filter(step -> step.tick % (3 * count) == count).count();
    boolean swings = counts > SWUNG_COUNTS && middles < SWUNG_MIDDLES * placed.size();
    if (swings && placed.get(placed.size() - 1).led && allOn(placed, count)) {
      return rewritten(placed, new Grid(Style.MARCH), (double) Beat.TRIPLET / count, 0);
    }
    int lead = counts > QUICKEST_QUARTERS ? 1 : counts < SLOWEST_EIGHTHS ? -1 : lilt(placed, count);
    if (lead < 0 && count == Beat.EIGHTH) {
      return rewritten(placed, new Grid(Style.WALTZ), 2, 2 * (first - first % Beat.DOTTED_QUARTER));
    }
    if (lead > 0 && count == Beat.QUARTER && allOn(placed, Beat.EIGHTH)) {
      return rewritten(placed, new Grid(Style.JIG), 0.5, first == 0 ? 0 : -Beat.DOTTED_QUARTER);
    }
    return placed;
  }

  /** Above 0 where groups that lilt outweigh those with a divided count. */
  private static int lilt(List<Trail> placed, int count) {
    Map<Integer, List<Integer>> groups = new HashMap<>();
    for (Trail step : placed) {
      groups
          .computeIfAbsent(step.tick / (3 * count), it -> new ArrayList<>())
          .add(step.tick % (3 * count));
    }
    int lead = 0;
    for (List<Integer> group : groups.values()) {
      boolean suitsBoth = group.equals(List.of(0, 3 * count / 2, 2 * count));
      if (group.equals(List.of(0, 2 * count))) {
        lead++;
      } else if (!suitsBoth && group.stream().anyMatch(tick -> tick % count != 0)) {
        lead -= DIVIDED_WEIGHT;
      }
    }
    return lead;
  }

  private static boolean runsInEighths(List<Trail> placed) {
    double[] values =
        IntStream.range(1, placed.size())
            .mapToDouble(at -> placed.get(at).tick - placed.get(at - 1).tick)
            .toArray();
    return StatUtils.percentile(values, 50) < Beat.QUARTER && allOn(placed, Beat.SIXTEENTH);
  }

  private static boolean allOn(List<Trail> placed, int ticks) {
    return placed.stream().allMatch(step -> step.tick % ticks == 0);
  }

  private static List<Trail> rewritten(List<Trail> placed, Grid grid, double factor, int origin) {
    return placed.stream().map(step -> new Trail(step, grid, factor, origin)).toList();
  }
}
