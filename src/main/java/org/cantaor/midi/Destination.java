package org.cantaor.midi;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A port of another program or of a device, which takes MIDI or sends it.
 *
 * @param name stays the same when the other end restarts
 * @param alias its description, shorter name or address, by which it may also be asked for
 */
public record Destination(String name, String alias, Api api) {
  /** Through which it is reached. */
  public enum Api {
    JAVA_SOUND,
    CORE_MIDI,
    JACK,
    ALSA
  }

  /** A whole name wins, so that "Bus 1" is not taken for "Bus 10"; and a name over an alias. */
  static List<Destination> matching(String part, List<Destination> all) {
    String wanted = part.toLowerCase(Locale.ROOT);
    return Stream.<Predicate<Destination>>of(
            each -> each.name.equalsIgnoreCase(part),
            each -> each.alias.equalsIgnoreCase(part),
            each -> each.name.toLowerCase(Locale.ROOT).contains(wanted),
            each -> each.alias.toLowerCase(Locale.ROOT).contains(wanted))
        .map(rule -> all.stream().filter(rule).toList())
        .filter(matches -> !matches.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
