package org.cantaor.evaluate;

import java.util.Collection;
import java.util.List;

/** The figures that are shown together, as one table. */
enum FigureGroup {
  CORRECT("Correct notes (Molina and others 2014)", "COnPOff", "COnP", "COn"),
  ERRORS(
      "Errors (Molina and others 2014)",
      "OBOn",
      "OBP",
      "OBOff",
      "S.rate",
      "S.ratio",
      "M.rate",
      "M.ratio",
      "PU",
      "ND"),
  MORE("Correct offsets, and counts", "COff", "notes"),
  KROHER("Kroher and Gómez 2016", "kroher"),
  FRAMES("Frames (MIREX)", "frames"),
  LIVE("Live notes", "wire"),
  KEYS("Keys on the singer's tuning", "keys"),
  SURE("Sure notes", "sure"),
  AGREEMENT("Live notes against final notes", "agreement"),
  SECTIONS("Sections", "sections"),
  GUITAR("The guitar", "guitar"),
  PATTERNS("Patterns (MIREX)", "patterns"),
  DELAYS("Delay of right note-ons", "delay_histogram");

  private final String title;
  private final String prefixes;

  FigureGroup(String title, String... prefixes) {
    this.title = title;
    this.prefixes = String.join(" ", prefixes);
  }

  /** The same order whichever clip had a figure first. */
  static List<String> inOrder(Collection<String> keys) {
    return List.of(values()).stream().flatMap(group -> group.among(keys).stream()).toList();
  }

  String title() {
    return title;
  }

  List<String> among(Collection<String> keys) {
    return List.of(prefixes.split(" ", -1)).stream()
        .flatMap(prefix -> keys.stream().filter(key -> (key + ".").startsWith(prefix + ".")))
        .toList();
  }

  /** A key without the word that all of this group share. */
  String shorten(String key) {
    return prefixes.contains(" ") ? key : key.substring(prefixes.length() + 1);
  }
}
