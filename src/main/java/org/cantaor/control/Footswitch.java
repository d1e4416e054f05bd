package org.cantaor.control;

import org.cantaor.settings.Binding;
import org.cantaor.settings.Binding.Action;
import org.cantaor.settings.Command;

/** One pedal or pad, whose messages become presses. */
final class Footswitch {
  /** What a message means. */
  enum Move {
    NONE,
    PRESS,
    /** A latching switch says which way it stands. */
    ON,
    OFF
  }

  /** Contacts bounce for less. */
  private static final long BOUNCE_NANOS = 30_000_000;

  /** A pedal with a range sends its top again and again. A button that sends nothing else, less. */
  private static final long AGAIN_NANOS = 150_000_000;

  private static final long HELD_NANOS = 500_000_000;

  /** To take a long press for two would cost a song or a take. */
  private static final long LONG_HELD_NANOS = 2_000_000_000;

  private final long heldNanos;
  private Action action;
  private boolean isNew = true;
  private boolean down;
  private int lastValue;
  private long movedNanos;
  private boolean hasBeenPressed;
  private long pressedNanos;

  Footswitch(Binding binding) {
    Command command = binding.order().command();
    boolean isPlayed = binding.isNote() || command == Command.TAP;
    action = binding.action() == Action.UNKNOWN && isPlayed ? Action.MOMENTARY : binding.action();
    heldNanos =
        command == Command.NEXT_SONG || command == Command.RECORD ? LONG_HELD_NANOS : HELD_NANOS;
  }

  /** {@code value} is 127 for any note-on. */
  Move hear(int value, long nanos) {
    boolean isDown = value >= 64;
    long since = isNew ? Long.MAX_VALUE : nanos - movedNanos;
    boolean again = isDown && down && value == 127 && lastValue == 127;
    boolean moved = isDown != down || (isNew && action == Action.LATCHING);
    isNew = false;
    lastValue = value;
    down = isDown;
    if (!moved && !again) {
      return Move.NONE;
    }
    movedNanos = nanos;
    if (again) {
      return since >= AGAIN_NANOS ? Move.PRESS : Move.NONE;
    }
    if (action == Action.LATCHING) {
      return isDown ? Move.ON : Move.OFF;
    }
    if (isDown) {
      boolean bounces = hasBeenPressed && nanos - pressedNanos < BOUNCE_NANOS;
      hasBeenPressed = true;
      pressedNanos = nanos;
      return bounces ? Move.NONE : Move.PRESS;
    }
    action = since < heldNanos ? Action.MOMENTARY : action;
    return action == Action.UNKNOWN ? Move.OFF : Move.NONE;
  }
}
