package org.cantaor.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.text.Row;
import org.cantaor.text.Table;

/** Reads chords and strokes. A chord is kept as its root and whether its third is minor. */
final class GuitarTables {
  static final int NO_CHORD = -1;

  private static final Pattern HARTE = Pattern.compile("([A-G])([#b]*)(?::([^/]+))?(?:/.+)?");
  private static final Pattern MINOR_THIRD = Pattern.compile("min.*|h?dim.*|.*[(,]b3[,)].*");
  private static final String LETTERS = "C D EF G A B";

  record Held(double start, double end, int chord) {}

  /** {@code chords} has the time of each change. */
  record Sent(List<Double> strokes, NavigableMap<Double, Integer> chords) {
    static Sent nothing() {
      return new Sent(new ArrayList<>(), new TreeMap<>());
    }
  }

  private GuitarTables() {}

  static List<Held> chords(Table table) throws IOException {
    List<Held> chords = new ArrayList<>();
    for (Row row : table.rows()) {
      chords.add(
          new Held(
              table.seconds(row, 0, "start"), table.seconds(row, 1, "end"), chord(table, row)));
    }
    return chords;
  }

  static List<Double> strokes(Table table) throws IOException {
    List<Double> times = new ArrayList<>();
    for (Row row : table.rows()) {
      times.add(table.seconds(row, 0, "time"));
    }
    return times;
  }

  static Sent sent(Table table) throws IOException {
    Sent sent = Sent.nothing();
    for (Row row : table.rows()) {
      double seconds = table.seconds(row, 0, "time");
      if (row.isNumber(1)) {
        sent.strokes().add(seconds);
      } else {
        sent.chords().put(seconds, chord(table, row));
      }
    }
    return sent;
  }

  private static int chord(Table table, Row row) throws IOException {
    if (row.text(2).equals("N")) {
      return NO_CHORD;
    }
    Matcher parts = HARTE.matcher(row.text(2));
    if (!parts.matches()) {
      throw table.error(row, Table.quoted(row, 2) + " is no chord such as A:maj, Bb:7 or N");
    }
    int root =
        LETTERS.indexOf(parts.group(1))
            + parts.group(2).chars().map(sign -> sign == '#' ? 1 : -1).sum();
    boolean minor = parts.group(3) != null && MINOR_THIRD.matcher(parts.group(3)).matches();
    return 2 * Math.floorMod(root, 12) + (minor ? 1 : 0);
  }
}
