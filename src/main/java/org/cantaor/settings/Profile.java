package org.cantaor.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import java.util.stream.IntStream;
import org.cantaor.take.WholeFile;
import org.cantaor.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A singer's settings: lines of {@code key = value}, whose keys are the flags' names. */
public final class Profile {
  /** {@code value} is empty for a key that stands alone. */
  public record Line(Path file, int number, String key, String value) {
    public String place() {
      return file + " line " + number;
    }

    public boolean isOn() {
      return value.matches("(?i)|true|yes|on");
    }

    public boolean isOff() {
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

  /** The lines under a {@code [heading]}, or before any. */
  record Section(@Nullable Line heading, List<Line> lines) {}

  /**
   * A mistake is an {@link IllegalArgumentException} whose message names the line. The lines of a
   * setting that may be repeated become one.
   */
  public static List<Line> read(Path file) throws IOException {
    List<Section> sections = sections(file);
    Line heading = sections.size() > 1 ? sections.get(1).heading() : null;
    if (heading != null) {
      throw wrong(heading, "a profile has no sections, but only lines of key = value");
    }
    return sections.get(0).lines();
  }

  static List<Section> sections(Path file) throws IOException {
    List<Section> sections = new ArrayList<>();
    Line heading = null;
    Map<String, Line> settings = new LinkedHashMap<>();
    List<String> lines = TextFile.lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).replaceAll("\\p{Cf}|\\x1A", "").strip();
      if (text.startsWith("[") && text.endsWith("]")) {
        sections.add(section(heading, settings));
        heading = new Line(file, i + 1, "", text.substring(1, text.length() - 1));
        settings.clear();
      } else if (!(text.isEmpty() || text.startsWith("#") || text.startsWith(";"))) {
        Line setting = parse(file, i + 1, text);
        settings.merge(setting.key(), setting, Profile::repeated);
      }
    }
    sections.add(section(heading, settings));
    return sections;
  }

  private static Line repeated(Line earlier, Line later) {
    if (Setting.called(later.key()).filter(it -> it.is(Setting.Trait.REPEATS)).isEmpty()) {
      throw wrong(later, "\"" + later.key() + "\" was already set on line " + earlier.number());
    }
    return new Line(later.file, earlier.number, later.key, earlier.value + ", " + later.value);
  }

  private static Section section(@Nullable Line heading, Map<String, Line> settings) {
    Line version = settings.remove("version");
    if (version != null && !version.value().equals(Integer.toString(VERSION))) {
      throw wrong(
          version,
          "this cantaor reads profiles of version "
              + VERSION
              + ", not \""
              + version.value()
              + "\". A later version needs a newer cantaor");
    }
    return new Section(heading, List.copyOf(settings.values()));
  }

  /** By their keys, and not yet checked. What is not in the table of settings is left out. */
  public static Map<String, String> settings(Path file) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Line line : read(file)) {
      Setting<?> setting = Setting.called(line.key()).orElse(null);
      boolean isSwitch = setting != null && setting.type().kind() == Type.Kind.SWITCH;
      if (setting != null && !(isSwitch && line.isOff())) {
        texts.put(setting.key(), isSwitch && line.isOn() ? "true" : line.value());
      }
    }
    return texts;
  }

  /** Makes the folder if need be. The values are single lines. */
  public static void write(Path file, Map<String, String> settings) throws IOException {
    write(file, lines(settings));
  }

  static String lines(Map<String, String> settings) {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(settings)
        .forEach(
            (key, value) -> {
              boolean plain = value.matches("[\\w-][\\w .,:/#-]*") && !value.contains(" #");
              text.append(key + " = " + (plain ? value : '"' + value + '"') + "\n");
            });
    return text.toString();
  }

  static void write(Path file, String lines) throws IOException {
    String text = "version = " + VERSION + "\n" + lines;
    WholeFile.makeFolder(file.resolveSibling(""));
    WholeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static IllegalArgumentException wrong(Line setting, String why) {
    return new IllegalArgumentException(setting.place() + ": " + why);
  }

  public static String nearest(String key, Collection<String> keys) {
    Comparator<String> closeness =
        Comparator.<String, Boolean>comparing(other -> !other.contains(key))
            .thenComparingInt(other -> editDistance(key, other));
    return keys.stream().min(closeness).orElseThrow();
  }

  private static Line parse(Path file, int line, String text) {
    Matcher parts = LINE.matcher(text);
    if (!parts.matches()) {
      throw wrong(new Line(file, line, "", ""), "expected key = value");
    }
    String key = parts.group("key").toLowerCase(Locale.ROOT).replace('_', '-');
    String value = parts.group("quoted") != null ? parts.group("quoted") : parts.group("bare");
    return new Line(file, line, key, value.replace('−', '-'));
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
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
