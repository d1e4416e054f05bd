package org.cantaor.evaluate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cantaor.music.Note;
import org.jspecify.annotations.Nullable;

/** Which note sounds at any moment. Of several, it is the one that started last. */
final class NoteLine {
  private final double[] changes;
  private final @Nullable Note[] sounding;

  /** The notes are in order of onset. */
  NoteLine(List<Note> notes) {
    changes =
        notes.stream()
            .flatMapToDouble(note -> DoubleStream.of(note.onset(), note.offset()))
            .sorted()
            .toArray();
    sounding = new Note[changes.length];
    Deque<Note> started = new ArrayDeque<>();
    int next = 0;
    for (int i = 0; i < changes.length; i++) {
      while (next < notes.size() && notes.get(next).onset() <= changes[i]) {
        started.push(notes.get(next++));
      }
      while (!started.isEmpty() && started.element().offset() <= changes[i]) {
        started.pop();
      }
      sounding[i] = started.peek();
    }
  }

  @Nullable Note at(double seconds) {
    int next = PossiblePairs.firstAfter(changes, seconds + Tolerances.SLACK);
    return next == 0 ? null : sounding[next - 1];
  }

  double endSeconds() {
    return changes.length == 0 ? 0 : changes[changes.length - 1];
  }
}
