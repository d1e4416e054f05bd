package org.cantaor.music;

import java.util.ArrayList;
import java.util.List;

/**
 * What the guitar played, with hindsight. Each list is in order of time.
 *
 * @param tuningCents above A4 = 440 Hz
 * @param beats seconds, where the guitar or palmas keep one
 */
public record GuitarPart(
    double tuningCents, List<Held> chords, List<Stroke> strokes, List<Double> beats) {
  public static final GuitarPart NONE = new GuitarPart(0, List.of(), List.of(), List.of());

  /** A live stroke is told about so long after it was played. */
  public static final double STROKE_DELAY_SECONDS = 0.022;

  private static final double LEAST_CHORD_SECONDS = 1;
  private static final double LONGEST_PAUSE_SECONDS = 2.5;
  private static final int FEWEST_STROKES = 5;
  private static final double RINGING_SECONDS = 0.5;

  /** A shorter one is the guitar's answer between two sung lines. */
  private static final double SHORTEST_ALONE_SECONDS = 4;

  /** A final chord, or a stretch of "N". */
  public record Held(double start, double end, String chord) {
    public Chord heard() {
      return Chord.named(chord);
    }
  }

  /** {@code strength} is from 0 to 1. */
  public record Stroke(double seconds, double strength) {}

  /** In seconds. */
  public record Stretch(double start, double end) {}

  /** Whether a guitar was heard at all. */
  public boolean plays() {
    return tally().seconds() >= LEAST_CHORD_SECONDS;
  }

  public ChordTally tally() {
    ChordTally tally = new ChordTally();
    chords.forEach(held -> tally.add(held.heard(), held.end() - held.start()));
    return tally;
  }

  /** The times at which a chord begins. */
  public double[] changes() {
    return chords.stream()
        .filter(held -> held.heard().root() >= 0)
        .mapToDouble(Held::start)
        .toArray();
  }

  /** The runs of strokes, without the stray ones that a consonant or a knock gives. */
  public List<Stretch> playing() {
    List<Stretch> runs = new ArrayList<>();
    int first = 0;
    for (int at = 0; at < strokes.size(); at++) {
      double seconds = strokes.get(at).seconds();
      if (at + 1 == strokes.size()
          || strokes.get(at + 1).seconds() - seconds > LONGEST_PAUSE_SECONDS) {
        if (at + 1 - first >= FEWEST_STROKES) {
          runs.add(new Stretch(strokes.get(first).seconds(), seconds + RINGING_SECONDS));
        }
        first = at + 1;
      }
    }
    return runs;
  }

  /** Where it plays and nobody sings, as in a falseta. The notes are in order. */
  public List<Stretch> alone(List<Note> notes) {
    List<Stretch> alone = new ArrayList<>();
    int next = 0;
    for (Stretch run : playing()) {
      for (double from = run.start(); from < run.end(); ) {
        while (next < notes.size() && notes.get(next).offset() <= from) {
          next++;
        }
        boolean sung = next < notes.size() && notes.get(next).onset() < run.end();
        double until = sung ? notes.get(next).onset() : run.end();
        if (until - from >= SHORTEST_ALONE_SECONDS) {
          alone.add(new Stretch(from, until));
        }
        from = sung ? notes.get(next).offset() : run.end();
      }
    }
    return alone;
  }
}
