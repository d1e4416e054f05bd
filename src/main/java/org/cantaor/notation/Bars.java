package org.cantaor.notation;

import java.util.List;

/** Where the notes of a passage are written, in ticks from a bar line at or before the first. */
record Bars(Grid grid, BeatClock clock, List<Span> spans) {
  /** A grace note has no length, and stands where the note that it leads to starts. */
  record Span(int start, int end) {
    boolean grace() {
      return start == end;
    }
  }

  int start() {
    return spans.get(0).start();
  }

  int end() {
    return spans.get(spans.size() - 1).end();
  }
}
