package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.Note;
import org.cantaor.music.VoiceFrame;

/** Moves notes to the grid of a MIDI file, passage by passage, and the pitch curve with them. */
final class Quantizer {
  private static final int GRACE_TICKS = TempoMap.TICKS_PER_QUARTER / 8;

  /** A sung note and its new ticks. */
  private record Move(Note note, long start, long end) {}

  private final List<Note> sung;
  private final TempoMap map;
  private final long gridOrigin;
  private final List<Move> moves = new ArrayList<>();
  private boolean lastWasPushed;

  /** {@code gridOrigin} is a bar line of the file. */
  Quantizer(List<Note> sung, TempoMap map, long gridOrigin) {
    this.gridOrigin = gridOrigin;
    this.sung = sung;
    this.map = map;
  }

  /** To the nearest step. */
  void asSung(Passage passage, int step) {
    for (Note note : sung.subList(passage.first(), passage.end())) {
      add(
          note,
          nearest(map.tick(note.onset()), gridOrigin, step),
          nearest(map.tick(note.offset()), gridOrigin, step),
          step);
    }
  }

  /**
   * As {@link #asSung}, on the steps that the score needs: triplets in the beats that have them. A
   * note whose step is taken gets a finer one, so that none is lost.
   */
  void allAsSung(Passage passage) {
    int[] steps = writtenSteps(passage);
    for (int at = 0; at < steps.length; at++) {
      Note note = sung.get(passage.first() + at);
      int step = steps[at];
      long start = nearest(map.tick(note.onset()), gridOrigin, step);
      start = Math.max(start, firstFree(Math.min(step, GRACE_TICKS / 2)));
      long end = nearest(map.tick(note.offset()), gridOrigin, step);
      moves.add(new Move(note, start, end > start ? end : start + step));
    }
  }

  private static int[] writtenSteps(Passage passage) {
    int[] steps = new int[passage.end() - passage.first()];
    Bars bars = passage.bars();
    if (bars == null) {
      Arrays.fill(steps, 1);
      return steps;
    }
    int[] starts = bars.spans().stream().mapToInt(Bars.Span::start).toArray();
    Set<Integer> inThree = bars.grid().beatsInThree(Arrays.stream(starts));
    boolean hasSixteenths =
        Arrays.stream(starts).anyMatch(it -> it % Beat.EIGHTH == Beat.SIXTEENTH);
    int plain = hasSixteenths ? Beat.SIXTEENTH : Beat.EIGHTH;
    Arrays.setAll(
        steps,
        at ->
            MidiBars.SCALE
                * (inThree.contains(bars.grid().beatStart(starts[at])) ? Beat.TRIPLET : plain));
    return steps;
  }

  /** To the written place if that is on the grid, and else to the nearest step. */
  void onGrid(Passage passage, Bars bars, long origin, int step) {
    for (int at = 0; at < bars.spans().size(); at++) {
      Note note = sung.get(passage.first() + at);
      Bars.Span span = bars.spans().get(at);
      long start = (long) MidiBars.SCALE * span.start();
      long barLine = origin + start - start % ((long) MidiBars.SCALE * bars.grid().cycleTicks);
      boolean fits = !span.grace() && (origin + start - barLine) % step == 0;
      start = fits ? origin + start : nearest(map.tick(note.onset()), barLine, step);
      long end = span.grace() ? start : origin + (long) MidiBars.SCALE * span.end();
      if (span.grace()) {
        start =
            Math.min(
                start,
                nearest((double) origin + MidiBars.SCALE * span.start(), barLine, step) - step);
      }
      add(note, start, nearest((double) end, barLine, step), step);
    }
  }

