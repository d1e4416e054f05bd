package org.cantaor.live;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cantaor.text.Mistake;
import org.jspecify.annotations.Nullable;

/** Reads what comes with a command. A mistake has a message for the user. */
final class Arguments {
  private Arguments() {}

  /** Without an argument it is {@code otherwise}. */
  static boolean isOn(@Nullable String argument, boolean otherwise) {
    if (argument == null) {
      return otherwise;
    }
    if (argument.matches("-?\\d+(\\.\\d+)?")) {
      return Double.parseDouble(argument) >= 0.5;
    }
    if (!argument.matches("(?i)on|true|yes|off|false|no")) {
      throw new Mistake("live.not-a-switch", argument);
    }
    return argument.matches("(?i)on|true|yes");
  }

  /**
   * The index of the choice that has this name, or this number from 1.
   *
   * @param choices the names of each, the usual one first
   * @param present without an argument, the one after this is chosen
   */
  static int chosen(@Nullable String argument, List<List<String>> choices, int present) {
    if (argument == null && !choices.isEmpty()) {
      return (present + 1) % choices.size();
    }
    String wanted = Objects.requireNonNullElse(argument, "");
    for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(it -> it, Arguments::plain)) {
      for (int at = 0; at < choices.size(); at++) {
        if (choices.get(at).stream().map(form).anyMatch(form.apply(wanted)::equals)) {
          return at;
        }
      }
    }
    int number = wanted.matches("\\d{1,3}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > choices.size()) {
      String known = choices.stream().map(names -> names.get(0)).collect(Collectors.joining(", "));
      throw new Mistake("live.no-such-choice", wanted, known.isEmpty() ? "–" : known);
    }
    return number - 1;
  }

  /** A desk may have no accents or spaces. */
  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\p{M}\\s_-]", "");
  }
}
