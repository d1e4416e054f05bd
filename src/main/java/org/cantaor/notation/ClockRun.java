package org.cantaor.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cantaor.music.GivenBeats.Mark;
import org.cantaor.music.Metre;

/** A stretch in which a clock ran without a jump, in quarter notes from the start of its bar 1. */
final class ClockRun {
  /** From this quarter note on, bars have this signature, and the first of them this number. */
  record Signed(double from, int bar, Metre.Signature signature) {}

  /** A clock that begins again within this of where it was has only lost some sound. */
  private static final double SLIP_SECONDS = 0.25;

  private static final double SILENT_SECONDS = 4;
  private static final double ONE_TEMPO_SHARE = 0.002;

  final boolean ofDaw;
  final List<Signed> signatures = new ArrayList<>();
  final List<TempoLine> lines = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<Double> places = new ArrayList<>();

  private ClockRun(Mark first, Optional<Metre> given) {
    ofDaw = first.ofDaw();
    Metre metre =
        given
            .filter(it -> it.bar(first.bar() - 1).equals(first.signature()))
            .orElse(new Metre(List.of(first.signature())));
    double from = metre.quartersBefore(first.bar() - 1);
    signatures.add(new Signed(from, first.bar(), first.signature()));
    marks.add(first);
    places.add(from + first.quarters());
  }

  /** In order. {@code metre} is the one that the user gave. */
  static List<ClockRun> of(List<Mark> marks, Optional<Metre> metre) {
    List<ClockRun> runs = new ArrayList<>();
    for (Mark mark : marks) {
      if (runs.isEmpty() || !runs.get(runs.size() - 1).goesOnWith(mark)) {
        runs.add(new ClockRun(mark, metre));
      }
    }
    runs.forEach(ClockRun::fit);
    runs.removeIf(run -> run.lines.isEmpty());
    return runs;
  }

  double startSeconds() {
    return marks.get(0).seconds();
  }

  /** It is taken to have gone on until its next mark was due. */
  double endSeconds() {
    Mark last = marks.get(marks.size() - 1);
    return last.seconds() + (last.seconds() - startSeconds()) / (marks.size() - 1);
  }

  /** Before its start and after its end, it goes on at the tempo that it had there. */
  double quartersAt(double seconds) {
    TempoLine line = lines.get(0);
    for (int at = 1; at < lines.size() && lines.get(at).seconds() <= seconds; at++) {
      line = lines.get(at);
    }
    return line.quartersAt(seconds);
  }

  /**
   * The tempo of one of its lines as the clock's owner would write it, whatever our card's drift.
   */
  double bpm(TempoLine line) {
    int found = Collections.binarySearch(places, line.from() + 1);
    int near = Math.min(marks.size() - 2, found >= 0 ? found : -found - 1);
    double said = marks.get(near).bpm();
    boolean isExact = said == marks.get(near + 1).bpm() && said == Math.rint(1000 * said) / 1000;
    if (isExact && Math.abs(said / line.bpm() - 1) < ONE_TEMPO_SHARE) {
      return said;
    }
    double round = Math.rint(2 * line.bpm()) / 2;
    return Math.abs(round / line.bpm() - 1) < ONE_TEMPO_SHARE / 2
        ? round
        : Math.rint(100 * line.bpm()) / 100;
  }

  private boolean goesOnWith(Mark mark) {
    Mark last = marks.get(marks.size() - 1);
    Signed signed = signatures.get(signatures.size() - 1);
    double barLine = signed.from + (mark.bar() - signed.bar) * signed.signature.quarters();
    double step = barLine + mark.quarters() - places.get(places.size() - 1);
    double elapsed = mark.seconds() - last.seconds();
    double slip = Math.abs(elapsed - step * 60 / last.bpm());
    if (mark.ofDaw() != ofDaw
        || step < 0
        || elapsed > SILENT_SECONDS + 60 / last.bpm()
        || slip > (mark.begins() ? (ofDaw ? SLIP_SECONDS : -1) : SILENT_SECONDS)) {
      return false;
    }
    if (step > 0 && elapsed > 0) {
      if (!mark.signature().equals(signed.signature) && barLine > signed.from) {
        signatures.add(new Signed(barLine, mark.bar(), mark.signature()));
      }
      marks.add(mark);
      places.add(barLine + mark.quarters());
    }
    return true;
  }

  private void fit() {
    for (int from = 0, end = 1; end <= marks.size(); end++) {
      if (end == marks.size() || marks.get(end).begins()) {
        if (end - from > 1) {
          TempoLine.fit(
                  places.subList(from, end).stream().mapToDouble(it -> it).toArray(),
                  marks.subList(from, end).stream().mapToDouble(Mark::seconds).toArray())
              .forEach(this::addLine);
        }
        from = end;
      }
    }
  }

  private void addLine(TempoLine line) {
    TempoLine last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (last == null || (line.from() > last.from() && line.seconds() > last.seconds())) {
      lines.add(line);
    }
  }
}
