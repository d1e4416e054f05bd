package org.cantaor.take;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.ScoreSettings;

/** A part of a take, and what is left of things in it, timed from its start. */
record Span(double from, double until) {
  /** What an edge leaves of a note is kept if it is this long. */
  private static final double SHORTEST_REST_SECONDS = 0.05;

  boolean holds(double seconds) {
    return seconds >= from - 1e-6 && seconds < until - 1e-6;
  }

  boolean keeps(double start, double end) {
    return (holds(start) && end <= until) || own(end) - own(start) >= SHORTEST_REST_SECONDS;
  }

  /** To a microsecond, which takes away what the subtraction adds. */
  double own(double seconds) {
    return Math.rint(1e6 * (Math.max(from, Math.min(until, seconds)) - from)) / 1e6;
  }

  Sheet of(Sheet sheet) {
    return new Sheet(
        sheet.tuningCents(),
        sheet.notes().stream()
            .filter(note -> keeps(note.onset(), note.offset()))
            .map(note -> note.between(own(note.onset()), own(note.offset())))
            .toList(),
        Arrays.copyOfRange(sheet.curve(), sheet.frameAt(from), sheet.frameAt(until)),
        sheet.corrections().stream()
            .filter(it -> keeps(it.from(), it.until()))
            .map(it -> new Sheet.Correction(own(it.from()), own(it.until()), it.kind()))
            .toList(),
        ofScore(sheet.score()),
        of(sheet.guitar()));
  }

  /** As {@link ScoreChoices} has them. */
  Map<String, String> ofScore(Map<String, String> chosen) {
    Map<String, String> own = new HashMap<>(chosen);
    OptionalDouble downbeat = ScoreChoices.over(ScoreSettings.DEFAULT, chosen).firstDownbeat();
    if (downbeat.isPresent()) {
      double seconds = downbeat.getAsDouble();
      own.compute(
          ScoreChoices.FIRST_DOWNBEAT, (name, old) -> holds(seconds) ? "" + own(seconds) : null);
    }
    return own;
  }

  private GuitarPart of(GuitarPart guitar) {
    return new GuitarPart(
        guitar.tuningCents(),
        guitar.chords().stream()
            .filter(held -> keeps(held.start(), held.end()))
            .map(held -> new GuitarPart.Held(own(held.start()), own(held.end()), held.chord()))
            .toList(),
        guitar.strokes().stream()
            .filter(stroke -> holds(stroke.seconds()))
            .map(stroke -> new GuitarPart.Stroke(own(stroke.seconds()), stroke.strength()))
            .toList(),
        guitar.beats().stream().filter(this::holds).map(this::own).toList());
  }
}
