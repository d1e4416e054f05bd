package org.cantaor.notation;

import java.util.List;
import java.util.Set;

/**
 * Which single note or rest may be written at a place in a bar, so that the beats stay in sight.
 *
 * @param inThree the starts of the beats that hold triplets
 */
record NoteValues(List<Beat> beats, Set<Integer> inThree) {
  private static final int[] LONGEST_FIRST = {72, 48, 36, 24, 18, 12, 9, 6, 3};

  /** The longest value that may stand at {@code start} and ends by {@code end}. */
  int longest(int start, int end, boolean rest) {
    Beat beat = beatAt(start);
    if (inThree.contains(beat.start())) {
      return Math.min(end, beat.end()) - start;
    }
    for (int ticks : LONGEST_FIRST) {
      if (start + ticks <= end && fits(beat, start, ticks, rest)) {
        return ticks;
      }
    }
    throw new IllegalStateException("no value from tick " + start + " to " + end);
  }

  Beat beatAt(int tick) {
    return beats.stream().filter(beat -> tick < beat.end()).findFirst().orElseThrow();
  }

  private boolean fits(Beat beat, int start, int ticks, boolean rest) {
    int end = start + ticks;
    int inBeat = start - beat.start();
    if (end <= beat.end()) {
      if (rest) {
        boolean plain = ticks <= Beat.EIGHTH && inBeat % ticks == 0;
        return plain || ticks == beat.length() || (ticks == Beat.QUARTER && inBeat == 0);
      }
      return !beat.dotted() || ticks == Beat.SIXTEENTH || inBeat % Beat.EIGHTH == 0;
    }
    Beat last = beatAt(end - 1);
    boolean wholeBeats = inBeat == 0 && end == last.end();
    if (inThree.contains(last.start()) || beat.dotted() != last.dotted()) {
      return false;
    }
    int middle =
        beats.size() % 2 == 0 && beats.size() > 2 ? beats.get(beats.size() / 2).start() : 0;
    boolean hidesMiddle = start > 0 && start < middle && end > middle;
    if (rest) {
      return wholeBeats && ticks == 2 * beat.length() && start % ticks == 0 && beats.size() != 3;
    }
    if (wholeBeats || beat.dotted()) {
      return wholeBeats && !(hidesMiddle && beat.dotted());
    }
    if (hidesMiddle || inBeat % Beat.EIGHTH != 0 || end % Beat.EIGHTH != 0) {
      return false;
    }
    // A dotted quarter that ends a bar of three would read as 6/8.
    boolean halvesThree = beats.size() == 3 && start == Beat.DOTTED_QUARTER && ticks == start;
    return ticks <= Beat.DOTTED_QUARTER && !halvesThree;
  }
}
