package org.cantaor.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decisions that led to a reading, latest first: one for each note that was given a place, and
 * one for the start of each free passage. It is no record, whose methods would recurse.
 */
final class Trail {
  /** How a note follows the one before. */
  enum Link {
    OPENS,
    IN_TIME,
    AFTER_PAUSE
  }

  final @Nullable Trail before;

  /** Null in free time. */
  final @Nullable Grid grid;

  final int note;

  /** From the start of the passage's first cycle. */
  final int tick;

  final Link link;

  /** Seconds to the quarter note. */
  final double period;

  Trail(@Nullable Trail before, @Nullable Grid grid, int note, int tick, Link link, double period) {
    this.before = before;
    this.grid = grid;
    this.note = note;
    this.tick = tick;
    this.link = link;
    this.period = period;
  }

  /** The steps of its passage, the first first. */
  List<Trail> sinceOpening() {
    Deque<Trail> steps = new ArrayDeque<>();
    for (Trail step = this; step != null; step = step.link == Link.OPENS ? null : step.before) {
      steps.addFirst(step);
    }
    return List.copyOf(steps);
  }
}
