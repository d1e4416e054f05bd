package org.cantaor.music;

import java.util.LinkedHashMap;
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
 */
public record PageSettings(String lyrics, String written, String names, boolean arrows) {
  public static final int MOST_LETTERS = 10_000;
  public static final PageSettings PLAIN = new PageSettings("", "0", "", false);
  public static final Set<String> NAMES = Set.of("lyrics", "written", "names", "arrows");

  public PageSettings {
    if (lyrics.length() > MOST_LETTERS || names.length() > MOST_LETTERS) {
      throw new IllegalArgumentException("a text may have " + MOST_LETTERS + " letters at most");
    }
    if (!written.matches("capo|[+-]?([0-9]|1[0-2])")) {
      throw new IllegalArgumentException("give capo, or semitones from -12 to 12, not " + written);
    }
    if (!names.lines().allMatch(line -> line.matches("(?s)\\d{1,6}(\\.\\d{1,20})? .+"))) {
      throw new IllegalArgumentException("each name of a line follows its time in seconds");
    }
  }

  public PageSettings withLyrics(String text) {
    return new PageSettings(text, written, names, arrows);
  }

  public PageSettings withWritten(String text) {
    return new PageSettings(lyrics, NoteNames.plain(text), names, arrows);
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

  Map<String, String> toText() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("lyrics", lyrics);
    text.put("written", written.equals(PLAIN.written) ? "" : written);
    text.put("names", names);
    text.put("arrows", arrows ? "on" : "");
    text.values().removeIf(String::isEmpty);
    return text;
  }

  static PageSettings fromText(Map<String, String> text) {
    return new PageSettings(
        text.getOrDefault("lyrics", ""),
        text.getOrDefault("written", PLAIN.written),
        text.getOrDefault("names", ""),
        "on".equals(text.get("arrows")));
  }
}
