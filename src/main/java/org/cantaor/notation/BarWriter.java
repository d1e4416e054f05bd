package org.cantaor.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cantaor.music.Metre;

/** Writes a passage that has a beat as bars of notes, ties and rests. */
final class BarWriter {
  private final Bars bars;
  private final int firstNote;
  private int next;
  private int piece;

  private BarWriter(Bars bars, int firstNote) {
    this.bars = bars;
    this.firstNote = firstNote;
  }

  static List<Measure> write(Bars bars, int firstNote) {
    BarWriter writer = new BarWriter(bars, firstNote);
    List<Measure> measures = new ArrayList<>();
    int barLine = 0;
    for (int bar = 0; barLine < bars.end(); bar++) {
      Metre.Signature signature = bars.grid().metre.bar(bar);
      if (barLine + Beat.ticks(signature) > bars.start()) {
        measures.add(writer.measure(signature, barLine));
      }
      barLine += Beat.ticks(signature);
    }
    return measures;
  }

  private Measure measure(Metre.Signature signature, int barLine) {
    int length = Beat.ticks(signature);
    NoteValues values = new NoteValues(Beat.of(signature), beatsInThree(barLine, length));
    int from = bars.firstBar().isPresent() ? 0 : opening(values, bars.start() - barLine, length);
    int lead = bars.spans().get(next).start() >= barLine + length ? next - 1 : next;
    List<Symbol> symbols = new ArrayList<>();
    int tick = from;
    while (tick < length) {
      Bars.Span span = next < bars.spans().size() ? bars.spans().get(next) : null;
      int beam = values.beatAt(tick).start();
      int ticks;
      if (span == null || span.start() > barLine + tick) {
        int until = span == null ? length : Math.min(length, span.start() - barLine);
        ticks = until - tick == length ? length : values.longest(tick, until, true);
        symbols.add(new Symbol(Symbol.REST, tick, ticks, 0, false, beam));
      } else {
        int until = Math.min(length, span.end() - barLine);
        ticks = span.grace() ? 0 : values.longest(tick, until, false);
        boolean tied = barLine + tick + ticks < span.end();
        symbols.add(new Symbol(firstNote + next, tick, ticks, piece, tied, beam));
        piece = tied ? piece + 1 : 0;
        next += tied ? 0 : 1;
      }
      tick += ticks;
    }
    if (length == 4 * Beat.QUARTER) {
      joinEighths(symbols);
    }
    double seconds = bars.clock().seconds(barLine + from);
    return new Measure(seconds, signature, from > 0, firstNote + lead, symbols);
  }

  /** A passage that begins in the second half of a bar begins with an upbeat. */
  private static int opening(NoteValues values, int firstTick, int length) {
    if (2 * firstTick < length) {
      return 0;
    }
    int beat = values.beatAt(firstTick).start();
    return values.inThree().contains(beat) ? beat : firstTick - firstTick % Beat.EIGHTH;
  }

  private Set<Integer> beatsInThree(int barLine, int length) {
    IntStream starts =
        bars.spans().subList(next, bars.spans().size()).stream()
            .mapToInt(Bars.Span::start)
            .takeWhile(start -> start < barLine + length);
    Set<Integer> beats = bars.grid().beatsInThree(starts.filter(start -> start >= barLine));
    return beats.stream().map(beat -> beat - barLine).collect(Collectors.toSet());
  }

  /** Four eighths that fill half a bar of four share one beam. */
  private static void joinEighths(List<Symbol> symbols) {
    for (int at = 0; at + 4 <= symbols.size(); at++) {
      List<Symbol> four = symbols.subList(at, at + 4);
      int start = four.get(0).start();
      if (start % (2 * Beat.QUARTER) == 0
          && four.stream().allMatch(symbol -> !symbol.rest() && symbol.ticks() == Beat.EIGHTH)) {
        four.replaceAll(
            s -> new Symbol(s.note(), s.start(), s.ticks(), s.piece(), s.tied(), start));
      }
    }
  }
}
