package org.cantaor.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cantaor.text.Words;

/**
 * A setting as studio/more.js reads it, in the user's language.
 *
 * @param heading empty for one that has a menu of its own
 */
public record Field(
    String key,
    String usual,
    List<String> choices,
    Type.Kind kind,
    String least,
    String most,
    boolean restarts,
    Setting.Section section,
    String heading,
    String name,
    String help,
    String shownUsual) {

  /** In the order of their sections. */
  public static List<Field> all(String language) {
    return Setting.all().stream()
        .sorted(Comparator.comparing(Setting::section))
        .map(setting -> of(setting, language))
        .toList();
  }

  private static Field of(Setting<?> setting, String language) {
    Type<?> type = setting.type();
    return new Field(
        setting.key(),
        setting.usual(),
        type.choices().stream().filter(name -> !name.equals("nmf")).toList(), // It is not live.
        type.kind(),
        type.least(),
        type.most(),
        setting.is(Setting.Trait.RESTARTS),
        setting.section(),
        Words.find(
                "settings.section." + setting.section().name().toLowerCase(Locale.ROOT), language)
            .orElse(""),
        setting.word("name").in(language),
        setting.help(language),
        setting.shownUsual(language));
  }
}
