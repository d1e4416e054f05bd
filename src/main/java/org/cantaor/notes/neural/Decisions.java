package org.cantaor.notes.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * The value of each constant, as scripts/learn-decisions writes them: a name and a number a line.
 */
final class Decisions {
  private static final String RESOURCE = "decisions.txt";

  private final Map<Constant, Double> constants = new EnumMap<>(Constant.class);

  Decisions(String text) {
    for (String line : text.lines().filter(each -> !each.startsWith("#")).toList()) {
      String[] parts = line.split(" ", 2);
      constants.put(Constant.valueOf(parts[0]), Double.valueOf(parts[1]));
    }
  }

  static Decisions shipped() {
    try (InputStream stream = Decisions.class.getResourceAsStream(RESOURCE)) {
      if (stream == null) {
        throw new IOException("it is missing from the jar");
      }
      return new Decisions(new String(stream.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the segmenter's " + RESOURCE + ": " + e, e);
    }
  }

  double of(Constant constant) {
    return Objects.requireNonNull(constants.get(constant));
  }
}
