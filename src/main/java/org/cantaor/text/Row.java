package org.cantaor.text;

import java.util.ArrayList;
import java.util.List;

/** One line of a table, cut into trimmed cells. Empty cells at its end are dropped. */
public final class Row {
  private final int line;
  private final String[] cells;
  private final double[] numbers;

  private Row(int line, List<String> cells) {
    this.line = line;
    this.cells = cells.toArray(String[]::new);
    numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parse(cells.get(i));
    }
  }

  /** A space as the separator stands for any run of white space. */
  static Row split(int line, String text, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted && text.startsWith("\"\"", i)) {
        cell.append(text.charAt(i++));
      } else if (c == '"' && (quoted || cell.toString().isBlank())) {
        quoted = !quoted;
      } else if (quoted || (separator == ' ' ? !Character.isWhitespace(c) : c != separator)) {
        cell.append(c);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
    }
    cells.add(cell.toString().strip());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells);
  }

  public int line() {
    return line;
  }

  public int width() {
    return cells.length;
  }

  /** Empty beyond the row's end. */
  public String text(int column) {
    return column < cells.length ? cells[column] : "";
  }

  /** NaN unless the cell is a finite number. */
  public double value(int column) {
    return column < numbers.length ? numbers[column] : Double.NaN;
  }

  public boolean isNumber(int column) {
    return !Double.isNaN(value(column));
  }

  /** How many of its cells are numbers. */
  public int numbers() {
    int count = 0;
    for (int column = 0; column < numbers.length; column++) {
      count += isNumber(column) ? 1 : 0;
    }
    return count;
  }

  List<String> cells() {
    return List.of(cells);
  }

  private static double parse(String cell) {
    if (cell.isEmpty() || cell.endsWith(",")) {
      return Double.NaN;
    }
    // Java would also take "1f", "0x1p3" and "NaN".
    for (int i = 0; i < cell.length(); i++) {
      if ("0123456789.,-+eE−".indexOf(cell.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(cell.replace(',', '.').replace('−', '-'));
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
