package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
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

  private final double[] ticks;
  private final double[] seconds;
  private final double secondsPerTick;

  /** At the last note, and so after it. */
  private final double lastSecondsPerTick;

  /** The tempos that a score shows, by the tick at which each begins. Empty if there is but one. */
  private final NavigableMap<Double, Double> tempos;

  /** Whether it was given, and not found. */
  final boolean isGiven;

  private BeatClock(
      double[] ticks,
      double[] seconds,
      double secondsPerTick,
      double lastSecondsPerTick,
      NavigableMap<Double, Double> tempos,
      boolean isGiven) {
    this.lastSecondsPerTick = lastSecondsPerTick;
    this.ticks = ticks;
    this.seconds = seconds;
    this.secondsPerTick = secondsPerTick;
    this.tempos = tempos;
    this.isGiven = isGiven;
  }

  /** Straight from each of two or more points to the next. */
  static BeatClock of(double[] ticks, double[] seconds) {
    int last = ticks.length - 1;
    double mean = (seconds[last] - seconds[0]) / (ticks[last] - ticks[0]);
    return new BeatClock(ticks, seconds, mean, mean, new TreeMap<>(), true);
  }

  /** Counts from that quarter note of the run. */
  static BeatClock of(ClockRun run, double origin) {
    List<TempoLine> lines = run.lines;
    NavigableMap<Double, Double> points = new TreeMap<>();
    NavigableMap<Double, Double> tempos = new TreeMap<>();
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
      double bpm = run.bpm(line);
      if (tempos.isEmpty()
          || Math.abs(bpm / tempos.lastEntry().getValue() - 1) >= NEW_TEMPO_SHARE) {
        tempos.put(tick, bpm);
      }
    }
    return new BeatClock(
        points.keySet().stream().mapToDouble(it -> it).toArray(),
        points.values().stream().mapToDouble(it -> it).toArray(),
        lines.get(0).period() / Beat.QUARTER,
        lines.get(lines.size() - 1).period() / Beat.QUARTER,
        tempos,
        true);
  }

  static BeatClock through(List<Trail> placed, List<Note> notes) {
    double[] ticks = placed.stream().mapToDouble(step -> step.tick).toArray();
    double[] onsets = placed.stream().mapToDouble(step -> notes.get(step.note).onset()).toArray();
    double[] seconds = new double[ticks.length];
    double countedTicks = 0;
    double countedSeconds = 0;
    for (int at = 0; at < ticks.length; at++) {
      seconds[at] = smoothed(placed, onsets, at);
      if (at > 0) {
        double step = ticks[at] - ticks[at - 1];
        double least = LEAST_SHARE_OF_PERIOD * step * placed.get(at).period / Beat.QUARTER;
        seconds[at] = Math.max(seconds[at], seconds[at - 1] + least);
        if (placed.get(at).link == Trail.Link.IN_TIME) {
          countedTicks += step;
          countedSeconds += seconds[at] - seconds[at - 1];
        }
      }
    }
    double secondsPerTick =
        countedTicks > 0 ? countedSeconds / countedTicks : placed.get(0).period / Beat.QUARTER;
    return new BeatClock(
        ticks,
        seconds,
        secondsPerTick,
        placed.get(placed.size() - 1).period / Beat.QUARTER,
        new TreeMap<>(),
        false);
  }

  /** The same clock, with so many added to every tick. */
  BeatClock shifted(int by) {
    NavigableMap<Double, Double> moved = new TreeMap<>();
    tempos.forEach((tick, bpm) -> moved.put(tick + by, bpm));
    return new BeatClock(
        Arrays.stream(ticks).map(t -> t + by).toArray(),
        seconds,
        secondsPerTick,
        lastSecondsPerTick,
        moved,
        isGiven);
  }

  /** Quarter notes a minute, over the passage but for its pauses. */
  double bpm() {
    return 60 / (secondsPerTick * Beat.QUARTER);
  }

  /** As a score shows it there. */
  double bpmAt(double tick) {
    if (tempos.isEmpty()) {
      return bpm();
    }
    return Objects.requireNonNullElse(tempos.floorEntry(tick + 0.5), tempos.firstEntry())
        .getValue();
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
