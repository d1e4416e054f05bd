package org.cantaor.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cantaor.text.Message;

/** Settings for one purpose. Each sets the same ones, so the last chosen is the one in force. */
public record Preset(String key, Map<String, String> settings) {
  public static final List<Preset> ALL =
      List.of(
          of("play-a-synth", Map.of("corrections", "bend")),
          of("record-in-a-daw", Map.of("fixed-delay", "250")),
          of("every-ornament", Map.of("sensitivity", "0.85", "min-note", "30")),
          of(
              "main-notes-only",
              Map.of("sensitivity", "0.2", "lookahead", "200", "min-note", "120")),
          of("just-sing", Map.of()));

  /** {@code which} is name or help. */
  public Message word(String which) {
    return Message.of("settings.preset." + key + "." + which);
  }

  public boolean isInForce(Values values) {
    return values.with(settings).equals(values);
  }

  private static Preset of(String key, Map<String, String> own) {
    Map<String, String> settings = new HashMap<>(own);
    Stream.of("sensitivity", "lookahead", "fixed-delay", "min-note", "corrections")
        .forEach(usual -> settings.putIfAbsent(usual, ""));
    return new Preset(key, Map.copyOf(settings));
  }
}
