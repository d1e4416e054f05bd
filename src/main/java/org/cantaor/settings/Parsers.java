package org.cantaor.settings;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cantaor.audio.SampleFormat;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.Metre;
import org.cantaor.music.PageSettings;
import org.cantaor.music.Pitch;
import org.cantaor.music.ScoreSettings;
import org.cantaor.osc.OscDestination;

/** Reads the settings whose values have no parser of their own. */
final class Parsers {
  private Parsers() {}

  static List<Integer> channels(String text) {
    List<Integer> numbers = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      int number = part.strip().matches("\\d{1,2}") ? Integer.parseInt(part.strip()) : 0;
      if (number < 1 || number > SampleFormat.MAX_CHANNELS || numbers.contains(number)) {
        throw new IllegalArgumentException(
            "give different numbers from 1 to 64, such as 3,4, not " + text);
      }
      numbers.add(number);
    }
    return numbers;
  }

  /** Empty for a tuning that follows the singer or the guitar. */
  static OptionalDouble cents(String text) {
    if (text.matches("(?i)auto|guitar")) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(
          Pitch.tuningCents(text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : 0));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "give auto, guitar, or A4 from 380 to 500 Hz, not " + text, e);
    }
  }

  static int controller(String text) {
    if (text.equalsIgnoreCase("pressure")) {
      return MidiSettings.PRESSURE;
    }
    if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) > 127) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is neither a controller number up to 127 nor \"pressure\"");
    }
    MidiSettings.requireFreeController(Integer.parseInt(text));
    return Integer.parseInt(text);
  }

  static Optional<Metre> metre(String text) {
    return ScoreSettings.DEFAULT.withMetre(text).metre();
  }

  static OptionalInt capo(String text) {
    return ScoreSettings.DEFAULT.withCapo(text).capo();
  }

  static String written(String text) {
    return PageSettings.PLAIN.withWritten(text).written();
  }

  static String grid(String text) {
    return ScoreSettings.DEFAULT.withQuantize(text).quantize();
  }

  /** A port alone is on this computer, and so is closed to the network. */
  static InetSocketAddress listening(String text) {
    InetSocketAddress address = OscDestination.parseAddress(text);
    return text.contains(":")
        ? address
        : InetSocketAddress.createUnresolved("127.0.0.1", address.getPort());
  }

  /** The name of a palette, or up to eight colours. */
  static String colours(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("[#,\\s]+", " ").strip();
    if (!Setting.PALETTES.contains(plain) && !plain.matches("[0-9a-f]{6}( [0-9a-f]{6}){0,7}")) {
      throw new IllegalArgumentException(
          "give colours such as ff2040 ffc080, or one of "
              + String.join(", ", Setting.PALETTES)
              + ", not "
              + text);
    }
    return plain;
  }
}
