package org.cantaor.notation;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.cantaor.music.Note;
import org.jspecify.annotations.Nullable;

/** Places notes on a beat that was given. They are first timed as if that had been dead steady. */
final class GivenSearch {
  private GivenSearch() {}

  /** Null if it has no grid. */
  static @Nullable Bars read(GivenStretch stretch, List<Note> notes, RhythmModel model) {
    Bars best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (GivenStretch.Layout layout : stretch.layouts()) {
      BeatClock clock = layout.clock();
      double perTick = 60 / clock.bpm() / Beat.QUARTER;
      List<Onset> onsets =
          Onset.of(notes.stream().map(it -> steadied(it, clock, perTick)).toList());
      MetreSearch search =
          new MetreSearch(layout.grid(), model, Accents.NONE, OptionalDouble.of(clock.bpm()));
      double firstTick = onsets.get(0).seconds() / perTick;
      search.openOnBeat(onsets.get(0), firstTick, layout.stepTicks());
      for (Onset onset : onsets.subList(1, onsets.size())) {
        search.hear(onset, Double.NEGATIVE_INFINITY);
        search.prune(Double.NEGATIVE_INFINITY);
      }
      Reading reading = Objects.requireNonNull(search.closed());
      if (reading.score() > most) {
        most = reading.score();
        best = bars(layout, reading.trail().sinceOpening(), firstTick, notes);
      }
    }
    return best;
  }

  private static Bars bars(
      GivenStretch.Layout layout, List<Trail> placed, double firstTick, List<Note> notes) {
    Grid grid = layout.grid();
    int step = layout.stepTicks();
    int shift = step * (int) Math.round((placed.get(0).tick - firstTick) / step);
    Bars bars = Placement.on(grid, placed, notes, layout.clock().shifted(shift));
    int barsBefore = -shift / grid.cycleTicks * grid.metre.bars().size();
    return layout.firstBar() == 0 ? bars : bars.numberedFrom(layout.firstBar() + barsBefore);
  }

  private static Note steadied(Note note, BeatClock clock, double perTick) {
    return new Note(
        perTick * clock.tick(note.onset()),
        perTick * clock.tick(note.offset()),
        note.key(),
        note.pitch(),
        note.velocity());
  }
}
