package org.cantaor.music;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A time signature, or several that take turns, bar by bar. */
public record Metre(List<Signature> bars) {
  /** For menus. The last is the twelve-beat compás. */
  public static final List<String> USUAL =
      List.of("2/4", "3/4", "4/4", "6/8", "9/8", "12/8", "6/8+3/4");

  public static final Metre COMMON = new Metre(List.of(new Signature(4, 4)));

  private static final String BAR = "([1-9]|1[0-6])/[248]";

  /** One bar's time signature: {@code count} notes, of which {@code unit} make a whole note. */
  public record Signature(int count, int unit) {
    /** Whether the beat is a dotted quarter. */
    public boolean compound() {
      return unit == 8 && count % 3 == 0;
    }

    public double quarters() {
      return 4.0 * count / unit;
    }

    public int eighths() {
      return count * 8 / unit;
    }

    @Override
    public String toString() {
      return count + "/" + unit;
    }
  }

  public Metre {
    bars = List.copyOf(bars);
  }

  /**
   * Reads {@code 3/4}, {@code 6/8+3/4}, or {@code compas} for the latter.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Metre parse(String text) {
    String plain = NoteNames.plain(text).replace(" ", "");
    if (Set.of("compas", "12").contains(plain)) {
      return parse("6/8+3/4");
    }
    if (!plain.matches(BAR + "([+,]" + BAR + "){0,3}")) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is not a metre: give auto, up to 16 halves, quarters or eighths, as in 3/4 or"
              + " 12/8, or bars that take turns, as in 6/8+3/4");
    }
    return new Metre(
        Arrays.stream(plain.split("[+,]", -1))
            .map(bar -> bar.split("/", -1))
            .map(parts -> new Signature(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])))
            .toList());
  }

  /** The length of one round of its bars. It allocates nothing. */
  public double quarters() {
    double sum = 0;
    for (int at = 0; at < bars.size(); at++) {
      sum += bars.get(at).quarters();
    }
    return sum;
  }

  /** From the start of the first bar to that of the bar so many after it. */
  public double quartersBefore(int index) {
    double sum = Math.floorDiv(index, bars.size()) * quarters();
    for (int at = 0; at < Math.floorMod(index, bars.size()); at++) {
      sum += bars.get(at).quarters();
    }
    return sum;
  }

  /** What one would tap. Where bars take turns, as in the twelve counts of a compás, eighths. */
  public double tapQuarters() {
    return bars.size() > 1 ? 0.5 : bars.get(0).compound() ? 1.5 : 4.0 / bars.get(0).unit();
  }

  /** The signature of the bar so many after the first. */
  public Signature bar(int index) {
    return bars.get(Math.floorMod(index, bars.size()));
  }

  @Override
  public String toString() {
    return bars.stream().map(Signature::toString).collect(Collectors.joining("+"));
  }
}
