package org.cantaor.notation;

/**
 * The rhythm so far, up to its latest note.
 *
 * @param point the note's index on its grid
 * @param value ticks from the note before it, or 0 for the first
 * @param recent bit n says whether a note started n points before it
 * @param older the 64 points before those
 * @param known the number of points since the rhythm began, as far as the bits reach
 */
record Figure(int point, int value, long recent, long older, int known) {
  static final int MEMORY = 2 * Long.SIZE;

  static Figure startingAt(int point) {
    return new Figure(point, 0, 1, 0, 1);
  }

  /** With one more note, so many points and ticks on. */
  Figure then(Grid grid, int steps, int ticks) {
    int next = (point + steps) % grid.points.length;
    if (steps >= Long.SIZE) {
      return startingAt(next);
    }
    return new Figure(
        next,
        ticks,
        recent << steps | 1,
        older << steps | recent >>> (Long.SIZE - steps),
        Math.min(MEMORY, known + steps));
  }

  /** Whether a note started so many points before the latest: 0 unknown, 1 no, 2 yes. */
  int sungAt(int back) {
    if (back >= known) {
      return 0;
    }
    return back < 0 ? 1 : 1 + (int) ((back < Long.SIZE ? recent : older) >>> back & 1);
  }
}
