package org.cantaor.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A stretch of steady tempo.
 *
 * @param from the quarter note at which it begins
 * @param seconds the time of that
 * @param period seconds to the quarter note
 */
record TempoLine(double from, double seconds, double period) {
  private static final double LEAST_TOLERANCE_SECONDS = 0.001;
  private static final double TOLERANCE_DEVIATIONS = 3;

  /** So many points together may lie off a line, as when a busy computer sends its clock late. */
  private static final int STRAYS = 2;

  private static final double SIXTEENTH = 0.25;

  private record Points(double[] quarters, double[] seconds, double tolerance) {
    double off(int at, TempoLine line) {
      return seconds[at] - line.secondsAt(quarters[at]);
    }

    /** Through the points from {@code from} to {@code last}, and then again without the strays. */
    TempoLine line(int from, int last) {
      TempoLine all = through(from, last, at -> true);
      double[] offs = IntStream.rangeClosed(from, last).mapToDouble(at -> off(at, all)).toArray();
      double middle = StatUtils.percentile(offs, 50);
      IntPredicate near = at -> Math.abs(offs[at - from] - middle) <= tolerance;
      long kept = IntStream.rangeClosed(from, last).filter(near).count();
      return kept > 2 && 2 * kept > offs.length ? through(from, last, near) : all;
    }

    boolean isStraight(int from, int last) {
      TempoLine line = line(from, last);
      int allowed = Math.min(STRAYS, (last - from) / 6);
      int inARow = 0;
      for (int at = from; at <= last && inARow <= allowed; at++) {
        inARow = Math.abs(off(at, line)) > tolerance ? inARow + 1 : 0;
      }
      return inARow <= allowed || last - from < 2;
    }

    /** The point that is furthest from the chord, where a tempo changes. */
    int knee(int from, int last) {
      TempoLine chord = through(from, last, at -> at == from || at == last);
      return IntStream.range(from + 1, last)
          .boxed()
          .max(Comparator.comparingDouble(at -> Math.abs(off(at, chord))))
          .orElseThrow();
    }

    private TempoLine through(int from, int last, IntPredicate used) {
      SimpleRegression fit = new SimpleRegression();
      IntStream.rangeClosed(from, last)
          .filter(used)
          .forEach(at -> fit.addData(quarters[at], seconds[at]));
      return new TempoLine(quarters[from], fit.predict(quarters[from]), fit.getSlope());
    }
  }

  double secondsAt(double quarters) {
    return seconds + (quarters - from) * period;
  }

  double quartersAt(double time) {
    return from + (time - seconds) / period;
  }

  double bpm() {
    return 60 / period;
  }

  TempoLine startingAt(double quarters) {
    return new TempoLine(quarters, secondsAt(quarters), period);
  }

  /** The one that fits best. There are two points at least, and both rise. */
  static TempoLine through(double[] quarters, double[] seconds) {
    return new Points(quarters, seconds, 0).through(0, quarters.length - 1, at -> true);
  }

  /** As few as pass within the points' own jitter of them all. */
  static List<TempoLine> fit(double[] quarters, double[] seconds) {
    double tolerance = TOLERANCE_DEVIATIONS * jitter(quarters, seconds);
    Points points = new Points(quarters, seconds, Math.max(LEAST_TOLERANCE_SECONDS, tolerance));
    List<Integer> knees = new ArrayList<>(List.of(0));
    Deque<Integer> ends = new ArrayDeque<>(List.of(quarters.length - 1));
    while (!ends.isEmpty()) {
      int from = knees.get(knees.size() - 1);
      if (!points.isStraight(from, ends.element())) {
        ends.push(points.knee(from, ends.element()));
      } else if (knees.size() > 1
          && points.isStraight(knees.get(knees.size() - 2), ends.element())) {
        knees.set(knees.size() - 1, ends.pop());
      } else {
        knees.add(ends.pop());
      }
    }
    List<TempoLine> lines = new ArrayList<>();
    for (int at = 1; at < knees.size(); at++) {
      // One change leaves a short line, from the last point before it to the first after.
      boolean bridges = knees.get(at) - knees.get(at - 1) <= STRAYS && knees.size() > 2;
      if (!bridges || (lines.isEmpty() && at == knees.size() - 1)) {
        add(points.line(knees.get(at - 1), knees.get(at)), lines);
      }
    }
    return lines;
  }

  /** From where it crosses the line before, if that is near. Tempos change on round places. */
  private static void add(TempoLine next, List<TempoLine> lines) {
    if (lines.isEmpty()) {
      lines.add(next);
      return;
    }
    TempoLine last = lines.get(lines.size() - 1);
    double later = (last.secondsAt(next.from) - next.seconds) / (next.period - last.period);
    double from = next.from + (Math.abs(later) <= 1 ? later : 0);
    from = Math.rint(from / SIXTEENTH) * SIXTEENTH;
    lines.add(from > last.from ? next.startingAt(from) : next);
  }

  /** The deviation of a point from the line between its neighbours, which tempos do not sway. */
  private static double jitter(double[] quarters, double[] seconds) {
    double[] offs = new double[Math.max(0, quarters.length - 2)];
    for (int at = 0; at < offs.length; at++) {
      double share = (quarters[at + 1] - quarters[at]) / (quarters[at + 2] - quarters[at]);
      offs[at] = Math.abs(seconds[at + 1] - seconds[at] - share * (seconds[at + 2] - seconds[at]));
    }
    return offs.length == 0 ? 0 : StatUtils.percentile(offs, 50) / 0.826; // As for a normal one.
  }
}
