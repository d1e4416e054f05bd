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

  /** The note with which the tempo or the ritardando that led here began. */
  final int since;

  final boolean slowing;

  /** Whether the singer follows a click or a band. */
  final boolean led;

  /** One that opens a passage. */
  Trail(@Nullable Trail before, @Nullable Grid grid, int note, int tick, double period) {
    this.before = before;
    this.grid = grid;
    this.note = note;
    this.tick = tick;
    this.period = period;
    link = Link.OPENS;
    since = note;
    slowing = false;
    led = false;
  }

  /** One that carries a reading on. */
  Trail(Reading from, int note, int ticks, Pulse.Heard heard) {
    before = from.trail();
    grid = from.trail().grid;
    this.note = note;
    tick = from.trail().tick + ticks;
    period = heard.pulse().period();
    link = heard.paused() ? Link.AFTER_PAUSE : Link.IN_TIME;
    since = from.opened();
    slowing = heard.pulse().slowing() > 0;
    led = heard.pulse().isLed();
  }

  /** The same step in values so many times as long, and with another tick as its 0. */
  Trail(Trail step, Grid grid, double factor, int origin) {
    before = null;
    this.grid = grid;
    note = step.note;
    tick = (int) Math.round(factor * step.tick) - origin;
    period = step.period / factor;
    link = step.link;
    since = step.since;
    slowing = step.slowing;
    led = step.led;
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
