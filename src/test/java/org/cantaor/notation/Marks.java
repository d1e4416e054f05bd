package org.cantaor.notation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cantaor.midi.TempoMap;
import org.cantaor.music.Note;
import org.cantaor.music.Tonality;
import org.cantaor.notation.Rendition.Due;
import org.cantaor.notation.Rendition.Verse;

/** The figures of docs/notation.md for one rendition. */
final class Marks {
  private static final double FOUND_SECONDS = 0.1;

  private final Rendition truth;
  private final Score score;

  /** For each written note, the quarter note at which it stands in the score, or NaN. */
  private final double[] quarters;

  private final boolean[] found;
  private final boolean[] onBarLine;

  private Marks(Rendition truth, Score score) {
    this.truth = truth;
    this.score = score;
    List<Note> notes = truth.heard();
    double[] starts = new double[notes.size()];
    boolean[] opensBar = new boolean[notes.size()];
    double origin = 0;
    for (Passage passage : score.passages()) {
      Bars bars = passage.bars();
      Arrays.fill(starts, passage.first(), passage.end(), Double.NaN);
      for (int at = passage.first(); bars != null && at < passage.end(); at++) {
        Bars.Span span = bars.spans().get(at - passage.first());
        starts[at] = origin + (double) span.start() / Beat.QUARTER;
        opensBar[at] = !span.grace() && span.start() % bars.grid().cycleTicks == 0;
      }
      origin += 1000;
    }
    quarters = new double[truth.due().size()];
    found = new boolean[quarters.length];
    onBarLine = new boolean[quarters.length];
    for (int at = 0; at < quarters.length; at++) {
      double onset = truth.due().get(at).onset();
      int twin = 0;
      for (int other = 0; other < notes.size(); other++) {
        double apart = Math.abs(notes.get(other).onset() - onset);
        twin = apart < Math.abs(notes.get(twin).onset() - onset) ? other : twin;
      }
      found[at] = Math.abs(notes.get(twin).onset() - onset) <= FOUND_SECONDS;
      quarters[at] = starts[twin];
      onBarLine[at] = opensBar[twin];
    }
  }

  static Map<String, Double> of(Rendition truth, Score score) {
    Marks marks = new Marks(truth, score);
    Section main = score.main().orElseThrow();
    Verse verse = truth.verses().get(0);
    double ratio = main.bpm().orElse(0) / verse.bpm();
    boolean inThrees = Math.round(truth.barQuarters()) % 3 == 0;
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("key", share(main.tonality().equals(Optional.of(verse.key()))));
    figures.put("signature", share(hasSignature(main, verse.key())));
    figures.put("same_tempo", share(Math.abs(ratio - 1) <= 0.05));
    figures.put(
        "metre",
        share(main.metre().filter(it -> (it.bar(0).count() % 3 == 0) == inThrees).isPresent()));
    figures.put("values", marks.values());
    figures.put("barlines", share(marks.hasBarLines()));
    figures.put("changes", share(marks.hasChanges()));
    TempoMap map = MidiBars.following(score).map;
    figures.put("steady", share(isSteady(map, truth.heard())));
    return figures;
  }

  /** Whether its MIDI file has one tempo from the second note to the last. */
  private static boolean isSteady(TempoMap map, List<Note> notes) {
    DoubleSummaryStatistics rates =
        notes.stream()
            .skip(1)
            .mapToDouble(note -> map.tick(note.onset() + 0.01) - map.tick(note.onset()))
            .summaryStatistics();
    return rates.getMax() / rates.getMin() < 1.001;
  }

  private static double share(boolean right) {
    return right ? 1 : 0;
  }

  private static boolean hasSignature(Section section, Tonality key) {
    return section.tonality().filter(it -> (it.fifths() - key.fifths()) % 12 == 0).isPresent();
  }

  private double values() {
    List<Due> due = truth.due();
    int[] steps = IntStream.range(1, due.size()).filter(at -> found[at] && found[at - 1]).toArray();
    return DoubleStream.of(0.25, 0.5, 1, 2, 4)
            .map(
                scale ->
                    Arrays.stream(steps)
                        .mapToDouble(
                            at ->
                                (quarters[at] - quarters[at - 1]) * scale
                                    - (due.get(at).quarters() - due.get(at - 1).quarters()))
                        .filter(error -> Math.abs(error) < 0.01)
                        .count())
            .max()
            .orElseThrow()
        / Math.max(1, steps.length);
  }

  private boolean hasBarLines() {
    IntPredicate written =
        at ->
            Math.abs(Math.IEEEremainder(truth.due().get(at).quarters(), truth.barQuarters()))
                < 0.01;
    double both = count(written.and(at -> onBarLine[at]));
    double ofTheirs = both / Math.max(1, count(written));
    double ofOurs = both / Math.max(1, count(at -> onBarLine[at]));
    return Math.max(ofTheirs, ofOurs) >= 0.8 && Math.min(ofTheirs, ofOurs) >= 0.35;
  }

  private long count(IntPredicate which) {
    return IntStream.range(0, found.length).filter(at -> found[at]).filter(which).count();
  }

  private boolean hasChanges() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Verse verse : truth.verses()) {
      double late = verse.start() + 0.75 * (verse.end() - verse.start());
      Section section =
          score.sections().stream()
              .filter(it -> it.seconds() <= late)
              .reduce((a, b) -> b)
              .orElseThrow();
      if (section.bpm().isEmpty() || !hasSignature(section, verse.key())) {
        return false;
      }
      least = Math.min(least, section.bpm().getAsDouble() / verse.bpm());
      most = Math.max(most, section.bpm().getAsDouble() / verse.bpm());
    }
    return most / least <= 1.08;
  }
}
