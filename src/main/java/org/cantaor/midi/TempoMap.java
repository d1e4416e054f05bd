package org.cantaor.midi;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A MIDI file's tempos and signatures. Times follow the tempos as the file rounds them, so that
 * nothing drifts. It is built from the start onwards.
 */
public final class TempoMap {
  public static final int TICKS_PER_QUARTER = 960;

  private static final int MARKER = 0x06;
  private static final int TEMPO = 0x51;
  private static final int LYRIC = 0x05;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int KEY_SIGNATURE = 0x59;
  private static final int CLOCKS_PER_WHOLE_NOTE = 96;

  /** What DAWs accept. */
  private static final double SLOWEST_BPM = 20;

  private static final double FASTEST_BPM = 960;

  /** A meta event. */
  record Mark(long tick, int type, List<Integer> data) {}

  /** {@code heardMicros} is the quarter note of the recording, which a DAW's may differ from. */
  private record Span(long tick, double seconds, int microsPerQuarter, double heardMicros) {}

  private final NavigableMap<Long, Span> byTick = new TreeMap<>();
  private final NavigableMap<Double, Span> bySeconds = new TreeMap<>();
  private final Map<Long, Mark> timeSignatures = new TreeMap<>();
  private final Map<Long, Mark> keySignatures = new TreeMap<>();
  private final List<Mark> texts = new ArrayList<>();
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
    int micros = (int) Math.round(60e6 / bpm);
    put(new Span(endTick, endSeconds, micros, micros));
  }

  /**
   * From this time on the recording lies from this tick on, wherever the earlier part has ended.
   * What was set for later ticks or times is dropped.
   *
   * @param heardBpm the pace of the recording, where {@code bpm} is written in the file
   */
  public void place(long tick, double seconds, double heardBpm, double bpm) {
    byTick.tailMap(tick).clear();
    while (!byTick.isEmpty() && byTick.lastEntry().getValue().seconds >= seconds) {
      byTick.pollLastEntry();
    }
    while (!bySeconds.isEmpty() && !byTick.containsKey(bySeconds.lastEntry().getValue().tick)) {
      bySeconds.pollLastEntry();
    }
    double written = Math.max(SLOWEST_BPM, Math.min(FASTEST_BPM, bpm));
    put(new Span(tick, seconds, (int) Math.round(60e6 / written), 60e6 / heardBpm));
  }

  public void marker(long tick, String text) {
    addText(tick, MARKER, text);
  }

  public void lyric(long tick, String text) {
    addText(tick, LYRIC, text);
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
    Span span = at(bySeconds, seconds);
    Long next = byTick.higherKey(span.tick);
    double tick = span.tick + (seconds - span.seconds) * 1e6 * TICKS_PER_QUARTER / span.heardMicros;
    return next == null ? tick : Math.min(next, tick);
  }

  public double seconds(long tick) {
    Span span = at(byTick, tick);
    return span.seconds + (tick - span.tick) * 1e-6 * span.heardMicros / TICKS_PER_QUARTER;
  }

  /** In order of time. */
  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    int micros = 0;
    for (Span span : byTick.values()) {
      if (span.microsPerQuarter != micros) {
        micros = span.microsPerQuarter;
        marks.add(new Mark(span.tick, TEMPO, List.of(micros >> 16, micros >> 8, micros)));
      }
    }
    marks.addAll(texts);
    marks.addAll(timeSignatures.values());
    marks.addAll(keySignatures.values());
    marks.sort(Comparator.comparingLong(Mark::tick));
    return marks;
  }

  private void addText(long tick, int type, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    texts.add(
        new Mark(
            tick, type, IntStream.range(0, bytes.length).mapToObj(at -> (int) bytes[at]).toList()));
  }

  private void put(Span span) {
    byTick.put(span.tick, span);
    bySeconds.put(span.seconds, span);
  }

  private static <K> Span at(NavigableMap<K, Span> spans, K key) {
    return Objects.requireNonNullElse(spans.floorEntry(key), spans.firstEntry()).getValue();
  }
}
