package org.cantaor.notation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What scripts/learn-notation has counted: named rows of numbers, in thousandths. */
final class Statistics {
  static final String FILE = "statistics.txt";
  static final Map<String, double[]> LEARNT = read();

  private Statistics() {}

  static double[] row(Map<String, double[]> statistics, String name) {
    return Objects.requireNonNull(statistics.get(name), name);
  }

  private static Map<String, double[]> read() {
    try (InputStream in = Objects.requireNonNull(Statistics.class.getResourceAsStream(FILE))) {
      Map<String, double[]> rows = new HashMap<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (!line.startsWith("#")) {
          String[] words = line.split(" ", -1);
          double[] numbers = new double[words.length - 1];
          for (int at = 0; at < numbers.length; at++) {
            numbers[at] = Integer.parseInt(words[at + 1]) / 1000.0;
          }
          rows.put(words[0], numbers);
        }
      }
      return Map.copyOf(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
