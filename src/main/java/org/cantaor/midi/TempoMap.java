package org.cantaor.midi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A MIDI file's tempos and signatures. Times follow the tempos as the file rounds them, so that
 * nothing drifts. It is built from the start onwards.
 */
public final class TempoMap {
  public static final int TICKS_PER_QUARTER = 960;

  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int KEY_SIGNATURE = 0x59;
  private static final int CLOCKS_PER_WHOLE_NOTE = 96;

  /** What DAWs accept. */
  private static final double SLOWEST_BPM = 20;

  private static final double FASTEST_BPM = 960;

  /** A meta event. */
  record Mark(long tick, int type, List<Integer> data) {}

  private record Span(long tick, double seconds, int microsPerQuarter) {}

  private final NavigableMap<Long, Span> byTick = new TreeMap<>();
  private final NavigableMap<Double, Span> bySeconds = new TreeMap<>();
  private final Map<Long, Mark> timeSignatures = new TreeMap<>();
  private final Map<Long, Mark> keySignatures = new TreeMap<>();
  private long endTick;
  private double endSeconds;

  /** With one tempo throughout, until more are added. */
  public TempoMap(double bpm) {
    carryOn(bpm);
  }

  /** The tick up to which the tempos are settled. */
  public long endTick() {
    return endTick;
  }

  public double endSeconds() {
    return endSeconds;
  }

  /** Adds the tempo that brings a later tick to this time, or as near as a tempo can. */
  public void reach(long tick, double seconds) {
    if (tick > endTick) {
      double quarters = (double) (tick - endTick) / TICKS_PER_QUARTER;
      double bpm = 60 * quarters / Math.max(Double.MIN_NORMAL, seconds - endSeconds);
      carryOn(Math.max(SLOWEST_BPM, Math.min(FASTEST_BPM, bpm)));
      endSeconds = seconds(tick);
      endTick = tick;
    }
  }

  /** Sets the tempo from the end on. */
  public void carryOn(double bpm) {
    Span span = new Span(endTick, endSeconds, (int) Math.round(60e6 / bpm));
    byTick.put(endTick, span);
    bySeconds.put(endSeconds, span);
  }

  /** {@code unit} is a power of two. */
  public void timeSignature(long tick, int count, int unit) {
    int click = CLOCKS_PER_WHOLE_NOTE / unit * (unit == 8 && count % 3 == 0 ? 3 : 1);
    List<Integer> data = List.of(count, Integer.numberOfTrailingZeros(unit), click, 8);
    timeSignatures.put(tick, new Mark(tick, TIME_SIGNATURE, data));
  }

  /** {@code fifths} counts sharps, or flats if negative. */
  public void keySignature(long tick, int fifths, boolean minor) {
    keySignatures.put(tick, new Mark(tick, KEY_SIGNATURE, List.of(fifths, minor ? 1 : 0)));
  }

  public double tick(double seconds) {
    Span span = Objects.requireNonNull(bySeconds.floorEntry(Math.max(0, seconds))).getValue();
    return span.tick + (seconds - span.seconds) * 1e6 * TICKS_PER_QUARTER / span.microsPerQuarter;
  }

  public double seconds(long tick) {
    Span span = Objects.requireNonNull(byTick.floorEntry(Math.max(0, tick))).getValue();
    return span.seconds + (tick - span.tick) * 1e-6 * span.microsPerQuarter / TICKS_PER_QUARTER;
  }

  /** In order of time. */
  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (Span span : byTick.values()) {
      int micros = span.microsPerQuarter;
      marks.add(new Mark(span.tick, TEMPO, List.of(micros >> 16, micros >> 8, micros)));
    }
    marks.addAll(timeSignatures.values());
    marks.addAll(keySignatures.values());
    marks.sort(Comparator.comparingLong(Mark::tick));
    return marks;
  }
}
