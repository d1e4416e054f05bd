package org.cantaor.text;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.TreeMap;

/**
 * All that users read, by key. A key begins with the name of a package, whose resources {@code
 * words_en.properties} and {@code words_es.properties} hold the rest of it.
 */
public final class Words {
  private Words() {}

  /** Any language but Spanish gets English. */
  public static Optional<String> find(String key, String language) {
    String[] parts = key.split("\\.", 2);
    ResourceBundle texts = bundle(parts[0], language);
    return texts.containsKey(parts[1]) ? Optional.of(texts.getString(parts[1])) : Optional.empty();
  }

  /** Those of some packages, by their whole keys. */
  public static Map<String, String> of(String language, String... packages) {
    Map<String, String> all = new TreeMap<>();
    for (String name : packages) {
      ResourceBundle texts = bundle(name, language);
      texts.keySet().forEach(key -> all.put(name + "." + key, texts.getString(key)));
    }
    return all;
  }

  private static ResourceBundle bundle(String name, String language) {
    return ResourceBundle.getBundle(
        "org.cantaor." + name + ".words",
        Locale.forLanguageTag(language.startsWith("es") ? "es" : "en"));
  }
}
