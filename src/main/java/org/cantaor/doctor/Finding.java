package org.cantaor.doctor;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  private static final Pattern NAME = Pattern.compile("\\{(\\w+)}");

  public Finding {
    values = Map.copyOf(values);
  }

  /** In "es", or else in English. */
  public String text(String language) {
    return fill(words(language).getString(key));
  }

  /** What to do about it. Empty only if it is {@link Level#OK}. */
  public Optional<String> fix(String language) {
    return level == Level.OK
        ? Optional.empty()
        : Optional.of(fill(words(language).getString(key + ".fix")));
  }

  private String fill(String template) {
    return NAME.matcher(template)
        .replaceAll(name -> Matcher.quoteReplacement(values.getOrDefault(name.group(1), "?")));
  }

  private static ResourceBundle words(String language) {
    Locale locale = Locale.forLanguageTag(language.startsWith("es") ? "es" : "en");
    return ResourceBundle.getBundle("org.cantaor.doctor.findings", locale);
  }
}
