package org.cantaor.cli;

import java.util.Locale;
import java.util.function.Consumer;
import org.cantaor.music.Chord;
import org.cantaor.music.NoteNames;
import org.cantaor.music.PerformanceListener;

/**
 * Final notes and live chords as lines: a piano roll on its side, with pitch running to the right.
 */
final class NoteList implements PerformanceListener {
  private static final int LOWEST_KEY = 40;
  private static final int COLUMNS = 50;

  private final Consumer<String> lines;

  NoteList(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public void settledNote(
      double onset, double offset, int key, double pitch, int velocity, double tuningCents) {
    String indent = " ".repeat(Math.max(0, Math.min(COLUMNS, 2 * (key - LOWEST_KEY))));
    lines.accept(
        String.format(
            Locale.ROOT,
            "%6.2f s  for %.2f s %s%s",
            onset,
            offset - onset,
            indent,
            NoteNames.ofKey(key)));
  }

  @Override
  public boolean hearsGuitar() {
    return true;
  }

  @Override
  public void chord(double seconds, String name) {
    if (!name.equals(Chord.NONE.name())) {
      lines.accept(String.format(Locale.ROOT, "%6.2f s  guitar %s", seconds, name));
    }
  }
}
