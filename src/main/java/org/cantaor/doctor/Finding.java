package org.cantaor.doctor;

import java.util.Map;
import java.util.Optional;
import org.cantaor.text.Words;

/**
 * One thing that the doctor found.
 *
 * @param key of its words in {@code findings_LANGUAGE.properties}
 * @param values for the names in braces there. A system's own reason stays in English
 */
public record Finding(String key, Level level, Map<String, String> values) {
  /** Only {@link #FAILED} keeps a singer from getting notes out. */
  public enum Level {
    OK,
    WARNING,
    FAILED
  }

  public Finding {
    values = Map.copyOf(values);
  }

  /** In "es", or else in English. */
  public String text(String language) {
    return words(language).get(key, values);
  }

  /** What to do about it. Empty only if it is {@link Level#OK}. */
  public Optional<String> fix(String language) {
    return level == Level.OK
        ? Optional.empty()
        : Optional.of(words(language).get(key + ".fix", values));
  }

  private static Words words(String language) {
    return new Words("org.cantaor.doctor.findings", language);
  }
}
