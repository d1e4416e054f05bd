package org.cantaor.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cantaor.text.Message;
import org.cantaor.text.Worded;

/** A value that cannot be used. It names flags to a terminal, and fields to a page. */
public final class WrongSetting extends IllegalArgumentException implements Worded {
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
    return message().toString();
  }

  @Override
  public Message message() {
    return worded(setting -> Message.of("settings.field", setting.word("name"), setting.key()));
  }

  /** Names the keys. */
  public Message forProfile() {
    return worded(Setting::key);
  }

  private Message worded(Function<Setting<?>, Object> naming) {
    Setting<?> setting = settings.get(0);
    return new Message(
        "settings.wrong." + wording,
        Map.of(
            "name", naming.apply(setting),
            "other", naming.apply(settings.get(settings.size() - 1)),
            "value", value,
            "reason", reason,
            "help", setting.word("help"),
            "least", setting.type().least(),
            "most", setting.type().most(),
            "choices", String.join(", ", setting.type().choices())));
  }
}
