package org.cantaor.live;

import org.cantaor.text.Message;

/**
 * What a performance hears, as studio/server.js reads it.
 *
 * @param problem why the input is missing, or empty
 */
public record InputStatus(
    State state, String name, Message problem, boolean silent, boolean clipping) {
  /** Whether sound arrives. */
  public enum State {
    OPENING,
    LISTENING,
    STALLED,
    MISSING,
    DEMO
  }

  static final InputStatus OPENING = new InputStatus(State.OPENING, "", Message.NONE, false, false);

  static InputStatus missing(Message problem) {
    return new InputStatus(State.MISSING, "", problem, false, false);
  }
}
