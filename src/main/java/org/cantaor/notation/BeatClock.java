package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.cantaor.music.Note;

/**
 * Between ticks and seconds in one passage: the beat that was given, or else a smooth line through
 * its notes, broken at pauses.
 */
final class BeatClock {
  private static final int NEIGHBOURS = 8;
  private static final double SMOOTHED_SECONDS = 0.6;

  /** Keeps the line rising, however the notes crowd. */
  private static final double LEAST_SHARE_OF_PERIOD = 0.3;

  /** A smaller change of tempo is not written in a score. */
  private static final double NEW_TEMPO_SHARE = 0.03;

  /** A tempo as a score shows it. A ritardando keeps the one from which it slows. */
  record Pace(double bpm, boolean slowing) {}

  private final double[] ticks;
  private final double[] seconds;
  private final double secondsPerTick;

  /** At the last note, and so after it. */
  private final double lastSecondsPerTick;

  /** By the tick at which each begins. */
  private final NavigableMap<Double, Pace> paces;

  /** Whether it was given, and not found. */
  final boolean isGiven;

  private BeatClock(
      double[] ticks,
      double[] seconds,
      double secondsPerTick,
      double lastSecondsPerTick,
      NavigableMap<Double, Pace> paces,
      boolean isGiven) {
    this.lastSecondsPerTick = lastSecondsPerTick;
    this.ticks = ticks;
    this.seconds = seconds;
    this.secondsPerTick = secondsPerTick;
    this.paces = paces;
    this.isGiven = isGiven;
  }

  /** Straight from each of two or more points to the next. */
  static BeatClock of(double[] ticks, double[] seconds) {
    int last = ticks.length - 1;
    double mean = (seconds[last] - seconds[0]) / (ticks[last] - ticks[0]);
    Pace pace = new Pace(60 / mean / Beat.QUARTER, false);
    return new BeatClock(ticks, seconds, mean, mean, new TreeMap<>(Map.of(ticks[0], pace)), true);
  }

  /** Counts from that quarter note of the run. */
  static BeatClock of(ClockRun run, double origin) {
    List<TempoLine> lines = run.lines;
    NavigableMap<Double, Double> points = new TreeMap<>();
    NavigableMap<Double, Pace> paces = new TreeMap<>();
    for (int at = 0; at < lines.size(); at++) {
      TempoLine line = lines.get(at);
      double tick = Beat.QUARTER * (line.from() - origin);
      points.put(tick, line.seconds());
      if (at + 1 < lines.size()) {
        // Where sound was lost, the next line does not begin where this one ends.
        double end = line.from() + 0.99 * (lines.get(at + 1).from() - line.from());
        if (line.secondsAt(end) < lines.get(at + 1).seconds()) {
          points.put(Beat.QUARTER * (end - origin), line.secondsAt(end));
        }
      }
      add(paces, tick, new Pace(run.bpm(line), false));
    }
    return new BeatClock(
        points.keySet().stream().mapToDouble(it -> it).toArray(),
        points.values().stream().mapToDouble(it -> it).toArray(),
        lines.get(0).period() / Beat.QUARTER,
        lines.get(lines.size() - 1).period() / Beat.QUARTER,
        paces,
        true);
  }

  static BeatClock through(List<Trail> placed, List<Note> notes) {
    double[] ticks = placed.stream().mapToDouble(step -> step.tick).toArray();
    double[] onsets = placed.stream().mapToDouble(step -> notes.get(step.note).onset()).toArray();
    double[] seconds = new double[ticks.length];
    for (int at = 0; at < ticks.length; at++) {
      seconds[at] = smoothed(placed, onsets, at);
      if (at > 0) {
        double step = ticks[at] - ticks[at - 1];
        double least = LEAST_SHARE_OF_PERIOD * step * placed.get(at).period / Beat.QUARTER;
        seconds[at] = Math.max(seconds[at], seconds[at - 1] + least);
      }
    }
    NavigableMap<Double, Pace> paces = paces(placed, seconds);
    return new BeatClock(
        ticks,
        seconds,
        60 / paces.firstEntry().getValue().bpm / Beat.QUARTER,
        placed.get(placed.size() - 1).period / Beat.QUARTER,
        paces,
        false);
  }

