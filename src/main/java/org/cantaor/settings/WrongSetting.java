package org.cantaor.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cantaor.text.Words;

/** A value that cannot be used. Its message names flags, and {@link #forPage} names fields. */
public final class WrongSetting extends IllegalArgumentException {
  private final transient List<Setting<?>> settings;
  private final String wording;
  private final String value;
  private final String reason;

  /**
   * @param wording the end of its key among the words
   * @param reason in English, or empty
   * @param settings the one that has this value, and then any that it cannot go with
   */
  WrongSetting(String wording, String value, String reason, Setting<?>... settings) {
    this.settings = List.of(settings);
    this.wording = wording;
    this.value = value;
    this.reason = reason;
  }

  static WrongSetting of(Setting<?> setting, String value, IllegalArgumentException refusal) {
    String kind = setting.type().kind().name().toLowerCase(Locale.ROOT);
    return new WrongSetting(kind, value, String.valueOf(refusal.getMessage()), setting);
  }

  public List<Setting<?>> settings() {
    return settings;
  }

  @Override
  public String getMessage() {
    return worded(Setting.words("en"), setting -> "--" + setting.key());
  }

  /** Names the keys. */
  public String forProfile() {
    return worded(Setting.words("en"), Setting::key);
  }

  public String forPage(String language) {
    Words words = Setting.words(language);
    return worded(words, setting -> words.get(setting.key() + ".name"));
  }

  private String worded(Words words, Function<Setting<?>, String> naming) {
    Setting<?> setting = settings.get(0);
    return words.get(
        "wrong." + wording,
        Map.of(
            "name", naming.apply(setting),
            "other", naming.apply(settings.get(settings.size() - 1)),
            "value", value,
            "reason", reason,
            "help", words.get(setting.key() + ".help"),
            "least", setting.type().least(),
            "most", setting.type().most(),
            "choices", String.join(", ", setting.type().choices())));
  }
}
