package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Fits the weights of {@link RhythmModel} to written tunes, by logistic regression. */
@SuppressWarnings("EnumOrdinal") // The statistics are tables in the order of the enums.
final class RhythmLesson {
  /** Every style weighs as much as this many tunes, so that the plentiful reels do not rule. */
  private static final double TUNES_IN_A_STYLE = 60;

  /** Songs are short, so only the start of a long tune is heard. */
  private static final int MOST_NOTES = 64;

  /** Of the notes, as a transcription loses some. */
  private static final double LOST_SHARE = 0.04;

  /** The songs are few, so each is heard several times, with other notes lost. */
  private static final int POP_HEARINGS = 8;

  /** Dances seldom mix threes and twos, so each is heard again with triplets, at this weight. */
  private static final double TRIPLET_SHARE = 0.1;

  /** The weight of a dance's syncopations, which a plain song seldom has. */
  private static final double SYNCOPATED_SHARE = 0.5;

  private static final double PRECISION = 1;

  /**
   * Of the prior on a folk metre's own weights: its dances say little of its songs' quick notes.
   */
  private static final double FOLK_PRECISION = 6;

  private static final int ROUNDS = 40;

  /** The share of songs that begin or end as any of their notes might, and on any point at all. */
  private static final double CUT_SHARE = 0.2;

  /** Of the endings that a dance repeats, the share that a song would hold. */
  private static final double HELD_SHARE = 0.5;

  private static final double ANYWHERE = 0.002;

  private record Example(Style style, WrittenTune tune, double weight) {}

  private final List<Example> examples = new ArrayList<>();
  private final Random random = new Random(1);

  /** For each combination of features, the weight of the points with a note, and of all. */
  private final Map<List<Integer>, double[]> cases = new HashMap<>();

  private final double[] first = new double[Grid.PLACES];
  private final double[] last = new double[Grid.PLACES];
  private final double[] any = new double[Grid.PLACES];

  /** Dances run on in even notes. Tunes that mix long and short are more like songs. */
  void add(Style style, WrittenTune tune) {
    examples.add(new Example(style, tune, style == Style.POP ? 1 : tune.variety()));
  }

  Map<String, double[]> fit() {
    for (Style style : Style.values()) {
      Grid grid = new Grid(style);
      List<Example> own = examples.stream().filter(example -> example.style == style).toList();
      double total = own.stream().mapToDouble(Example::weight).sum();
      for (Example example : own) {
        double share = example.weight / total;
        int hearings = style == Style.POP ? POP_HEARINGS : 1;
        for (int hearing = 0; hearing < hearings; hearing++) {
          hear(grid, example.tune, share / hearings);
        }
        if (style != Style.JIG && style != Style.POP) {
          hear(grid, example.tune.withTriplets(random), TRIPLET_SHARE * share);
        }
      }
    }
    for (int place = 0; place < Grid.PLACES; place++) {
      first[place] = (1 - CUT_SHARE) * first[place] + CUT_SHARE * any[place] + ANYWHERE;
      last[place] =
          Math.log(
              CUT_SHARE + (1 - CUT_SHARE) * (last[place] + ANYWHERE) / (any[place] + ANYWHERE));
    }
    return Map.of("rhythm.weights", weights(), "rhythm.first", first, "rhythm.last", last);
  }

  private void hear(Grid grid, WrittenTune tune, double share) {
    int[] ticks =
        tune.notes().stream()
            .mapToDouble(note -> note.start() * Beat.QUARTER)
            .filter(
                tick -> Math.abs(tick - Math.rint(tick)) < 0.1 && grid.has((int) Math.rint(tick)))
            .mapToInt(tick -> (int) Math.rint(tick))
            .distinct()
            .toArray();
    if (ticks.length < 2) {
      return;
    }
    first[grid.at(ticks[0]).place()] += share;
    last[grid.at(ticks[ticks.length - 1]).place()] += share * (1 - HELD_SHARE);
    last[grid.at(ending(grid, tune)).place()] += share * HELD_SHARE;
    Arrays.stream(ticks).forEach(tick -> any[grid.at(tick).place()] += share / ticks.length);
    Figure figure = Figure.startingAt(grid.indexAt(ticks[0]));
    int from = ticks[0];
    for (int at = 1; at < Math.min(MOST_NOTES, ticks.length); at++) {
      if (ticks[at] > from && random.nextDouble() >= LOST_SHARE) {
        boolean doubted = grid.style != Style.POP && syncopates(grid, from, ticks[at]);
        double weight = share * TUNES_IN_A_STYLE * (doubted ? SYNCOPATED_SHARE : 1);
        figure = step(grid, figure, from, ticks[at], weight);
        from = ticks[at];
      }
    }
  }

