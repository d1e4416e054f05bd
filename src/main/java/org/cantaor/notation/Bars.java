package org.cantaor.notation;

import java.util.List;
import java.util.OptionalInt;

/**
 * Where the notes of a passage are written, in ticks from a bar line at or before the first.
 *
 * @param firstBar a DAW's number for the bar at tick 0
 */
record Bars(Grid grid, BeatClock clock, List<Span> spans, OptionalInt firstBar) {
  /** A grace note has no length, and stands where the note that it leads to starts. */
  record Span(int start, int end) {
    boolean grace() {
      return start == end;
    }
  }

  Bars numberedFrom(int bar) {
    return new Bars(grid, clock, spans, OptionalInt.of(bar));
  }

  int start() {
    return spans.get(0).start();
  }

  int end() {
    return spans.get(spans.size() - 1).end();
  }
}
