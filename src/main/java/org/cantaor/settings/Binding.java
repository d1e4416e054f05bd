package org.cantaor.settings;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pedal, a pad or a knob, and what it does.
 *
 * @param channel from 1, or 0 for any
 */
public record Binding(Order order, boolean isNote, int number, int channel, Action action) {
  /** How a switch tells its presses. */
  public enum Action {
    /** It is found from how soon the switch is let go. */
    UNKNOWN,
    /** On when pressed, and off when let go. */
    MOMENTARY,
    /** On at one press, and off at the next. */
    LATCHING
  }

  private static final Pattern TEXT =
      Pattern.compile(
          "(?i)(.+)=\\s*(cc|note):(\\d{1,3})(?:@(1[0-6]|[1-9]))?(?::(momentary|latching))?");

  static Binding parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(3)) > 127) {
      throw new IllegalArgumentException(
          "give COMMAND=cc:N or COMMAND=note:N with N up to 127, such as mute=cc:64, not " + text);
    }
    Order order = Order.parse(parts.group(1));
    if (order.kind() == Command.Kind.SETTING && !order.setting().type().hasSteps()) {
      throw new IllegalArgumentException(order + " takes a text, which no knob can send");
    }
    return new Binding(
        order,
        parts.group(2).equalsIgnoreCase("note"),
        Integer.parseInt(parts.group(3)),
        parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)),
        parts.group(5) == null
            ? Action.UNKNOWN
            : Action.valueOf(parts.group(5).toUpperCase(Locale.ROOT)));
  }

  /** Whether one control could work both. */
  public boolean sharesControlWith(Binding other) {
    return isNote == other.isNote
        && number == other.number
        && (channel == 0 || other.channel == 0 || channel == other.channel);
  }

  /** As {@code --map} takes it. */
  @Override
  public String toString() {
    return order
        + (isNote ? "=note:" : "=cc:")
        + number
        + (channel == 0 ? "" : "@" + channel)
        + (action == Action.UNKNOWN ? "" : ":" + action.name().toLowerCase(Locale.ROOT));
  }
}
