package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.Metre;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.jspecify.annotations.Nullable;

/**
 * Lays a take on a MIDI file as the DAW had it, so that the file belongs at the start of the
 * project. What would fall before the start, or on something sung earlier, moves on by whole bars,
 * and a marker tells its bar.
 */
final class DawBars {
  private static final double TICKS = TempoMap.TICKS_PER_QUARTER;
  private static final double AFTER_NOTE_SECONDS = 0.001;

  private final TempoMap map = new TempoMap(120);
  private final List<Note> notes;
  private Metre.@Nullable Signature inForce;
  private int next;

  private DawBars(List<Note> notes) {
    this.notes = notes;
  }

  /** Empty unless a DAW's clock ran. */
  static Optional<TempoMap> of(List<Note> notes, ScoreSettings settings) {
    List<ClockRun> runs = new ArrayList<>(ClockRun.of(settings.beats().marks(), settings.metre()));
    runs.removeIf(run -> !run.ofDaw);
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    DawBars bars = new DawBars(notes);
    runs.forEach(bars::addIfSung);
    if (bars.inForce == null) {
      bars.add(runs.get(0), 0);
    }
    return Optional.of(bars.map);
  }

  private void addIfSung(ClockRun run) {
    int first = next;
    while (first < notes.size()
        && notes.get(first).onset() < run.startSeconds() - GivenStretch.EARLY_SECONDS) {
      first++;
    }
    if (first < notes.size() && notes.get(first).onset() < run.endSeconds()) {
      add(run, inForce == null ? 0 : first);
      next = first;
      while (next < notes.size() && notes.get(next).onset() < run.endSeconds()) {
        next++;
      }
    }
  }

  /** It takes over before that note. */
  private void add(ClockRun run, int first) {
    double onset = first < notes.size() ? notes.get(first).onset() : run.startSeconds();
    double from = Math.min(run.startSeconds(), onset + GivenStretch.EARLY_SECONDS);
    double used = 0;
    if (first > 0) {
      double sungUntil = notes.get(first - 1).offset();
      from = Math.min(onset, Math.max(run.startSeconds(), sungUntil + AFTER_NOTE_SECONDS));
      used = map.tick(Math.min(sungUntil, from)) / TICKS;
    }
    ClockRun.Signed opening = run.signatures.get(0);
    double bar = opening.signature().quarters();
    double place = run.quartersAt(from);
    double shift = bar * Math.max(0, Math.ceil((used - place) / bar - 0.005));
    for (int at = 0; at < run.lines.size(); at++) {
      TempoLine line = run.lines.get(at);
      double begins = at > 0 ? Math.max(line.from(), place) : first == 0 ? -shift : place;
      long tick = Math.round(TICKS * (begins + shift));
      double seconds = line.secondsAt(tick / TICKS - shift);
      map.place(tick, first > 0 && begins == place ? from : seconds, line.bpm(), run.bpm(line));
    }
    for (ClockRun.Signed signed : run.signatures) {
      if (!signed.signature().equals(inForce)) {
        long tick = inForce == null ? 0 : Math.round(TICKS * (signed.from() + shift));
        inForce = signed.signature();
        map.timeSignature(tick, inForce.count(), inForce.unit());
      }
    }
    if (shift > 0) {
      map.marker(Math.round(TICKS * (opening.from() + shift)), "DAW " + opening.bar() + "|1");
    }
  }
}
