package org.cantaor.music;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A chord that the guitar can be heard to play, or none. Looking one up allocates nothing.
 *
 * @param number its place in {@link #ALL}
 * @param root 0 is C, and -1 none
 * @param name as in Harte and others (2005)
 */
public record Chord(int number, int root, String name) {
  private static final List<String> ROOTS =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");

  public static final List<String> QUALITIES = List.of("maj", "min", "7");

  /** Each root's qualities, and last {@link #NONE}. */
  public static final List<Chord> ALL =
      IntStream.rangeClosed(0, ROOTS.size() * QUALITIES.size()).mapToObj(Chord::make).toList();

  public static final Chord NONE = ALL.get(ALL.size() - 1);

  private static final Map<String, Chord> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Chord::name, chord -> chord));

  public static Chord named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name);
  }

  public static boolean isNamed(String name) {
    return BY_NAME.containsKey(name);
  }

  /** Its place in {@link #QUALITIES}. */
  public int quality() {
    return number % QUALITIES.size();
  }

  public Chord moved(int semitones) {
    int moved = Math.floorMod(root + semitones, ROOTS.size());
    return root < 0 ? this : ALL.get(moved * QUALITIES.size() + quality());
  }

  private static Chord make(int number) {
    int root = number / QUALITIES.size();
    return root == ROOTS.size()
        ? new Chord(number, -1, "N")
        : new Chord(number, root, ROOTS.get(root) + ":" + QUALITIES.get(number % QUALITIES.size()));
  }
}
