package org.cantaor.music;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * What the user has said of the tempo.
 *
 * @param bpm quarter notes a minute, for {@code FIXED} and {@code NEAR}
 */
public record Tempo(Given given, OptionalDouble bpm) {
  public static final Tempo UNSAID = new Tempo(Given.UNSAID, OptionalDouble.empty());

  /** The ways to say it. */
  public enum Given {
    /** A score finds it, and a MIDI file stays at 120. */
    UNSAID,
    AUTO,
    FREE,
    /** A MIDI file keeps exactly this tempo. */
    FIXED,
    /** As {@code AUTO}, but close to this tempo. */
    NEAR
  }

  public Tempo {
    bpm.ifPresent(it -> Limits.require("the tempo", it, 10, 1000));
  }

  /** Or as near to it as a tempo may be. */
  public static Tempo near(double bpm) {
    return new Tempo(Given.NEAR, OptionalDouble.of(Math.max(10, Math.min(1000, bpm))));
  }

  /**
   * Reads {@code auto}, {@code free}, {@code 96} or {@code ~96}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Tempo parse(String text) {
    String plain = NoteNames.plain(text);
    if (plain.equals("auto") || plain.equals("free")) {
      return new Tempo(plain.equals("auto") ? Given.AUTO : Given.FREE, OptionalDouble.empty());
    }
    if (!plain.matches("~?[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?")) {
      throw new IllegalArgumentException(
          "the tempo must be auto, free, or from 10 to 1000 quarter notes a minute, not \""
              + text
              + "\"");
    }
    return new Tempo(
        plain.startsWith("~") ? Given.NEAR : Given.FIXED,
        OptionalDouble.of(Double.parseDouble(plain.replace("~", ""))));
  }

  /** As {@link #parse} reads it, and empty when unsaid. */
  @Override
  public String toString() {
    return switch (given) {
      case UNSAID -> "";
      case AUTO -> "auto";
      case FREE -> "free";
      case FIXED -> number();
      case NEAR -> "~" + number();
    };
  }

  private String number() {
    return BigDecimal.valueOf(bpm.orElseThrow()).stripTrailingZeros().toPlainString();
  }
}
