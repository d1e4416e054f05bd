package org.cantaor.doctor;

import java.util.Map;
import java.util.Optional;
import org.cantaor.text.Message;

/**
 * One thing that the doctor found.
 *
 * @param key of its words in {@code words_LANGUAGE.properties}
 * @param values for the names in braces there.
 */
public record Finding(String key, Level level, Map<String, ?> values) {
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
    return new Message("doctor." + key, values).in(language);
  }

  /** What to do about it. Empty only if it is {@link Level#OK}. */
  public Optional<String> fix(String language) {
    return level == Level.OK
        ? Optional.empty()
        : Optional.of(new Message("doctor." + key + ".fix", values).in(language));
  }
}
