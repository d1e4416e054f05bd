package org.cantaor.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cantaor.music.Chord;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.GuitarPart.Held;
import org.cantaor.music.GuitarPart.Stretch;
import org.cantaor.music.Note;

/**
 * Puts the guitar over the measures of one passage after another. A beat, or a note in free time,
 * has the chord that sounds longest in it, which is written where it changes.
 */
final class ChordSymbols {
  /** Of a chord in a falseta. Quicker ones are passing harmonies. */
  private static final double SHORTEST_SECONDS = 0.5;

  private static final int CHORDS_IN_A_MEASURE = 4;

  private final List<Held> chords;
  private final List<Stretch> alone;
  private final List<Note> notes;
  private int nextChord;
  private int nextAlone;
  private Chord written = Chord.NONE;

  ChordSymbols(GuitarPart guitar, List<Note> notes) {
    this.notes = notes;
    chords = guitar.chords().stream().filter(held -> !held.heard().equals(Chord.NONE)).toList();
    alone = guitar.alone(notes);
  }

  List<Measure> over(Passage passage, List<Measure> measures) {
    written = Chord.NONE;
    Bars bars = passage.bars();
    List<Measure> all = new ArrayList<>();
    for (Measure measure : measures) {
      if (bars == null) {
        addFalsetas(measure.seconds(), measure.firstNote(), all);
        all.add(measure.with(overNotes(measure), 0));
      } else {
        all.add(measure.with(overBeats(measure, bars), aloneFrom(measure)));
      }
    }
    if (bars == null && passage.end() == notes.size()) {
      addFalsetas(Double.POSITIVE_INFINITY, passage.end() - 1, all);
    }
    return all;
  }

  private Map<Integer, Chord> overNotes(Measure measure) {
    Map<Integer, Chord> changes = new TreeMap<>();
    double end = measure.seconds();
    for (Symbol symbol : measure.symbols()) {
      if (symbol.rest()) {
        boolean falseta = nextAlone < alone.size() && alone.get(nextAlone).start() < end + 2;
        change(changes, symbol.start(), end, falseta ? end : end + PhraseWriter.REST_SECONDS);
      } else if (!symbol.grace()) {
        end = notes.get(symbol.note()).offset();
        change(changes, symbol.start(), notes.get(symbol.note()).onset(), end);
      }
    }
    return changes;
  }

  private Map<Integer, Chord> overBeats(Measure measure, Bars bars) {
    Map<Integer, Chord> changes = new TreeMap<>();
    int first = measure.symbols().get(0).start();
    double barLine = Math.rint(bars.clock().tick(measure.seconds())) - first;
    for (Beat beat : measure.beats()) {
      if (beat.end() > first) {
        int tick = Math.max(first, beat.start());
        BeatClock clock = bars.clock();
        change(changes, tick, clock.seconds(barLine + tick), clock.seconds(barLine + beat.end()));
      }
    }
    return changes;
  }

  /** The length of the falseta whose first silent bar this is, or 0. */
  private double aloneFrom(Measure measure) {
    while (nextAlone < alone.size() && alone.get(nextAlone).end() <= measure.seconds() + 1) {
      nextAlone++;
    }
    if (!measure.silent()
        || nextAlone == alone.size()
        || alone.get(nextAlone).start() > measure.seconds() + 1) {
      return 0;
    }
    Stretch stretch = alone.get(nextAlone++);
    return stretch.end() - stretch.start();
  }

  /** In free time they get measures of their own, with a rest for each chord. */
  private void addFalsetas(double until, int note, List<Measure> into) {
    while (nextAlone < alone.size() && alone.get(nextAlone).start() < until) {
      Stretch stretch = alone.get(nextAlone++);
      List<Held> played = within(stretch);
      for (int from = 0; from < Math.max(1, played.size()); from += CHORDS_IN_A_MEASURE) {
        List<Symbol> rests = new ArrayList<>();
        Map<Integer, Chord> changes = new TreeMap<>();
        for (int at = from;
            at < Math.min(Math.max(1, played.size()), from + CHORDS_IN_A_MEASURE);
            at++) {
          int tick = (at - from) * 2 * Beat.QUARTER;
          rests.add(new Symbol(Symbol.REST, tick, 2 * Beat.QUARTER, 0, false, 0));
          if (at < played.size()) {
            changes.put(tick, played.get(at).heard());
          }
        }
        double seconds = from == 0 ? stretch.start() : played.get(from).start();
        double length = from == 0 ? stretch.end() - stretch.start() : 0;
        into.add(new Measure(seconds, null, false, note, rests).with(changes, length));
      }
      written = Chord.NONE;
    }
  }

  private List<Held> within(Stretch stretch) {
    List<Held> played = new ArrayList<>();
    for (Held held : sounding(stretch.start(), stretch.end())) {
      boolean same =
          !played.isEmpty() && played.get(played.size() - 1).chord().equals(held.chord());
      if (!same && held.end() - held.start() >= SHORTEST_SECONDS) {
        played.add(held);
      }
    }
    return played;
  }

  private void change(Map<Integer, Chord> changes, int tick, double from, double until) {
    Chord longest = written;
    double most = 0;
    Map<Chord, Double> lengths = new HashMap<>();
    for (Held held : sounding(from, until)) {
      double length = lengths.merge(held.heard(), held.end() - held.start(), Double::sum);
      if (length > most) {
        most = length;
        longest = held.heard();
      }
    }
    if (!longest.equals(written)) {
      written = longest;
      changes.put(tick, longest);
    }
  }

  /** The chords between two times, cut to them. */
  private List<Held> sounding(double from, double until) {
    while (nextChord > 0 && chords.get(nextChord - 1).end() > from) {
      nextChord--;
    }
    while (nextChord < chords.size() && chords.get(nextChord).end() <= from) {
      nextChord++;
    }
    List<Held> cut = new ArrayList<>();
    for (int at = nextChord; at < chords.size() && chords.get(at).start() < until; at++) {
      Held held = chords.get(at);
      cut.add(new Held(Math.max(from, held.start()), Math.min(until, held.end()), held.chord()));
    }
    return cut;
  }
}
