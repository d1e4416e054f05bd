package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.cantaor.music.Note;

/** Writes singing that has no beat: a measure to a phrase, in values that show long and short. */
final class PhraseWriter {
  static final double BREATH_SECONDS = 0.3;

  /** A silence this long ends a phrase however short, and is written as a rest. */
  static final double REST_SECONDS = 1.5;

  private static final int FEWEST_NOTES = 3;

  /** A measure cannot be broken over two lines. */
  private static final int MOST_NOTES = 26;

  private static final double GRACE_SECONDS = 0.115;
  private static final int MOST_GRACE_NOTES = 3;
  private static final double QUARTER_SECONDS = 0.36;
  private static final double HALF_SECONDS = 0.85;
  private static final double WHOLE_SECONDS = 2;
  private static final int MOST_UNDER_A_BEAM = 6;

  private final List<Note> notes;
  private final List<Measure> measures = new ArrayList<>();

  private PhraseWriter(List<Note> notes) {
    this.notes = notes;
  }

  /** No measure runs from one line into the next. */
  static List<Measure> write(List<Note> notes, Passage passage, List<SungLine> lines) {
    PhraseWriter writer = new PhraseWriter(notes);
    int end = passage.end();
    NavigableSet<Integer> ends = new TreeSet<>(List.of(end));
    lines.forEach(line -> ends.add(line.firstNote()));
    int from = passage.first();
    while (from < end) {
      int to = writer.phraseEnd(from, Objects.requireNonNull(ends.higher(from)));
      writer.add(from, to, to < end && writer.silenceAfter(to - 1) >= REST_SECONDS);
      from = to;
    }
    return writer.measures;
  }

  private int phraseEnd(int from, int end) {
    int best = from + MOST_NOTES;
    double longest = 0;
    for (int to = from + 1; to < end; to++) {
      double silence = silenceAfter(to - 1);
      if (silence >= (to - from < FEWEST_NOTES ? REST_SECONDS : BREATH_SECONDS)) {
        return to;
      }
      if (to - from > MOST_NOTES) {
        return best;
      }
      double repose = notes.get(to - 1).duration() + 3 * silence;
      if (to - from >= MOST_NOTES / 3 && repose > longest) {
        longest = repose;
        best = to;
      }
    }
    return end;
  }

  private void add(int from, int to, boolean restAfter) {
    List<Symbol> symbols = new ArrayList<>();
    int tick = 0;
    int at = from;
    while (at < to) {
      int quickEnd = at;
      while (quickEnd < to - 1 && seconds(quickEnd, to) < GRACE_SECONDS) {
        quickEnd++;
      }
      // A longer run of quick notes is a melisma, and is written out.
      int quickTicks = quickEnd - at > MOST_GRACE_NOTES ? Beat.SIXTEENTH : 0;
      for (; at <= quickEnd; at++) {
        int ticks = at < quickEnd ? quickTicks : value(seconds(at, to));
        symbols.add(new Symbol(at, tick, ticks, 0, false, 0));
        tick += ticks;
      }
    }
    beam(symbols);
    if (restAfter) {
      symbols.add(new Symbol(Symbol.REST, tick, Beat.QUARTER, 0, false, 0));
    }
    measures.add(new Measure(notes.get(from).onset(), null, false, from, symbols));
  }

  /** Short notes sung in one breath share a beam, in groups of even size. */
  private void beam(List<Symbol> symbols) {
    List<Integer> run = new ArrayList<>();
    for (int at = 0; at < symbols.size(); at++) {
      Symbol symbol = symbols.get(at);
      if (!symbol.grace() && symbol.flags() > 0) {
        run.add(at);
      }
      if (at == symbols.size() - 1
          || symbol.ticks() > Beat.EIGHTH
          || silenceAfter(symbol.note()) > GRACE_SECONDS) {
        int groups = (run.size() + MOST_UNDER_A_BEAM - 1) / MOST_UNDER_A_BEAM;
        for (int member = 0; member < run.size(); member++) {
          Symbol old = symbols.get(run.get(member));
          int beam = run.get(0) + member * groups / run.size();
          symbols.set(
              run.get(member), new Symbol(old.note(), old.start(), old.ticks(), 0, false, beam));
        }
        run.clear();
      }
    }
  }

  private static int value(double seconds) {
    if (seconds < HALF_SECONDS) {
      return seconds < QUARTER_SECONDS ? Beat.EIGHTH : Beat.QUARTER;
    }
    return (seconds < WHOLE_SECONDS ? 2 : 4) * Beat.QUARTER;
  }

  /** With the consonant that follows it. */
  private double seconds(int at, int phraseEnd) {
    double silence = at + 1 < phraseEnd ? Math.min(GRACE_SECONDS, silenceAfter(at)) : 0;
    return notes.get(at).duration() + silence;
  }

  private double silenceAfter(int at) {
    return notes.get(at + 1).onset() - notes.get(at).offset();
  }
}
