package org.cantaor.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.take.WholeFile;
import org.cantaor.text.TextFile;

/** A singer's settings: lines of {@code key = value}, whose keys are the flags' names. */
final class Profile {
  /** {@code value} is empty for a key that stands alone. */
  record Setting(Path file, int line, String key, String value) {
    String place() {
      return file + " line " + line;
    }

    boolean isOn() {
      return value.matches("(?i)|true|yes|on");
    }

    boolean isOff() {
      return value.matches("(?i)false|no|off");
    }
  }

  private static final int VERSION = 1;
  private static final String OPENING_QUOTES = "\"'“”„‘’«";
  private static final String CLOSING_QUOTES = "\"'“”‘’»";

  /** A comment starts at a # that follows a space, so that F# is a note. */
  private static final Pattern LINE =
      Pattern.compile(
          "-{0,2}(?<key>[^\\s=:]+)\\s*[=:]?\\s*"
              + ("(?:[" + OPENING_QUOTES + "](?<quoted>.*?)[" + CLOSING_QUOTES + "]|(?<bare>.*?))")
              + "(?:\\s*(?<=\\s)#.*)?",
          Pattern.DOTALL);

  private Profile() {}

  /** A mistake is an {@link IllegalArgumentException} whose message names the line. */
  static List<Setting> read(Path file) throws IOException {
    Map<String, Setting> settings = new LinkedHashMap<>();
    List<String> lines = TextFile.lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).replaceAll("\\p{Cf}|\\x1A", "").strip();
      if (text.isEmpty() || text.startsWith("#") || text.startsWith(";")) {
        continue;
      }
      Setting setting = parse(file, i + 1, text);
      Setting earlier = settings.put(setting.key(), setting);
      if (earlier != null) {
        throw wrong(setting, "\"" + setting.key() + "\" was already set on line " + earlier.line());
      }
    }
    Setting version = settings.remove("version");
    if (version != null && !version.value().equals(Integer.toString(VERSION))) {
      throw wrong(
          version,
          "this cantaor reads profiles of version "
              + VERSION
              + ", not \""
              + version.value()
              + "\". A later version needs a newer cantaor");
    }
    return new ArrayList<>(settings.values());
  }

  /** Makes the folder if need be. The values are single lines. */
  static void write(Path file, Map<String, String> settings) throws IOException {
    StringBuilder text = new StringBuilder("version = " + VERSION + "\n");
    new TreeMap<>(settings)
        .forEach(
            (key, value) -> {
              boolean plain = value.matches("[\\w-][\\w .,:/#-]*") && !value.contains(" #");
              text.append(key + " = " + (plain ? value : '"' + value + '"') + "\n");
            });
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    WholeFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  static IllegalArgumentException wrong(Setting setting, String why) {
    return new IllegalArgumentException(setting.place() + ": " + why);
  }

  static String nearest(String key, Collection<String> keys) {
    Comparator<String> closeness =
        Comparator.<String, Boolean>comparing(other -> !other.contains(key))
            .thenComparingInt(other -> editDistance(key, other));
    return keys.stream().min(closeness).orElseThrow();
  }

  private static Setting parse(Path file, int line, String text) {
    Matcher parts = LINE.matcher(text);
    if (!parts.matches()) {
      throw wrong(new Setting(file, line, "", ""), "expected key = value");
    }
    String key = parts.group("key").toLowerCase(Locale.ROOT).replace('_', '-');
    String value = parts.group("quoted") != null ? parts.group("quoted") : parts.group("bare");
    return new Setting(file, line, key, value.replace('−', '-'));
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
