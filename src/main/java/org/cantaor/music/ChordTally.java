package org.cantaor.music;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How long each chord has sounded, and what that tells of the capo. */
public final class ChordTally {
  private static final int HIGHEST_USUAL_FRET = 7;
  private static final double LEAST_SECONDS = 12;
  private static final double LEAST_FIT = 0.8;
  private static final double LEAST_LEAD = 0.15;

  /** A phrygian position must dwell so much on its home chord, and on the one a fret above. */
  private static final double LEAST_HOME = 0.2;

  private static final double LEAST_SECOND = 0.05;

  /** A guitarist's usual shapes. Those of a phrygian position begin with I, I7 and II. */
  private record Position(String name, List<Chord> shapes) {
    Position(String name, String shapes) {
      this(name, Arrays.stream(shapes.split(" ")).map(Chord::named).toList());
    }
  }

  private static final List<Position> POSITIONS =
      List.of(
          new Position("por arriba", "E:maj E:7 F:maj F:7 G:maj G:7 A:min C:maj C:7 D:min D:7"),
          new Position("por medio", "A:maj A:7 Bb:maj Bb:7 C:maj C:7 D:min F:maj F:7 G:min G:7"),
          new Position(
              "",
              "C:maj D:maj E:maj F:maj G:maj A:maj A:min B:min D:min E:min"
                  + " A:7 B:7 C:7 D:7 E:7 G:7"));

  private final double[] lengths = new double[Chord.ALL.size()];

  public void add(Chord chord, double seconds) {
    lengths[chord.number()] += chord.equals(Chord.NONE) ? 0 : seconds;
  }

  public double seconds() {
    return Arrays.stream(lengths).sum();
  }

  /** The one fret over which the chords are usual shapes. Empty if there are several, or none. */
  public OptionalInt capo() {
    double[] fits = IntStream.rangeClosed(0, HIGHEST_USUAL_FRET).mapToDouble(this::fit).toArray();
    double best = Arrays.stream(fits).max().orElseThrow();
    int[] frets =
        IntStream.range(0, fits.length).filter(at -> fits[at] > best - LEAST_LEAD).toArray();
    boolean told = seconds() >= LEAST_SECONDS && best >= LEAST_FIT && frets.length == 1;
    return told ? OptionalInt.of(frets[0]) : OptionalInt.empty();
  }

  /** "por arriba" or "por medio" over this fret, or else empty. */
  public String position(int fret) {
    return POSITIONS.stream()
        .filter(position -> fit(position, fret) >= LEAST_FIT)
        .map(Position::name)
        .findFirst()
        .orElse("");
  }

  private double fit(int fret) {
    return POSITIONS.stream().mapToDouble(position -> fit(position, fret)).max().orElseThrow();
  }

  private double fit(Position position, int fret) {
    List<Chord> shapes = position.shapes();
    boolean phrygian =
        share(shapes.subList(0, 2), fret) >= LEAST_HOME
            && share(shapes.subList(2, 3), fret) >= LEAST_SECOND;
    return phrygian || position.name().isEmpty() ? share(shapes, fret) : 0;
  }

  private double share(List<Chord> shapes, int fret) {
    double sounded = shapes.stream().mapToDouble(one -> lengths[one.moved(fret).number()]).sum();
    return sounded == 0 ? 0 : sounded / seconds();
  }
}