  /** Each is the mean over its notes but for their pauses. */
  private static NavigableMap<Double, Pace> paces(List<Trail> placed, double[] seconds) {
    NavigableMap<Double, Pace> paces = new TreeMap<>();
    for (int from = 0, last = 0; paces.isEmpty() || from < placed.size() - 1; from = last) {
      Trail first = placed.get(Math.min(from + 1, placed.size() - 1));
      double quarters = 0;
      double taken = 0;
      for (; last + 1 < placed.size() && placed.get(last + 1).since == first.since; last++) {
        if (placed.get(last + 1).link == Trail.Link.IN_TIME) {
          quarters += (double) (placed.get(last + 1).tick - placed.get(last).tick) / Beat.QUARTER;
          taken += seconds[last + 1] - seconds[last];
        }
      }
      double bpm = quarters > 0 ? 60 * quarters / taken : 60 / first.period;
      add(paces, placed.get(from).tick, new Pace(bpm, first.slowing));
    }
    return paces;
  }

  private static void add(NavigableMap<Double, Pace> paces, double tick, Pace pace) {
    double before = paces.isEmpty() ? pace.bpm : paces.lastEntry().getValue().bpm;
    boolean isNew = !pace.slowing && Math.abs(pace.bpm / before - 1) >= NEW_TEMPO_SHARE;
    paces.put(tick, new Pace(isNew ? pace.bpm : before, pace.slowing));
  }

  /** The same clock, with so many added to every tick. */
  BeatClock shifted(int by) {
    NavigableMap<Double, Pace> moved = new TreeMap<>();
    paces.forEach((tick, pace) -> moved.put(tick + by, pace));
    return new BeatClock(
        Arrays.stream(ticks).map(t -> t + by).toArray(),
        seconds,
        secondsPerTick,
        lastSecondsPerTick,
        moved,
        isGiven);
  }

  /** Quarter notes a minute, at its start. */
  double bpm() {
    return 60 / (secondsPerTick * Beat.QUARTER);
  }

  Pace paceAt(double tick) {
    return Objects.requireNonNullElse(paces.floorEntry(tick + 0.5), paces.firstEntry()).getValue();
  }

  double seconds(double tick) {
    return interpolate(ticks, seconds, tick, tick < ticks[0] ? secondsPerTick : lastSecondsPerTick);
  }

  double tick(double time) {
    return interpolate(
        seconds, ticks, time, 1 / (time < seconds[0] ? secondsPerTick : lastSecondsPerTick));
  }

  /** A weighted straight line through the neighbours that no pause parts from this note. */
  private static double smoothed(List<Trail> placed, double[] onsets, int at) {
    int from = at;
    while (from > at - NEIGHBOURS && placed.get(from).link == Trail.Link.IN_TIME) {
      from--;
    }
    double weights = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (int other = from; other < Math.min(onsets.length, at + NEIGHBOURS + 1); other++) {
      if (other > at && placed.get(other).link != Trail.Link.IN_TIME) {
        break;
      }
      double x = placed.get(other).tick - placed.get(at).tick;
      double y = onsets[other] - onsets[at];
      double weight = Math.exp(-0.5 * Math.pow(y / SMOOTHED_SECONDS, 2));
      weights += weight;
      sumX += weight * x;
      sumY += weight * y;
      sumXx += weight * x * x;
      sumXy += weight * x * y;
    }
    double determinant = weights * sumXx - sumX * sumX;
    return onsets[at] + (determinant > 1e-6 ? (sumY * sumXx - sumX * sumXy) / determinant : 0);
  }

  private static double interpolate(double[] xs, double[] ys, double x, double outerSlope) {
    int found = Arrays.binarySearch(xs, x);
    int after = found >= 0 ? found + 1 : -found - 1;
    int before = Math.max(0, after - 1);
    boolean outside = after == 0 || after == xs.length;
    double slope = outside ? outerSlope : (ys[after] - ys[before]) / (xs[after] - xs[before]);
    return ys[before] + (x - xs[before]) * slope;
  }
}
