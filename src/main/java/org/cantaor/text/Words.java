package org.cantaor.text;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Texts by their keys, from the resources {@code NAME_en.properties} and {@code NAME_es}. */
public final class Words {
  private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

  private final ResourceBundle texts;

  /** Any language but Spanish gets English. */
  public Words(String name, String language) {
    texts =
        ResourceBundle.getBundle(
            name, Locale.forLanguageTag(language.startsWith("es") ? "es" : "en"));
  }

  public Optional<String> find(String key) {
    return texts.containsKey(key) ? Optional.of(texts.getString(key)) : Optional.empty();
  }

  public String get(String key) {
    return texts.getString(key);
  }

  /** {@code blanks} are for the names in braces. */
  public String get(String key, Map<String, String> blanks) {
    return BLANK
        .matcher(get(key))
        .replaceAll(name -> Matcher.quoteReplacement(blanks.getOrDefault(name.group(1), "?")));
  }
}
