package org.cantaor.take;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Properties;
import org.cantaor.midi.MidiSettings;
import org.cantaor.midi.MidiSettings.Bend;
import org.cantaor.music.ScoreSettings;
import org.cantaor.text.Failures;
import org.cantaor.text.Mistake;
import org.cantaor.text.Problem;

/** A take's version, and the settings that its MIDI file is written with. */
final class Manifest {
  private static final int VERSION = 1;
  private static final String SCORE = "score-";

  private Manifest() {}

  static void write(Path file, MidiSettings midi) throws IOException {
    Properties values = new Properties();
    put(values, "version", VERSION);
    put(values, "bend", midi.bend().name().toLowerCase(Locale.ROOT));
    put(values, "bend-range", midi.bendRange());
    put(values, "midi-channel", midi.channel());
    put(values, "transpose", midi.transpose());
    put(values, "legato", midi.legato());
    put(values, "tempo", midi.tempoBpm());
    if (midi.guitarChannel() != 0) {
      put(values, "guitar-channel", midi.guitarChannel());
    }
    midi.loudnessController().ifPresent(number -> put(values, "loudness-cc", number));
    midi.brightnessController().ifPresent(number -> put(values, "brightness-cc", number));
    midi.tuningCents().ifPresent(cents -> put(values, "tuning-cents", cents));
    midi.score().toText().forEach((key, value) -> put(values, SCORE + key, value));
    WholeFile.write(file, out -> values.store(out, "A take by cantaor"));
  }

  static MidiSettings read(Path file) throws IOException {
    Properties values = new Properties();
    try {
      try (InputStream in = Files.newInputStream(file)) {
        values.load(in);
      } catch (IOException e) {
        throw new Problem(e, "text.cannot-read", file, Failures.reason(e));
      }
      int version = Integer.parseInt(get(values, "version"));
      if (version > VERSION) {
        throw new Problem("take.newer", file, version, VERSION);
      }
      return settings(values);
    } catch (IllegalArgumentException e) {
      throw new Problem(e, "take.damaged", file, Failures.reason(e));
    }
  }

  private static MidiSettings settings(Properties values) {
    return new MidiSettings(
        Bend.valueOf(get(values, "bend").toUpperCase(Locale.ROOT)),
        Integer.parseInt(get(values, "bend-range")),
        Integer.parseInt(get(values, "midi-channel")),
        Integer.parseInt(get(values, "transpose")),
        Boolean.parseBoolean(get(values, "legato")),
        controller(values, "loudness-cc"),
        controller(values, "brightness-cc"),
        values.containsKey("tuning-cents")
            ? OptionalDouble.of(Double.parseDouble(get(values, "tuning-cents")))
            : OptionalDouble.empty(),
        Double.parseDouble(get(values, "tempo")),
        score(values),
        MidiSettings.Corrections.STEP,
        false,
        Integer.parseInt(values.getProperty("guitar-channel", "0").strip()));
  }

  private static ScoreSettings score(Properties values) {
    Map<String, String> text = new HashMap<>();
    for (String key : values.stringPropertyNames()) {
      if (key.startsWith(SCORE)) {
        text.put(key.substring(SCORE.length()), get(values, key));
      }
    }
    return ScoreSettings.fromText(text);
  }

  private static OptionalInt controller(Properties values, String key) {
    return values.containsKey(key)
        ? OptionalInt.of(Integer.parseInt(get(values, key)))
        : OptionalInt.empty();
  }

  private static String get(Properties values, String key) {
    String value = values.getProperty(key);
    if (value == null) {
      throw new Mistake("take.lacks", key);
    }
    return value.strip();
  }

  private static void put(Properties values, String key, Object value) {
    values.setProperty(key, value.toString());
  }
}
