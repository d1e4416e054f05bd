package org.cantaor.evaluate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An evaluation as tables for a terminal. */
public final class TextOutput {
  private static final int BAR_CHARS = 40;
  private static final Map<String, String> ABBREVIATIONS =
      Map.of("precision", "P", "recall", "R", "f", "F", "transposition", "shift");

  private TextOutput() {}

  /** One table for each group of figures, with a row a clip and the mean. */
  public static void tables(Evaluation evaluation, PrintWriter out) {
    String gap = "";
    for (FigureGroup group : FigureGroup.values()) {
      List<String> keys = group.among(evaluation.mean().keySet());
      if (!keys.isEmpty()) {
        out.println(gap + group.title());
        gap = System.lineSeparator();
        if (group == FigureGroup.DELAYS) {
          histogram(keys, evaluation.mean(), out);
        } else {
          align(rows(evaluation, group, keys), out);
        }
      }
    }
  }

  /** The notes of one category, a line each, between tabs. */
  public static void list(Evaluation evaluation, Category category, PrintWriter out) {
    out.println("clip\tonset\toffset\tpitch");
    for (Clip clip : evaluation.clips()) {
      // A spreadsheet would take such a name for a formula.
      String name = printable(clip.name()).replaceFirst("^[=+\\-@]", "'$0");
      for (JudgedNote judged : clip.notesIn(category)) {
        out.printf(
            Locale.ROOT,
            "%s\t%.3f\t%.3f\t%.2f%n",
            name,
            judged.note().onset(),
            judged.note().offset(),
            judged.note().pitch());
      }
    }
  }

  private static List<List<String>> rows(
      Evaluation evaluation, FigureGroup group, List<String> keys) {
    List<String> measures = new ArrayList<>(List.of(""));
    List<String> parts = new ArrayList<>(List.of("clip"));
    String last = "";
    for (String key : keys) {
      String name = group.shorten(key);
      String measure = name.substring(0, Math.max(0, name.indexOf('.')));
      String part = name.substring(name.indexOf('.') + 1);
      measures.add(measure.equals(last) ? "" : measure);
      parts.add(ABBREVIATIONS.getOrDefault(part, part));
      last = measure;
    }
    List<List<String>> rows = new ArrayList<>();
    if (!String.join("", measures).isEmpty()) {
      rows.add(measures);
    }
    rows.add(parts);
    for (Clip clip : evaluation.clips()) {
      if (keys.stream().anyMatch(clip.figures()::containsKey)) {
        rows.add(row(printable(clip.name()), keys, clip.figures()));
      }
    }
    if (evaluation.clips().size() > 1) {
      rows.add(row("mean", keys, evaluation.mean()));
    }
    return rows;
  }

  private static List<String> row(String name, List<String> keys, Map<String, Double> figures) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (String key : keys) {
      Double value = figures.get(key);
      boolean share = !key.matches("notes\\..*|.*(_ms|_per_min|_s|transposition)");
      cells.add(
          value == null
              ? "-"
              : String.format(Locale.ROOT, share ? "%.3f" : "%.1f", value)
                  .replaceFirst("\\.0$", ""));
    }
    return cells;
  }

  private static void align(List<List<String>> rows, PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static void histogram(List<String> keys, Map<String, Double> counts, PrintWriter out) {
    double most = keys.stream().mapToDouble(key -> counts.getOrDefault(key, 0.0)).max().orElse(1);
    for (String key : keys) {
      double count = counts.getOrDefault(key, 0.0);
      String bar = "#".repeat((int) Math.ceil(BAR_CHARS * count / most));
      String from = FigureGroup.DELAYS.shorten(key);
      out.println(
          String.format(Locale.ROOT, "from %3s ms %6.0f  %s", from, count, bar).stripTrailing());
    }
  }

  private static String printable(String name) {
    return name.replaceAll("\\p{Cc}", "?");
  }
}
