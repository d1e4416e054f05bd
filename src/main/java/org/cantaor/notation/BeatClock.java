package org.cantaor.notation;

import java.util.Arrays;
import java.util.List;
import org.cantaor.music.Note;

/** Between ticks and seconds in one passage: a smooth line through its notes, broken at pauses. */
final class BeatClock {
  private static final int NEIGHBOURS = 8;
  private static final double SMOOTHED_SECONDS = 0.6;

  /** Keeps the line rising, however the notes crowd. */
  private static final double LEAST_SHARE_OF_PERIOD = 0.3;

  private final double[] ticks;
  private final double[] seconds;
  private final double secondsPerTick;

  /** At the last note, and so after it. */
  private final double lastSecondsPerTick;

  private BeatClock(
      double[] ticks, double[] seconds, double secondsPerTick, double lastSecondsPerTick) {
    this.lastSecondsPerTick = lastSecondsPerTick;
    this.ticks = ticks;
    this.seconds = seconds;
    this.secondsPerTick = secondsPerTick;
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
        ticks, seconds, secondsPerTick, placed.get(placed.size() - 1).period / Beat.QUARTER);
  }

  /** The same clock, with so many added to every tick. */
  BeatClock shifted(int by) {
    return new BeatClock(
        Arrays.stream(ticks).map(t -> t + by).toArray(),
        seconds,
        secondsPerTick,
        lastSecondsPerTick);
  }

  /** Quarter notes a minute, over the passage but for its pauses. */
  double bpm() {
    return 60 / (secondsPerTick * Beat.QUARTER);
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
