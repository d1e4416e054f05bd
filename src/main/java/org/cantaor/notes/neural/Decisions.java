package org.cantaor.notes.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cantaor.voice.neural.Perceptron;

/**
 * What scripts/learn-decisions has learnt: the constants, and the layers of two small networks. Its
 * text has a constant's name and value, or a network's name and a layer's rows, on each line.
 */
final class Decisions {
  static final String SONG = "song";
  static final String LIVE = "live";

  private static final String RESOURCE = "decisions.txt";

  private static final class Shipped {
    static final Decisions READ_ONCE = read();
  }

  private final Map<Constant, Double> constants = new EnumMap<>(Constant.class);
  private final Map<String, List<float[][]>> networks = new HashMap<>();

  Decisions(String text) {
    for (String line : text.lines().filter(each -> !each.startsWith("#")).toList()) {
      String[] parts = line.split(" ", 2);
      if (parts[0].equals(SONG) || parts[0].equals(LIVE)) {
        networks.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(matrix(parts[1]));
      } else {
        constants.put(Constant.valueOf(parts[0]), Double.valueOf(parts[1]));
      }
    }
  }

  static Decisions shipped() {
    return Shipped.READ_ONCE;
  }

  private static Decisions read() {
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

  List<float[][]> layers(String network) {
    return Objects.requireNonNull(networks.get(network), network);
  }

  Perceptron network(String name) {
    return new Perceptron(layers(name));
  }

  private static float[][] matrix(String rows) {
    return Arrays.stream(rows.split(";")).map(Decisions::row).toArray(float[][]::new);
  }

  private static float[] row(String text) {
    String[] words = text.split(" ", -1);
    float[] row = new float[words.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = Float.parseFloat(words[i]);
    }
    return row;
  }
}
