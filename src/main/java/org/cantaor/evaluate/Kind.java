package org.cantaor.evaluate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a file says about a recording. */
enum Kind {
  NOTES("notes", "notes"),
  LIVE("live", "the live note-ons"),
  SURE("sure", "the notes that are sure"),
  CURVE("f0", "a pitch curve"),
  SECTIONS("sections", "sections"),
  PATTERNS("patterns", "patterns"),
  CHORDS("chords", "chords"),
  STROKES("strokes", "strokes"),
  GUITAR("guitar", "the guitar's live events");

  private final String infix;
  private final String title;

  Kind(String infix, String title) {
    this.infix = infix;
    this.title = title;
  }

  /** The kind that a name such as {@code take.notes.csv} or {@code take.ref-f0.csv} declares. */
  static Optional<Kind> declaredBy(Path file) {
    List<String> parts = nameParts(file);
    return Arrays.stream(values())
        .filter(kind -> parts.contains(kind.infix) || parts.contains("ref-" + kind.infix))
        .findFirst();
  }

  /** What follows the first dot, cut at the others and in lower case. */
  static List<String> nameParts(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    List<String> parts = List.of(name.split("\\.", -1));
    return parts.subList(1, parts.size());
  }

  /** The kinds of estimate that a reference of this kind can judge. */
  List<Kind> judges() {
    return switch (this) {
      case NOTES -> List.of(NOTES, LIVE, CURVE);
      case CURVE -> List.of(CURVE, NOTES);
      case SECTIONS, SURE -> List.of(NOTES, LIVE);
      case PATTERNS -> List.of(PATTERNS);
      case CHORDS -> List.of(CHORDS, GUITAR);
      case STROKES -> List.of(GUITAR);
      case LIVE, GUITAR -> List.of();
    };
  }

  String title() {
    return title;
  }
}