  /** To the written place. Grace notes take their time from the note before. */
  void asWritten(Passage passage, Bars bars, long origin) {
    List<Bars.Span> spans = bars.spans();
    int at = 0;
    while (at < spans.size()) {
      int main = at;
      while (spans.get(main).grace()) {
        main++;
      }
      long start = origin + (long) MidiBars.SCALE * spans.get(main).start();
      long room = start - (moves.isEmpty() ? 0 : last().start);
      int step = GRACE_TICKS;
      while (step > 1 && (main - at + 1L) * step > room && room > 0) {
        step /= 2;
      }
      for (; at < main; at++) {
        long graceStart = Math.max(firstFree(step), start - (long) (main - at) * step);
        moves.add(new Move(sung.get(passage.first() + at), graceStart, graceStart + step));
      }
      start = Math.max(firstFree(step), start);
      long end = Math.max(start + step, origin + (long) MidiBars.SCALE * spans.get(main).end());
      moves.add(new Move(sung.get(passage.first() + at++), start, end));
    }
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    for (int at = 0; at < moves.size(); at++) {
      Note note = moves.get(at).note;
      notes.add(new Note(onset(at), offset(at), note.key(), note.pitch(), note.velocity()));
    }
    return notes;
  }

  /** The new onset of each sung note. One that was left out has that of the next. */
  double[] onsets() {
    double[] onsets = new double[sung.size()];
    for (int note = 0, at = 0; note < onsets.length; note++) {
      while (at + 1 < moves.size() && moves.get(at).note.onset() < sung.get(note).onset()) {
        at++;
      }
      onsets[note] = onset(at);
    }
    return onsets;
  }

  /** Each note keeps its own stretch of the curve, so that its bends stay its own. */
  Iterable<VoiceFrame> moved(Iterable<VoiceFrame> curve) {
    return () ->
        new Iterator<>() {
          private final Iterator<VoiceFrame> frames = curve.iterator();
          private int at;

          @Override
          public boolean hasNext() {
            return !moves.isEmpty() && frames.hasNext();
          }

          @Override
          public VoiceFrame next() {
            VoiceFrame frame = frames.next();
            while (at + 1 < moves.size() && frame.seconds() >= moves.get(at + 1).note.onset()) {
              at++;
            }
            Note note = moves.get(at).note;
            double share = (frame.seconds() - note.onset()) / Math.max(1e-3, note.duration());
            double seconds = onset(at) + Math.min(1, share) * (offset(at) - onset(at));
            return new VoiceFrame(
                Math.max(0, seconds),
                frame.voiced(),
                frame.pitch(),
                frame.levelDb(),
                frame.brightness());
          }
        };
  }

  /**
   * Of two notes that want one step, the shorter moves to the step beside it. If that is wanted
   * too, it is left out.
   */
  private void add(Note note, long wanted, long end, int step) {
    long start = wanted < 0 ? Math.floorMod(wanted, step) : wanted;
    boolean pushed = false;
    if (!moves.isEmpty() && start <= last().start) {
      Move rival = moves.remove(moves.size() - 1);
      boolean longer = note.duration() > rival.note.duration();
      if (longer && rival.start - step >= firstFree(1)) {
        moves.add(new Move(rival.note, rival.start - step, rival.start));
      } else if (!longer && !lastWasPushed) {
        moves.add(rival);
        pushed = true;
      }
      start = pushed ? rival.start + step : rival.start;
    }
    lastWasPushed = pushed;
    moves.add(new Move(note, start, Math.max(start + step, end)));
  }

  private long firstFree(int step) {
    return moves.isEmpty() ? 0 : last().start + step;
  }

  private Move last() {
    return moves.get(moves.size() - 1);
  }

  private double onset(int at) {
    return map.seconds(moves.get(at).start);
  }

  private double offset(int at) {
    long next = at + 1 < moves.size() ? moves.get(at + 1).start : Long.MAX_VALUE;
    return map.seconds(Math.min(next, moves.get(at).end));
  }

  private static long nearest(double tick, long origin, int step) {
    return origin + Math.round((tick - origin) / step) * step;
  }
}
