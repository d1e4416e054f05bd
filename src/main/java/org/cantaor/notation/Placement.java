package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.cantaor.music.Note;

/** Completes a reading: finds places for its ornaments, and decides where each note ends. */
final class Placement {
  private static final int UNPLACED = Integer.MIN_VALUE;
  private static final double GRACE_SECONDS = 0.12;

  /** A shorter silence is a breath or a consonant, and belongs to the note before it. */
  private static final double SHORTEST_REST_SECONDS = 0.28;

  /** Singers let go of a note about this long before its written end. */
  private static final double RELEASE_SECONDS = 0.1;

  private final Grid grid;
  private final BeatClock clock;
  private final List<Note> notes;
  private final int[] starts;
  private final Set<Integer> beatsInThree;

  private Placement(Grid grid, BeatClock clock, List<Note> notes, int[] starts) {
    this.grid = grid;
    this.clock = clock;
    this.notes = notes;
    this.starts = starts;
    beatsInThree = grid.beatsInThree(Arrays.stream(starts).filter(start -> start != UNPLACED));
  }

  /**
   * The passage that begins with the first placed note and stops before {@code end}.
   *
   * @param downbeat moves the bar lines, if it falls in this passage or the rest before it
   */
  static Bars of(Grid grid, List<Trail> placed, List<Note> all, int end, OptionalDouble downbeat) {
    int first = placed.get(0).note;
    BeatClock clock = BeatClock.through(placed, all);
    int shift = 0;
    if (downbeat.isPresent()
        && (first == 0 || downbeat.getAsDouble() >= all.get(first - 1).offset())
        && (end == all.size() || downbeat.getAsDouble() < all.get(end - 1).offset())) {
      int tick = downbeatTick(downbeat.getAsDouble(), clock, placed, all);
      int opening = placed.get(0).tick;
      shift = Math.floorMod(opening - tick, grid.cycleTicks) - opening;
    }
    int[] starts = new int[end - first];
    Arrays.fill(starts, UNPLACED);
    for (Trail step : placed) {
      boolean movedTriplet = step.tick % Beat.SIXTEENTH != 0 && shift % Beat.QUARTER != 0;
      if (grid.has(step.tick + shift) && !movedTriplet) {
        starts[step.note - first] = step.tick + shift;
      }
    }
    return new Placement(grid, clock.shifted(shift), all.subList(first, end), starts).complete();
  }

  /** All these notes, on a clock that was given. */
  static Bars on(Grid grid, List<Trail> placed, List<Note> notes, BeatClock clock) {
    int[] starts = new int[notes.size()];
    Arrays.fill(starts, UNPLACED);
    placed.forEach(step -> starts[step.note] = step.tick);
    return new Placement(grid, clock, notes, starts).complete();
  }

  /** That of a note which starts about then, or else the nearest eighth. */
  private static int downbeatTick(
      double seconds, BeatClock clock, List<Trail> placed, List<Note> all) {
    for (Trail step : placed) {
      if (Math.abs(all.get(step.note).onset() - seconds) < GRACE_SECONDS / 2
          && step.tick % Beat.SIXTEENTH == 0) {
        return step.tick;
      }
    }
    return (int) Math.round(clock.tick(seconds) / Beat.EIGHTH) * Beat.EIGHTH;
  }

  private Bars complete() {
    int next = 0;
    for (int at = 0; at < starts.length; at++) {
      while (next < starts.length && (next <= at || starts[next] == UNPLACED)) {
        next++;
      }
      if (starts[at] == UNPLACED) {
        starts[at] = ornament(at, next);
      }
    }
    List<Bars.Span> spans = new ArrayList<>();
    for (int at = 0; at < starts.length; at++) {
      spans.add(new Bars.Span(starts[at], end(at)));
    }
    return new Bars(grid, clock, spans, OptionalInt.empty());
  }

  /** Of notes that share a start, all but the last are grace notes. */
  private int ornament(int at, int nextPlaced) {
    int earliest = at == 0 ? 0 : starts[at - 1];
    int latest = nextPlaced < starts.length ? starts[nextPlaced] : Integer.MAX_VALUE;
    double onset = notes.get(at).onset();
    if (at > 0
        && onset - notes.get(at - 1).onset() < GRACE_SECONDS
        && notes.get(at).duration() > notes.get(at - 1).duration()) {
      return earliest;
    }
    if (nextPlaced < starts.length && notes.get(nextPlaced).onset() - onset < GRACE_SECONDS) {
      return latest;
    }
    double tick = clock.tick(onset);
    int beat = grid.beatStart((int) Math.floor(tick));
    int step = beatsInThree.contains(beat) ? Beat.TRIPLET : Beat.SIXTEENTH;
    int nearest = beat + (int) Math.round((tick - beat) / step) * step;
    return Math.max(earliest, Math.min(latest, nearest));
  }

  private int end(int at) {
    boolean last = at == starts.length - 1;
    int next = last ? Integer.MAX_VALUE : starts[at + 1];
    double offset = notes.get(at).offset();
    if (next == starts[at]
        || (!last && notes.get(at + 1).onset() - offset < SHORTEST_REST_SECONDS)) {
      return next;
    }
    double sung = Math.max(starts[at] + 1, clock.tick(offset + RELEASE_SECONDS));
    int beat = grid.beatStart((int) sung);
    int beatEnd = beat + 1;
    while (grid.beatStart(beatEnd) == beat) {
      beatEnd++;
    }
    // On a beat if that leaves a rest worth writing. A rest of an eighth keeps a detached upbeat.
    int end = sung - beat < 0.4 * (beatEnd - beat) && beat > starts[at] ? beat : beatEnd;
    if (next - end >= Beat.EIGHTH) {
      return end;
    }
    int eighth = (int) Math.round(sung / Beat.EIGHTH) * Beat.EIGHTH;
    boolean fits = eighth > starts[at] && next - eighth >= Beat.EIGHTH;
    return fits && !beatsInThree.contains(grid.beatStart(eighth)) ? eighth : next;
  }
}
