package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The readings with which a passage may begin on one grid: its first note's place, and a tempo. */
final class Openings {
  /** Of singers, those who follow a click or a band. */
  private static final double LED_SHARE = 0.7;

  private static final double TEMPO_STEP = 0.26;
  private static final int FASTER_STEPS = 2;

  /** One more, since a slow song in triplets cannot be written in doubled values instead. */
  private static final int SLOWER_STEPS = 3;

  private static final double GIVEN_TEMPO_SPREAD = 0.04;

  // The odds that a recording began one bar before the bar of its first note. For two bars they are
  // a quarter of that, and so on.
  private static final double CLICK_ODDS = 2;
  private static final double CLICK_ODDS_IN_POP = 40;
  private static final int MOST_CYCLES_BEFORE = 8;
  private static final double AHEAD_OF_CLICK_SECONDS = 0.02;

  private final Grid grid;
  private final double[] logFirst;
  private final OptionalDouble givenBpm;
  private final double usualPeriod;

  Openings(Grid grid, double[] logFirst, OptionalDouble givenBpm) {
    this.grid = grid;
    this.logFirst = logFirst;
    this.givenBpm = givenBpm;
    usualPeriod = 60 / givenBpm.orElse(grid.style.usualBpm);
  }

  /** At any point and tempo, after what has scored so much. */
  List<Reading> anywhere(Onset onset, double score, @Nullable Trail before) {
    List<Reading> readings = new ArrayList<>();
    int fastest = givenBpm.isPresent() ? 0 : -FASTER_STEPS;
    int slowest = givenBpm.isPresent() ? 0 : SLOWER_STEPS;
    double spread = givenBpm.isPresent() ? GIVEN_TEMPO_SPREAD : TEMPO_STEP / 2;
    for (int step = fastest; step <= slowest; step++) {
      double period = usualPeriod * Math.exp(step * TEMPO_STEP);
      for (int point : plainPoints()) {
        for (boolean led : new boolean[] {true, false}) {
          Pulse pulse = Pulse.startingAt(onset.seconds(), period, spread, led);
          double share = led ? LED_SHARE : 1 - LED_SHARE;
          readings.add(reading(onset, point, pulse, score + Math.log(share), before));
        }
      }
    }
    return readings;
  }

  /** To a click, in a recording that began on a bar line, as one from a DAW does. */
  List<Reading> toClick(Onset first) {
    List<Reading> readings = new ArrayList<>();
    double due = first.seconds() + AHEAD_OF_CLICK_SECONDS;
    double reach = givenBpm.isPresent() ? GIVEN_TEMPO_SPREAD : (FASTER_STEPS + 1) * TEMPO_STEP;
    double odds = grid.style == Style.POP ? CLICK_ODDS_IN_POP : CLICK_ODDS;
    for (int cycles = 1; cycles <= MOST_CYCLES_BEFORE; cycles++) {
      for (int point : plainPoints()) {
        double ticks = cycles * grid.cycleTicks + grid.points[point].tick();
        Pulse pulse = Pulse.clicking(due, ticks / Beat.QUARTER);
        if (Math.abs(Math.log(pulse.period() / usualPeriod)) <= reach) {
          // It stands for every tempo up to that of one cycle more.
          double steps = grid.cycleTicks / ticks / TEMPO_STEP;
          readings.add(
              reading(first, point, pulse, Math.log(odds * steps / cycles / cycles), null));
        }
      }
    }
    return readings;
  }

  /**
   * On a beat that is known, and has the given tempo.
   *
   * @param sungTick where on it the note was sung
   * @param stepTicks by any multiple of this the bar lines may lie elsewhere
   */
  List<Reading> onBeat(Onset onset, double sungTick, int stepTicks) {
    List<Reading> readings = new ArrayList<>();
    for (int point = 0; point < logFirst.length; point++) {
      double early = Math.IEEEremainder(grid.points[point].tick() - sungTick, stepTicks);
      Pulse pulse = Pulse.exact(onset.seconds() + early * usualPeriod / Beat.QUARTER, usualPeriod);
      double fit = pulse.hear(onset.seconds(), 0, Double.NEGATIVE_INFINITY).logDensity();
      readings.add(reading(onset, point, pulse, fit, null));
    }
    return readings;
  }

  private int[] plainPoints() {
    return IntStream.range(0, logFirst.length)
        .filter(point -> grid.points[point].level() != Grid.Level.TRIPLET)
        .toArray();
  }

  private Reading reading(
      Onset onset, int point, Pulse pulse, double score, @Nullable Trail before) {
    double away = Math.log(pulse.period() * grid.style.usualBpm / 60) / grid.style.tempoSpread;
    double share = grid.style.share * TEMPO_STEP / grid.style.tempoSpread / Math.sqrt(2 * Math.PI);
    return new Reading(
        score + Math.log(share) - 0.5 * away * away + logFirst[point],
        Figure.startingAt(point),
        pulse,
        new Trail(before, grid, onset.index(), grid.points[point].tick(), pulse.period()),
        onset.index());
  }
}
