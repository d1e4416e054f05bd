package org.cantaor.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.cantaor.live.LiveSettings;
import org.cantaor.ring.Threads;
import org.cantaor.settings.Profile;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.cantaor.settings.WrongSetting;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;

/** The studio's settings, which are remembered as a profile. */
final class Preferences {
  private static final int MAX_VALUE_LETTERS = 300;
  private static final int MAX_LIST_LETTERS = 3000;

  private final Path file;
  private final Consumer<Message> notices;
  private final AtomicBoolean saveIsDue = new AtomicBoolean();
  private volatile Values current;

  Preferences(Path folder, Consumer<Message> notices) {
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
    for (Map.Entry<String, String> change : changes.entrySet()) {
      String value = change.getValue();
      boolean isList =
          Setting.called(change.getKey()).filter(it -> it.is(Setting.Trait.REPEATS)).isPresent();
      int most = isList ? MAX_LIST_LETTERS : MAX_VALUE_LETTERS;
      if (value == null || value.length() > most || hasControls(value)) {
        throw new Mistake("studio.long-setting");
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
      notices.accept(Message.of("studio.not-remembered", Failures.describe(e)));
    }
  }

  /** For a caller who may not wait. Many calls in a row may make one save. */
  void saveSoon() {
    if (!saveIsDue.getAndSet(true)) {
      Threads.start("settings", this::saveIfDue);
    }
  }

  synchronized void saveIfDue() {
    if (saveIsDue.getAndSet(false)) {
      save();
    }
  }

  private static Values usable(Values values) {
    if (values.text(Setting.INPUT).equals("-")) {
      throw new Mistake("studio.no-stdin");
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
      Message why =
          e instanceof WrongSetting wrong ? wrong.forProfile() : Failures.describeRefusal(e);
      notices.accept(Message.of("studio.not-understood", why, keepCopy()));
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
  private Message keepCopy() {
    Path copy = file.resolveSibling(file.getFileName() + ".old");
    try {
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      return Message.of("studio.kept-in", copy);
    } catch (IOException e) {
      return Message.NONE;
    }
  }

  private static boolean hasControls(String text) {
    return text.chars().anyMatch(Character::isISOControl);
  }
}
