package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The readings on one grid, carried from note to note. */
final class MetreSearch {
  private static final double FROM_GIVEN_TEMPO = 1.25;
  private static final double FROM_USUAL_TEMPO = 3.5;

  /** A new passage needs a few notes to prove itself against the one that was going on. */
  private static final int YOUNG_NOTES = 10;

  /** The readings that are kept. At first every tempo and upbeat is still possible. */
  private static final int WIDTH_YOUNG = 200;

  private static final int WIDTH_OLD = 80;

  private static final double[] NEW_PERIODS = {0.68, 0.82, 1.22, 1.47};
  private static final double NEW_PERIOD_SPREAD = 0.07;
  private static final double NEW_TEMPO_COST = 9;
  private static final double SLOWING_COST = 6;

  private static final double BREATH_SECONDS = 0.15;
  private static final double LOG_PAUSE_AT_LONG_REST = -1;
  private static final double LONG_REST_QUARTERS = 9;

  private final Grid grid;
  private final RhythmModel model;
  private final Accents accents;
  private final Openings openings;
  private final double[] logFirst;
  private final double shortestPeriod;
  private final double longestPeriod;
  private final int[] features = new int[RhythmModel.FEATURES];
  private final Shortlist young = new Shortlist(WIDTH_YOUNG);
  private final Shortlist old = new Shortlist(WIDTH_OLD);
  private final List<Reading> readings = new ArrayList<>();

  MetreSearch(Grid grid, RhythmModel model, Accents accents, OptionalDouble givenBpm) {
    this.grid = grid;
    this.model = model;
    this.accents = accents;
    logFirst = model.logFirst(grid);
    openings = new Openings(grid, logFirst, givenBpm);
    double period = 60 / givenBpm.orElse(grid.style.usualBpm);
    double range = givenBpm.isPresent() ? FROM_GIVEN_TEMPO : FROM_USUAL_TEMPO;
    shortestPeriod = period / range;
    longestPeriod = period * range;
  }

  /** Tries every place for the next note. Returns the best score, if it is above the floor. */
  double hear(Onset onset, double floor) {
    young.refuseBelow(floor);
    old.refuseBelow(floor);
    for (Reading reading : readings) {
      Shortlist into = onset.index() - reading.opened() < YOUNG_NOTES ? young : old;
      double quarters = reading.pulse().quartersUntil(onset.seconds());
      if (quarters > LONG_REST_QUARTERS) {
        enter(reading, onset, quarters, into);
      } else {
        advance(reading, onset, into);
      }
      into.offer(reading.plus(onset.logOrnament()));
    }
    return Math.max(young.best(), old.best());
  }

  /** Ends the work on a note, keeping no reading below a score. */
  void prune(double floor) {
    readings.clear();
    readings.addAll(old.drain(floor));
    readings.addAll(young.drain(floor));
  }

  /** Adds the readings in which one above a score slows down from this note, or changes tempo. */
  void turn(Onset onset, double floor, boolean followsRepose) {
    for (Reading reading : List.copyOf(readings)) {
      Pulse pulse = reading.pulse();
      boolean settled = pulse.slowing() > 0 || onset.index() - reading.opened() >= YOUNG_NOTES;
      if (!settled || reading.score() < floor || reading.trail().note != onset.index()) {
        continue;
      }
      if (pulse.slowing() == 0) {
        readings.add(reading.turning(pulse.slowingDown(), SLOWING_COST));
      }
      for (int at = 0; followsRepose && at < NEW_PERIODS.length; at++) {
        Pulse changed = pulse.changed(NEW_PERIODS[at] * pulse.period(), NEW_PERIOD_SPREAD);
        readings.add(reading.turning(changed, NEW_TEMPO_COST));
      }
    }
  }

  /** Adds the readings in which a passage begins with this note. */
  void open(Onset onset, double score, @Nullable Trail before) {
    readings.addAll(openings.anywhere(onset, score, before));
    // An accompaniment shows the bars better than the recording's start does.
    if (onset.index() == 0 && !accents.isKnown(onset.seconds())) {
      readings.addAll(openings.toClick(onset));
    }
  }

  /** As {@link Openings#onBeat}. */
  void openOnBeat(Onset onset, double sungTick, int stepTicks) {
    openings.onBeat(onset, sungTick, stepTicks).forEach(old::offer);
    prune(Double.NEGATIVE_INFINITY);
  }

