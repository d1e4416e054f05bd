package org.cantaor.music;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The beat as someone gave it, by a clock or by hand. Both lists are in order of time. */
public record GivenBeats(List<Mark> marks, List<Tap> taps) {
  public static final GivenBeats NONE = new GivenBeats(List.of(), List.of());

  private static final int MOST_TAPS = 50_000;
  private static final double SHORTEST_BEAT_SECONDS = 0.06;

  /** A {@link BarPosition} at a time. */
  public record Mark(
      double seconds,
      int bar,
      double quarters,
      Metre.Signature signature,
      double bpm,
      boolean begins,
      boolean ofDaw) {}

  /** {@code first} if a bar is known to begin with it. */
  public record Tap(double seconds, boolean first) {}

  /**
   * Reads a time in seconds on each line, as Sonic Visualiser and Audacity export them. The label
   * {@code 1}, or one such as {@code 12.1}, marks a bar's first beat.
   */
  public static GivenBeats parse(String text) {
    NavigableMap<Double, Boolean> times = new TreeMap<>();
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      // Audacity puts a label's frequencies on a line of their own.
      if (line.isEmpty() || line.startsWith("\\") || line.startsWith("#")) {
        continue;
      }
      String[] cells = line.replace("\"", "").split(line.contains("\t") ? "\t" : "[,; ]+", -1);
      String time = cells[0].strip().replace(',', '.');
      if (!time.matches("\\d{1,5}(\\.\\d*)?")) {
        throw new IllegalArgumentException(
            "line " + number + " does not begin with a time in seconds");
      }
      boolean first = cells.length > 1 && cells[cells.length - 1].strip().matches("(\\d+\\.)?1");
      times.merge(Double.valueOf(time), first, Boolean::logicalOr);
    }
    List<Tap> taps = new ArrayList<>();
    times.forEach((seconds, first) -> taps.add(new Tap(seconds, first)));
    if (taps.size() < 2 || taps.size() > MOST_TAPS) {
      throw new IllegalArgumentException("there must be from 2 to " + MOST_TAPS + " beats");
    }
    for (int at = 1; at < taps.size(); at++) {
      if (taps.get(at).seconds() - taps.get(at - 1).seconds() < SHORTEST_BEAT_SECONDS) {
        throw new IllegalArgumentException(
            "the beat at " + taps.get(at).seconds() + " s is too close to the one before");
      }
    }
    return new GivenBeats(List.of(), List.copyOf(taps));
  }

  public boolean isEmpty() {
    return marks.isEmpty() && taps.isEmpty();
  }
}
