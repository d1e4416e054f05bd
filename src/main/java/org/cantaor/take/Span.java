package org.cantaor.take;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.cantaor.music.GivenBeats;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.PageSettings;
import org.cantaor.music.ScoreSettings;
import org.cantaor.notation.Underlay;
import org.jspecify.annotations.Nullable;

/** A part of a take, and what is left of things in it, timed from its start. */
record Span(double from, double until) {
  /** What an edge leaves of a note is kept if it is this long. */
  private static final double SHORTEST_REST_SECONDS = 0.05;

  /** A cut this near to the start of a song is at it. */
  private static final double NEAR_SECONDS = 0.5;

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

  Sheet of(Sheet sheet, Levels levels) {
    Map<String, String> score = ofScore(sheet.score());
    score.computeIfPresent(
        "lyrics",
        (name, text) ->
            Underlay.sungWithin(text, sheet.sung(), levels.along(sheet.curve()), from, until));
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
        score,
        of(sheet.guitar()));
  }

  /** As {@link ScoreChoices} has them. The words are left whole. */
  Map<String, String> ofScore(Map<String, String> chosen) {
    NavigableMap<Double, Map<String, String>> songs = SongChoices.apart(chosen);
    Map<String, String> own = new HashMap<>(songs.firstEntry().getValue());
    own.keySet().removeAll(SongChoices.NAMES);
    PageSettings page = ScoreSettings.fromText(own).page();
    own.computeIfPresent("names", (name, old) -> namesOf(page));
    own.computeIfPresent("repeats", (name, old) -> repeatsOf(page));
    songs
        .subMap(songs.floorKey(from + NEAR_SECONDS), until - NEAR_SECONDS)
        .forEach(
            (start, song) -> {
              Map<String, String> said = new HashMap<>(song);
              said.keySet().retainAll(SongChoices.NAMES);
              said.computeIfPresent(ScoreChoices.FIRST_DOWNBEAT, (name, old) -> downbeatOf(old));
              said.computeIfPresent(ScoreChoices.BEATS, (name, old) -> beatsOf(old));
              double ownStart = start <= from + NEAR_SECONDS ? 0 : own(start);
              said.forEach((name, value) -> own.put(SongChoices.nameAt(name, ownStart), value));
            });
    return own;
  }

  static String text(double seconds) {
    return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
  }

  private @Nullable String downbeatOf(String old) {
    if (old.equals(ScoreChoices.AUTO)) {
      return old;
    }
    double seconds = Double.parseDouble(old);
    return holds(seconds) ? Double.toString(own(seconds)) : null;
  }

  private String beatsOf(String old) {
    List<String> lines =
        (old.equals(ScoreChoices.AUTO) ? GivenBeats.NONE : GivenBeats.parse(old))
            .taps().stream()
                .filter(tap -> holds(tap.seconds()))
                .map(tap -> text(own(tap.seconds())) + (tap.first() ? " 1" : ""))
                .toList();
    return lines.size() > 1 ? String.join("\n", lines) : ScoreChoices.AUTO;
  }

  private String namesOf(PageSettings page) {
    return page.namesByTime().subMap(from, until).entrySet().stream()
        .map(it -> text(own(it.getKey())) + " " + it.getValue())
        .collect(Collectors.joining("\n"));
  }

  private String repeatsOf(PageSettings page) {
    return page.repeatsByTime().stream()
        .filter(it -> holds(it.start()) && it.end() <= until)
        .map(it -> text(own(it.start())) + " " + text(own(it.end())) + " " + it.phrase())
        .collect(Collectors.joining("\n"));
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