  /** The best reading if the passage ends here, or null if none is left. */
  @Nullable Reading closed() {
    Reading best = null;
    for (Reading reading : readings) {
      Reading ended = reading.plus(model.logLast(grid.points[reading.figure().point()]));
      if (best == null || ended.score() > best.score()) {
        best = ended;
      }
    }
    return best;
  }

  private void advance(Reading reading, Onset onset, Shortlist into) {
    Figure figure = reading.figure();
    Pulse pulse = reading.pulse();
    boolean breath = onset.rest() > BREATH_SECONDS;
    double logPause = breath ? pulse.logPause() : Double.NEGATIVE_INFINITY;
    double ticksPerSecond = Beat.QUARTER / pulse.period();
    double expected = pulse.quartersUntil(onset.seconds()) * Beat.QUARTER;
    double reach = pulse.reach(onset.seconds(), breath) * ticksPerSecond;
    Grid.Point from = grid.points[figure.point()];
    double score = reading.score() + onset.logPlaced() - onset.logFree();
    int index = figure.point();
    int cycleStart = -from.tick();
    for (int steps = 1; into.wants(score + 2); steps++) {
      if (++index == grid.points.length) {
        index = 0;
        cycleStart += grid.cycleTicks;
      }
      int ticks = cycleStart + grid.points[index].tick();
      if (ticks > expected + reach) {
        return;
      }
      if (RhythmModel.allows(from, grid.points[index], ticks)) {
        RhythmModel.features(grid, figure, index, steps, ticks, features);
        double logOdds = model.logOdds(features);
        score += RhythmModel.logSilent(logOdds);
        if (ticks >= expected - reach && into.wants(score + logOdds + 2.5)) {
          place(reading, onset, score + logOdds, steps, ticks, logPause, into);
        }
      }
    }
  }

  /** After a long rest the voice comes in as it might begin, in whichever bar is nearest. */
  private void enter(Reading reading, Onset onset, double quarters, Shortlist into) {
    int from = reading.figure().point();
    double cycleSeconds = reading.pulse().period() * grid.cycleTicks / Beat.QUARTER;
    double score = reading.score() + onset.logPlaced() + Math.log(cycleSeconds);
    for (int point = 0; point < logFirst.length; point++) {
      int apart = grid.points[point].tick() - grid.points[from].tick();
      int cycles = (int) Math.round((quarters * Beat.QUARTER - apart) / grid.cycleTicks);
      int ticks = apart + cycles * grid.cycleTicks;
      if (ticks >= Beat.DOTTED_QUARTER && into.wants(score + logFirst[point] + 2)) {
        int steps = point - from + cycles * logFirst.length;
        place(reading, onset, score + logFirst[point], steps, ticks, LOG_PAUSE_AT_LONG_REST, into);
      }
    }
  }

  private void place(
      Reading reading,
      Onset onset,
      double score,
      int steps,
      int ticks,
      double logPause,
      Shortlist into) {
    Pulse.Heard heard =
        reading.pulse().hear(onset.seconds(), (double) ticks / Beat.QUARTER, logPause);
    Pulse pulse = heard.pulse();
    double total = score + heard.logDensity();
    if (accents.isKnown(onset.seconds())) {
      total += struckBeats(reading, pulse, ticks, ticks + 1);
    } else if (onset.rest() > BREATH_SECONDS) {
      total += struckBeats(reading, pulse, ticks, ticks);
    }
    if (into.wants(total) && pulse.period() >= shortestPeriod && pulse.period() <= longestPeriod) {
      Trail trail = new Trail(reading, onset.index(), ticks, heard);
      Figure figure = reading.figure().then(grid, steps, ticks);
      into.offer(new Reading(total, figure, pulse, trail, reading.opened()));
    }
  }

  /** What the accompaniment says of the beats after a note, up to the tick {@code end}. */
  private double struckBeats(Reading reading, Pulse next, int ticks, int end) {
    double start = reading.pulse().seconds();
    double secondsPerTick = (next.seconds() - start) / ticks;
    int from = reading.trail().tick;
    double evidence = 0;
    for (int tick = Beat.EIGHTH - from % Beat.EIGHTH; tick < end; tick += Beat.EIGHTH) {
      Grid.Point point = grid.at(from + tick);
      double seconds = start + tick * secondsPerTick;
      if (point.inBeat() == 0) {
        evidence += accents.logRatio(seconds);
        evidence += point.level() == Grid.Level.BAR ? accents.logRatioOfBar(seconds) : 0;
      }
    }
    return evidence;
  }
}
