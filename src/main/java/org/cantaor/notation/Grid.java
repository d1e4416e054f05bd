package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cantaor.music.Metre;

/**
 * The points at which a note may start in a metre: sixteenths and triplet eighths. They repeat with
 * each cycle, which is one bar, or one round of bars that take turns.
 */
@SuppressWarnings("EnumOrdinal") // The statistics are tables in the order of the enums.
final class Grid {
  static final int PLACES_IN_A_STYLE = 24;
  static final int PLACES = Style.values().length * PLACES_IN_A_STYLE;

  private static final int[] IN_PLAIN_BEAT = {0, 3, 4, 6, 8, 9};
  private static final int[] IN_DOTTED_BEAT = {0, 3, 6, 9, 12, 15};

  /** How strong a point is. */
  enum Level {
    BAR,
    HALF_BAR,
    BEAT,
    EIGHTH,
    SIXTEENTH,
    TRIPLET
  }

  /**
   * A point of the cycle.
   *
   * @param place the point of a style's own bar whose statistics it borrows
   * @param slot its number in its beat: from 0 in a plain beat, and from 6 in a dotted one
   * @param inBeat ticks since its beat began
   */
  record Point(int tick, int place, int slot, int inBeat, Level level, Level beatLevel) {}

  final Metre metre;
  final Style style;
  final int cycleTicks;
  final Point[] points;

  /** For each point, the earlier ones of its level: bit 0 is the point just before it. */
  final long[] peers;

  private final int[] pointAtTick;

  Grid(Style style) {
    this(style.metre(), style);
  }

  Grid(Metre metre, Style style) {
    this.metre = metre;
    this.style = style;
    List<Point> found = new ArrayList<>();
    int ticks = 0;
    for (Metre.Signature signature : metre.bars()) {
      List<Beat> beats = Beat.of(signature);
      for (int beat = 0; beat < beats.size(); beat++) {
        addBeat(found, ticks, beats, beat);
      }
      ticks += Beat.ticks(signature);
    }
    cycleTicks = ticks;
    points = found.toArray(Point[]::new);
    peers = new long[points.length];
    pointAtTick = new int[ticks];
    for (int at = 0; at < points.length; at++) {
      for (int back = 0; back < Long.SIZE; back++) {
        if (points[Math.floorMod(at - 1 - back, points.length)].level == points[at].level) {
          peers[at] |= 1L << back;
        }
      }
      for (int tick = points[at].tick; tick < ticks; tick++) {
        pointAtTick[tick] = at;
      }
    }
  }

  /** The styles in which a given metre may be sung. */
  static List<Grid> of(Metre metre) {
    Metre.Signature last = metre.bar(-1);
    int beats = Beat.of(last).size();
    if (last.compound()) {
      return List.of(new Grid(metre, Style.JIG));
    }
    Style plain = beats % 3 == 0 ? Style.WALTZ : beats == 2 ? Style.MARCH : Style.COMMON;
    return List.of(new Grid(metre, plain), new Grid(metre, Style.POP));
  }

  /** The index of the last point at or before a tick of any cycle. */
  int indexAt(int tick) {
    return pointAtTick[Math.floorMod(tick, cycleTicks)];
  }

  Point at(int tick) {
    return points[indexAt(tick)];
  }

  boolean has(int tick) {
    return at(tick).tick == Math.floorMod(tick, cycleTicks);
  }

  /** Those to choose from when no metre is given. */
  static List<Grid> usual() {
    return Arrays.stream(Style.values()).map(Grid::new).toList();
  }

  /** The whole bars before a tick of the first cycle. */
  int barsBefore(int tick) {
    int bars = 0;
    for (int end = Beat.ticks(metre.bar(0)); end <= tick; end += Beat.ticks(metre.bar(bars))) {
      bars++;
    }
    return bars;
  }

  /** The tick at which the beat that holds this tick begins. */
  int beatStart(int tick) {
    Point point = at(tick);
    return tick - Math.floorMod(tick, cycleTicks) + point.tick - point.inBeat;
  }

  /** The starts of the beats in which any of these ticks is a triplet's. */
  Set<Integer> beatsInThree(IntStream ticks) {
    return ticks
        .filter(tick -> tick % Beat.SIXTEENTH != 0)
        .mapToObj(this::beatStart)
        .collect(Collectors.toSet());
  }

  private void addBeat(List<Point> found, int barTick, List<Beat> beats, int number) {
    Beat beat = beats.get(number);
    boolean middle = beats.size() > 2 && 2 * number == beats.size();
    Level strength = number == 0 ? Level.BAR : middle ? Level.HALF_BAR : Level.BEAT;
    Style lender = beat.dotted() ? Style.JIG : style == Style.JIG ? Style.WALTZ : style;
    int lent = Beat.of(lender.metre().bar(0)).size();
    int role;
    if (number == 0 || middle) {
      role = middle && lent == 4 ? 2 : 0;
    } else {
      role = number == beats.size() - 1 ? lent - 1 : 1;
    }
    int[] offsets = beat.dotted() ? IN_DOTTED_BEAT : IN_PLAIN_BEAT;
    for (int slot = 0; slot < offsets.length && offsets[slot] < beat.length(); slot++) {
      int offset = offsets[slot];
      Level level = offset == 0 ? strength : subdivision(offset);
      if (level != Level.TRIPLET || beat.length() == Beat.QUARTER) {
        found.add(
            new Point(
                barTick + beat.start() + offset,
                lender.ordinal() * PLACES_IN_A_STYLE + role * offsets.length + slot,
                slot + (beat.dotted() ? offsets.length : 0),
                offset,
                level,
                strength));
      }
    }
  }

  private static Level subdivision(int offset) {
    if (offset % Beat.SIXTEENTH != 0) {
      return Level.TRIPLET;
    }
    return offset % Beat.EIGHTH == 0 ? Level.EIGHTH : Level.SIXTEENTH;
  }
}
