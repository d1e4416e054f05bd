package org.cantaor.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cantaor.live.LiveSettings;
import org.cantaor.text.Failures;

/** The studio's settings, which are remembered as a profile. */
final class Preferences {
  /** Settings as the user gave them, and what they mean. */
  record Choice(Map<String, String> texts, LiveSettings live) {
    String text(String key) {
      return texts.getOrDefault(key, "");
    }
  }

  private static final int MAX_VALUE_LETTERS = 300;

  private final Path file;
  private final Flags flags;
  private final Consumer<String> notices;
  private volatile Choice current;

  Preferences(Path folder, Flags flags, Consumer<String> notices) {
    file = folder.resolve("studio.profile");
    this.flags = flags;
    this.notices = notices;
    current = load();
  }

  Choice current() {
    return current;
  }

  /**
   * The current settings with changes, in which an empty text stands for the usual value.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  Choice with(Map<String, String> changes) {
    Map<String, String> texts = new TreeMap<>(current.texts());
    changes.forEach(
        (key, value) -> {
          if (value == null || value.length() > MAX_VALUE_LETTERS || hasControls(value)) {
            throw new IllegalArgumentException("a setting is one line of at most 300 letters");
          }
          texts.put(key, value.strip());
        });
    texts.values().removeIf(String::isEmpty);
    return choice(texts);
  }

  LiveSettings without(Choice choice, Collection<String> keys) {
    Map<String, String> texts = new TreeMap<>(choice.texts());
    texts.keySet().removeAll(keys);
    return flags.parse(texts);
  }

  void adopt(Choice choice) {
    current = choice;
  }

  /** A disk that is slow, or refuses them, does not stop the settings from taking effect. */
  synchronized void save() {
    try {
      flags.write(file, current.texts());
    } catch (IOException e) {
      notices.accept("the settings will not be remembered: " + Failures.describe(e));
    }
  }

  private Choice choice(Map<String, String> texts) {
    if ("-".equals(texts.get("input"))) {
      throw new IllegalArgumentException("the studio cannot listen to stdin. Use cantaor live");
    }
    return new Choice(Map.copyOf(texts), flags.parse(texts));
  }

  private Choice load() {
    Map<String, String> stored = Map.of();
    try {
      stored = Files.exists(file) ? flags.read(file) : stored;
      return choice(stored);
    } catch (IOException | IllegalArgumentException e) {
      String why = e instanceof IOException ? Failures.describe(e) : e.getMessage();
      notices.accept("some settings were not understood: " + why + keepCopy());
      return whatIsRight(stored);
    }
  }

  private Choice whatIsRight(Map<String, String> stored) {
    Choice right = choice(Map.of());
    for (Map.Entry<String, String> setting : stored.entrySet()) {
      right = orSame(right, setting);
    }
    return right;
  }

  private Choice orSame(Choice known, Map.Entry<String, String> setting) {
    Map<String, String> texts = new TreeMap<>(known.texts());
    texts.put(setting.getKey(), setting.getValue());
    try {
      return choice(texts);
    } catch (IllegalArgumentException wrong) {
      return known;
    }
  }

  /** The next change overwrites the file. */
  private String keepCopy() {
    Path copy = file.resolveSibling(file.getFileName() + ".old");
    try {
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      return ". They are kept in " + copy;
    } catch (IOException e) {
      return "";
    }
  }

  private static boolean hasControls(String text) {
    return text.chars().anyMatch(Character::isISOControl);
  }
}
