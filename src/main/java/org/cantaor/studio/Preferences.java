package org.cantaor.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.live.LiveSettings;
import org.cantaor.settings.Profile;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.cantaor.settings.WrongSetting;
import org.cantaor.text.Failures;

/** The studio's settings, which are remembered as a profile. */
final class Preferences {
  private static final int MAX_VALUE_LETTERS = 300;

  private final Path file;
  private final Consumer<String> notices;
  private volatile Values current;

  Preferences(Path folder, Consumer<String> notices) {
    file = folder.resolve("studio.profile");
    this.notices = notices;
    current = load();
  }

  Values current() {
    return current;
  }

  LiveSettings live() {
    return LiveSettings.of(current, null);
  }

  /**
   * The current settings with changes, as {@link Values#with} takes them.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  Values with(Map<String, String> changes) {
    for (String value : changes.values()) {
      if (value == null || value.length() > MAX_VALUE_LETTERS || hasControls(value)) {
        throw new IllegalArgumentException("a setting is one line of at most 300 letters");
      }
    }
    return usable(current.with(changes));
  }

  void adopt(Values values) {
    current = values;
  }

  /** A disk that is slow, or refuses them, does not stop the settings from taking effect. */
  synchronized void save() {
    try {
      Profile.write(file, current.texts());
    } catch (IOException e) {
      notices.accept("the settings will not be remembered: " + Failures.describe(e));
    }
  }

  private static Values usable(Values values) {
    if (values.text(Setting.INPUT).equals("-")) {
      throw new IllegalArgumentException("the studio cannot listen to stdin. Use cantaor live");
    }
    LiveSettings.of(values, null); // Refuses those that do not go together.
    return values;
  }

  private Values load() {
    Map<String, String> stored = Map.of();
    try {
      stored = Files.exists(file) ? Profile.settings(file) : stored;
      return usable(new Values(stored));
    } catch (IOException | IllegalArgumentException e) {
      String why = e instanceof IOException ? Failures.describe(e) : e.getMessage();
      if (e instanceof WrongSetting wrong) {
        why = wrong.forProfile();
      }
      notices.accept("some settings were not understood: " + why + keepCopy());
      Values right = new Values(Map.of());
      for (Map.Entry<String, String> setting : stored.entrySet()) {
        right = orSame(right, setting);
      }
      return right;
    }
  }

  private static Values orSame(Values known, Map.Entry<String, String> setting) {
    try {
      return usable(known.with(Map.ofEntries(setting)));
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
