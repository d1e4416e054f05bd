package org.cantaor.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The values that a setting takes.
 *
 * @param label stands for the value in a flag's help, and is its unit if it has one
 * @param least with {@code most}, the range of a number
 * @param parser throws an {@link IllegalArgumentException}, which for a text says why
 */
public record Type<T>(
    Kind kind,
    String label,
    List<String> choices,
    String least,
    String most,
    Function<String, T> parser) {
  /** How it is asked for. */
  public enum Kind {
    SWITCH,
    WHOLE,
    NUMBER,
    CHOICE,
    TEXT
  }

  static final Type<Boolean> SWITCH =
      new Type<>(
          Kind.SWITCH, "", List.of(), "", "", text -> one(text, List.of("true", "false")) == 0);

  static Type<Integer> whole(String label, int least, int most) {
    return ranged(Kind.WHOLE, label, least, most, Integer::valueOf);
  }

  static Type<Double> number(String label, double least, double most) {
    return ranged(Kind.NUMBER, label, least, most, Double::valueOf);
  }

  static Type<String> choice(List<String> names) {
    return new Type<>(Kind.CHOICE, "NAME", names, "", "", text -> names.get(one(text, names)));
  }

  static <E extends Enum<E>> Type<E> choice(E[] constants) {
    List<String> names =
        Arrays.stream(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return new Type<>(Kind.CHOICE, "NAME", names, "", "", text -> constants[one(text, names)]);
  }

  static <T> Type<T> text(String label, Function<String, T> parser) {
    return new Type<>(Kind.TEXT, label, List.of(), "", "", parser);
  }

  /** Values with commas between them. */
  static <T> Type<List<T>> list(String label, int most, Function<String, T> parser) {
    return text(
        label,
        text -> {
          List<T> all =
              Arrays.stream(text.split(",", -1)).map(String::strip).map(parser).distinct().toList();
          if (all.size() > most) {
            throw new IllegalArgumentException("give " + most + " at most");
          }
          return all;
        });
  }

  /** Whether a knob can run through its values. */
  public boolean hasSteps() {
    return kind != Kind.TEXT;
  }

  /** The value that lies so far, from 0 to 1, from its first to its last. */
  public String step(double share) {
    if (kind == Kind.CHOICE) {
      return choices.get((int) Math.min(choices.size() - 1, share * choices.size()));
    }
    double from = Double.parseDouble(least);
    double value = from + share * (Double.parseDouble(most) - from);
    return plain(kind == Kind.WHOLE ? Math.rint(value) : Math.rint(100 * value) / 100);
  }

  private static <N extends Number> Type<N> ranged(
      Kind kind, String label, double least, double most, Function<String, N> parser) {
    Function<String, N> checked =
        text -> {
          N number = parser.apply(text);
          if (!(number.doubleValue() >= least && number.doubleValue() <= most)) {
            throw new IllegalArgumentException();
          }
          return number;
        };
    return new Type<>(kind, label, List.of(), plain(least), plain(most), checked);
  }

  private static int one(String text, List<String> names) {
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException();
    }
    return index;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
