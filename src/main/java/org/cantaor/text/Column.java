package org.cantaor.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a column's name says about it.
 *
 * @param inMillis its times are milliseconds, not seconds
 */
public record Column(Role role, boolean inMillis) {
  /** What a column holds, with the names that people and programs give it. */
  public enum Role {
    ONSET("onset", "start", "begin", "time", "times", "timestamp", "inicio", "tiempo"),
    OFFSET("offset", "end", "stop", "fin", "final"),
    DURATION("duration", "dur", "length", "duracion"),
    /** In a unit that the name does not give. */
    PITCH("pitch", "value", "altura", "tono"),
    /** A pitch if no other column is, and else perhaps a count. */
    NOTE("note", "nota"),
    HZ("hz", "frequency", "freq", "f0", "frecuencia"),
    MIDI("midi", "key", "note number"),
    SENT("sent"),
    RELEASED("released"),
    STROKE("stroke"),
    PATTERN("pattern"),
    LABEL("label", "what", "text", "etiqueta"),
    /** Basic Pitch's last column, which runs on for any number of cells. */
    BENDS("pitch bend"),
    OTHER;

    private final String names;

    Role(String... names) {
      this.names = "|" + String.join("|", names) + "|";
    }
  }

  private static final Set<String> SECONDS = Set.of("s", "sec", "secs", "second", "seconds", "seg");
  private static final Set<String> MILLIS = Set.of("ms", "msec", "millis", "milliseconds");
  private static final Set<String> PITCH_UNITS = Set.of("hz", "midi");

  /** Understands {@code Onset (ms)}, {@code start_time_s}, {@code Pitch [Hz]} and their like. */
  public static Column named(String name) {
    List<String> words = words(name);
    boolean inMillis = words.removeIf(MILLIS::contains);
    words.removeIf(SECONDS::contains);
    if (words.size() > 1) {
      words.remove("time");
    }
    return new Column(role(words), inMillis);
  }

  /** Whether a cell below a column's name only gives its unit. */
  static boolean isUnit(String cell) {
    return words(cell).stream()
        .allMatch(word -> SECONDS.contains(word) || MILLIS.contains(word) || isPitchUnit(word));
  }

  private static boolean isPitchUnit(String word) {
    return PITCH_UNITS.contains(word);
  }

  private static Role role(List<String> words) {
    if (words.isEmpty()) {
      return Role.OTHER;
    }
    if (words.size() > 1 && words.stream().anyMatch(Column::isPitchUnit)) {
      return words.contains("hz") ? Role.HZ : withMidi(words);
    }
    String name = "|" + String.join(" ", words) + "|";
    return Arrays.stream(Role.values())
        .filter(role -> role.names.contains(name))
        .findFirst()
        .orElse(Role.OTHER);
  }

  /** "MIDI note" is a pitch; "MIDI velocity" and "MIDI channel" are not. */
  private static Role withMidi(List<String> words) {
    Set<String> pitchWords = Set.of("midi", "pitch", "note", "number", "key", "value", "nota");
    return pitchWords.containsAll(words) ? Role.MIDI : Role.OTHER;
  }

  private static List<String> words(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    List<String> words =
        new ArrayList<>(
            Arrays.asList(plain.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }
}
