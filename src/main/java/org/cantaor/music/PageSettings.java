package org.cantaor.music;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * What the user has said of the written page. None of it changes how the notes are read.
 *
 * @param lyrics a line for each sung line
 * @param written {@code capo}, or the semitones by which the score stands above the sound
 * @param names of sung lines: on each line of text the seconds of one, a space and its name
 * @param arrows whether a note between two keys carries one
 * @param repeats phrases to be marked: on each line the start, the end and the number of one
 */
public record PageSettings(
    String lyrics, String written, String names, boolean arrows, String repeats) {
  public static final int MOST_LETTERS = 10_000;
  public static final PageSettings PLAIN = new PageSettings("", "0", "", false, "");
  public static final Set<String> NAMES = Set.of("lyrics", "written", "names", "arrows", "repeats");

  /** One time that a phrase is sung. */
  public record Repeat(double start, double end, int phrase) {}

  public PageSettings {
    if (lyrics.length() > MOST_LETTERS
        || names.length() > MOST_LETTERS
        || repeats.length() > 10 * MOST_LETTERS) {
      throw new IllegalArgumentException("a text may have " + MOST_LETTERS + " letters at most");
    }
    if (!written.matches("capo|[+-]?([0-9]|1[0-2])")) {
      throw new IllegalArgumentException("give capo, or semitones from -12 to 12, not " + written);
    }
    if (!names.lines().allMatch(line -> line.matches("(?s)\\d{1,6}(\\.\\d{1,20})? .+"))) {
      throw new IllegalArgumentException("each name of a line follows its time in seconds");
    }
    if (!repeats
        .lines()
        .allMatch(line -> line.matches("(\\d{1,6}(\\.\\d{1,20})? ){2}[1-9]\\d{0,3}"))) {
      throw new IllegalArgumentException("each repeated phrase has a start, an end and a number");
    }
  }

  public PageSettings withLyrics(String text) {
    return new PageSettings(text, written, names, arrows, repeats);
  }

  public PageSettings withWritten(String text) {
    return new PageSettings(lyrics, NoteNames.plain(text), names, arrows, repeats);
  }

  public int writtenSemitones(int capo) {
    return written.equals("capo") ? -capo : Integer.parseInt(written);
  }

  public NavigableMap<Double, String> namesByTime() {
    NavigableMap<Double, String> all = new TreeMap<>();
    names
        .lines()
        .map(line -> line.split(" ", 2))
        .forEach(it -> all.put(Double.valueOf(it[0]), it[1]));
    return all;
  }

  public List<Repeat> repeatsByTime() {
    return repeats
        .lines()
        .map(line -> line.split(" ", 3))
        .map(
            it ->
                new Repeat(
                    Double.parseDouble(it[0]), Double.parseDouble(it[1]), Integer.parseInt(it[2])))
        .sorted(Comparator.comparingDouble(Repeat::start))
        .toList();
  }

  Map<String, String> toText() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("lyrics", lyrics);
    text.put("written", written.equals(PLAIN.written) ? "" : written);
    text.put("names", names);
    text.put("arrows", arrows ? "on" : "");
    text.put("repeats", repeats);
    text.values().removeIf(String::isEmpty);
    return text;
  }

  static PageSettings fromText(Map<String, String> text) {
    return new PageSettings(
        text.getOrDefault("lyrics", ""),
        text.getOrDefault("written", PLAIN.written),
        text.getOrDefault("names", ""),
        "on".equals(text.get("arrows")),
        text.getOrDefault("repeats", ""));
  }
}
