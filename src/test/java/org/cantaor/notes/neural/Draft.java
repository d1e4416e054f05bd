package org.cantaor.notes.neural;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Decisions that are still being learnt. */
final class Draft {
  final Map<Constant, Double> constants = new EnumMap<>(Constant.class);

  Decisions decisions() {
    return new Decisions(text());
  }

  String text() {
    List<String> lines =
        new ArrayList<>(List.of("# See \"Setting the constants\" in docs/model.md."));
    constants.forEach((constant, value) -> lines.add(constant + " " + digits(value)));
    return String.join("\n", lines) + "\n";
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