  /** Whether a note is held over a point that is stronger than its own. */
  private static boolean syncopates(Grid grid, int from, int until) {
    return IntStream.range(from + 1, until)
        .anyMatch(
            tick -> grid.has(tick) && grid.at(tick).level().compareTo(grid.at(from).level()) < 0);
  }

  /** A dance stamps its last note out again, where a song would hold it. */
  private static int ending(Grid grid, WrittenTune tune) {
    List<WrittenTune.Written> notes = tune.notes();
    int last = notes.size() - 1;
    int lastTick = (int) Math.round(notes.get(last).start() * Beat.QUARTER);
    for (int at = last; grid.style != Style.POP && at >= 0; at--) {
      int tick = (int) Math.round(notes.get(at).start() * Beat.QUARTER);
      if (tick == lastTick - lastTick % grid.cycleTicks
          && (notes.get(at).key() - notes.get(last).key()) % 12 == 0) {
        return tick;
      }
    }
    return lastTick;
  }

  private Figure step(Grid grid, Figure figure, int from, int to, double weight) {
    int[] features = new int[RhythmModel.FEATURES];
    int steps = 0;
    for (int tick = from + 1; tick <= to; tick++) {
      steps += grid.has(tick) ? 1 : 0;
      if (grid.has(tick) && RhythmModel.allows(grid.at(from), grid.at(tick), tick - from)) {
        RhythmModel.features(grid, figure, grid.indexAt(tick), steps, tick - from, features);
        double[] counts =
            cases.computeIfAbsent(Arrays.stream(features).boxed().toList(), key -> new double[2]);
        counts[0] += tick == to ? weight : 0;
        counts[1] += weight;
      }
    }
    return figure.then(grid, steps, to - from);
  }

  /** Newton steps on one kind of feature at a time, under a Gaussian prior. */
  private double[] weights() {
    List<int[]> features = new ArrayList<>();
    List<double[]> counts = new ArrayList<>(cases.values());
    cases.keySet().forEach(key -> features.add(key.stream().mapToInt(Integer::intValue).toArray()));
    double[] weights = new double[RhythmModel.WEIGHTS];
    boolean[] folk = new boolean[weights.length];
    for (int[] feature : features) {
      folk[feature[0]] = feature[0] / Grid.PLACES_IN_A_STYLE != Style.POP.ordinal();
      folk[feature[1]] = folk[feature[0]];
    }
    double[] logOdds = new double[counts.size()];
    for (int round = 0; round < ROUNDS * RhythmModel.FEATURES; round++) {
      int kind = round % RhythmModel.FEATURES;

      double[] slope = new double[weights.length];
      double[] curvature = new double[weights.length];
      for (int at = 0; at < logOdds.length; at++) {
        double chance = 1 / (1 + Math.exp(-logOdds[at]));
        slope[features.get(at)[kind]] += counts.get(at)[0] - counts.get(at)[1] * chance;
        curvature[features.get(at)[kind]] += counts.get(at)[1] * chance * (1 - chance);
      }
      double[] steps = new double[weights.length];
      for (int at = 0; at < weights.length; at++) {
        if (curvature[at] > 0) {
          double precision = folk[at] ? FOLK_PRECISION : PRECISION;
          double step = (slope[at] - precision * weights[at]) / (curvature[at] + precision);
          steps[at] = Math.max(-1, Math.min(1, step));
          weights[at] += steps[at];
        }
      }
      Arrays.setAll(logOdds, at -> logOdds[at] + steps[features.get(at)[kind]]);
    }
    return weights;
  }
}
