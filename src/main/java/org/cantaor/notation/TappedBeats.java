package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cantaor.music.GivenBeats.Tap;
import org.cantaor.music.Metre;
import org.cantaor.music.ScoreSettings;

/** One unbroken series of taps, and the grids that fit it. */
final class TappedBeats {
  /** A longer gap, in beats, ends a series. A shorter one is taps that were missed. */
  private static final double LONGEST_GAP = 3.5;

  private static final int NEIGHBOURS = 4;

  final List<Tap> taps;

  /** The beats before each tap. */
  final double[] counts;

  /** Those of the taps that begin a bar. */
  private final int[] firsts;

  private TappedBeats(List<Tap> taps) {
    this.taps = taps;
    counts = new double[taps.size()];
    for (int at = 1; at < counts.length; at++) {
      double steps = step(taps, at) / usualStep(taps, at);
      counts[at] = counts[at - 1] + (steps < 1.7 ? 1 : Math.rint(steps));
    }
    firsts = IntStream.range(0, counts.length).filter(at -> taps.get(at).first()).toArray();
  }

  static List<GivenStretch> stretches(ScoreSettings settings) {
    return runs(settings.beats().taps()).stream()
        .map(run -> run.stretch(settings.metre()))
        .toList();
  }

  static List<TappedBeats> runs(List<Tap> taps) {
    List<TappedBeats> all = new ArrayList<>();
    for (int from = 0, end = 1; end <= taps.size(); end++) {
      if (end == taps.size() || step(taps, end) > LONGEST_GAP * usualStep(taps, end)) {
        if (end - from > 1) {
          all.add(new TappedBeats(taps.subList(from, end)));
        }
        from = end;
      }
    }
    return all;
  }

  private static double step(List<Tap> taps, int to) {
    return taps.get(to).seconds() - taps.get(to - 1).seconds();
  }

  private static double usualStep(List<Tap> taps, int to) {
    double[] near =
        IntStream.range(Math.max(1, to - NEIGHBOURS), Math.min(taps.size(), to + NEIGHBOURS + 1))
            .mapToDouble(at -> step(taps, at))
            .sorted()
            .toArray();
    return near[(near.length - 1) / 2];
  }

  private GivenStretch stretch(Optional<Metre> given) {
    int perBar = beatsPerBar();
    List<Grid> grids = given.map(Grid::of).orElseGet(() -> gridsOf(perBar));
    int last = taps.size() - 1;
    return new GivenStretch(
        taps.get(0).seconds() - step(taps, 1) - GivenStretch.EARLY_SECONDS, // For an upbeat.
        taps.get(last).seconds() + step(taps, last),
        grids.stream().map(grid -> layout(grid, perBar)).toList());
  }

  /** It is 0 unless two bars' beginnings are marked. */
  private int beatsPerBar() {
    double[] lengths =
        IntStream.range(1, firsts.length)
            .mapToDouble(at -> counts[firsts[at]] - counts[firsts[at - 1]])
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0 : (int) lengths[(lengths.length - 1) / 2];
  }

  private static List<Grid> gridsOf(int perBar) {
    List<String> metres =
        switch (perBar) {
          case 2 -> List.of("2/4", "6/8");
          case 6 -> List.of("6/8");
          case CompasCount.COUNTS -> List.of("compas");
          default -> perBar < 2 || perBar > 16 ? List.of() : List.of(perBar + "/4");
        };
    return metres.isEmpty()
        ? Grid.usual()
        : metres.stream().map(Metre::parse).flatMap(metre -> Grid.of(metre).stream()).toList();
  }

  private GivenStretch.Layout layout(Grid grid, int perBar) {
    int bars = grid.metre.bars().size();
    double natural = Beat.QUARTER * grid.metre.tapQuarters();
    // Where bars take turns, the mark may be on each of them, or on each round.
    int marked =
        perBar * natural > 0.75 * grid.cycleTicks ? grid.cycleTicks : grid.cycleTicks / bars;
    double perTap = perBar == 0 ? natural : (double) marked / perBar;
    double[] ticks = new double[counts.length];
    int bar = 0;
    for (int at = 0; at < ticks.length; at++) {
      int anchor = firsts.length == 0 ? 0 : firsts[bar];
      double beats = counts[at] - counts[anchor];
      double pace = perTap;
      if (beats > 0 && bar + 1 < firsts.length) {
        // A bar with a tap too many or too few still ends on its bar line.
        double length = counts[firsts[bar + 1]] - counts[anchor];
        pace = Math.max(1, Math.rint(length / perBar)) * marked / length;
        bar += at == firsts[bar + 1] ? 1 : 0;
      }
      ticks[at] = (at > anchor ? ticks[anchor] : 0) + beats * pace;
    }
    double[] seconds = taps.stream().mapToDouble(Tap::seconds).toArray();
    int step = firsts.length == 0 ? (int) natural : perBar == 1 ? marked : grid.cycleTicks;
    return new GivenStretch.Layout(grid, BeatClock.of(ticks, seconds), step, 0);
  }
}
