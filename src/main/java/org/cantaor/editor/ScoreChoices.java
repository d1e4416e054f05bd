package org.cantaor.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cantaor.music.ScoreSettings;
import org.cantaor.web.Json;

/**
 * What the user has chosen for the score, as a sheet keeps it: names and values of {@link
 * ScoreSettings#toText}, where {@code auto} sets aside what the take or the command line said.
 */
final class ScoreChoices {
  static final String FIRST_DOWNBEAT = "first-downbeat";

  private static final String AUTO = "auto";
  private static final String MIDI = "midi";
  private static final Set<String> NAMES = Set.of("key", "tempo", "metre", FIRST_DOWNBEAT, MIDI);
  private static final Set<String> TIMINGS = Set.of("plain", "bars", "grid");
  private static final int MAX_LENGTH = 60;

  private ScoreChoices() {}

  static void check(Map<String, String> chosen) {
    chosen.forEach(
        (name, value) -> {
          Json.require(value, "a setting of the score");
          if (!NAMES.contains(name)
              || value.length() > MAX_LENGTH
              || (name.equals(MIDI) && !TIMINGS.contains(value))) {
            throw new IllegalArgumentException("a setting of the score is not a known one");
          }
        });
    over(ScoreSettings.DEFAULT, chosen);
  }

  static ScoreSettings over(ScoreSettings given, Map<String, String> chosen) {
    Map<String, String> text = new HashMap<>(given.toText());
    text.putAll(chosen);
    text.remove("key", AUTO);
    text.remove(FIRST_DOWNBEAT, AUTO);
    return ScoreSettings.fromText(text);
  }
}
