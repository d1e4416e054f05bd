package org.cantaor.notes.neural;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Decisions that are still being learnt. */
final class Draft {
  final Map<Constant, Double> constants = new EnumMap<>(Constant.class);
  final Map<String, List<float[][]>> networks = new TreeMap<>();

  static Draft of(Decisions learnt) {
    Draft draft = new Draft();
    for (Constant constant : Constant.values()) {
      draft.constants.put(constant, learnt.of(constant));
    }
    for (String name : List.of(Decisions.SONG, Decisions.LIVE)) {
      draft.networks.put(name, learnt.layers(name));
    }
    return draft;
  }

  Decisions decisions() {
    return new Decisions(text());
  }

  String text() {
    List<String> lines = new ArrayList<>(List.of("# Written by scripts/learn-decisions."));
    constants.forEach((constant, value) -> lines.add(constant + " " + digits(value, 3)));
    networks.forEach((name, layers) -> layers.forEach(rows -> lines.add(name + " " + text(rows))));
    return String.join("\n", lines) + "\n";
  }

  private static String text(float[][] rows) {
    StringJoiner matrix = new StringJoiner(";");
    for (float[] row : rows) {
      StringJoiner values = new StringJoiner(" ");
      for (float value : row) {
        values.add(digits(Math.rint(value * 1e4) / 1e4, 4));
      }
      matrix.add(values.toString());
    }
    return matrix.toString();
  }

  private static String digits(double value, int count) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count))
        .stripTrailingZeros()
        .toPlainString();
  }
}
