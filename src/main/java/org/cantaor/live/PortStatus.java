package org.cantaor.live;

import org.cantaor.text.Message;

/**
 * A performance's MIDI port, as studio/server.js reads it.
 *
 * @param problem why the port could not be opened, or empty
 */
public record PortStatus(State state, String name, Message problem) {
  /** Whether notes can leave. */
  public enum State {
    OPENING,
    OPEN,
    /** No port is wanted. */
    OFF,
    /** The port was open, and its other end has gone. */
    AWAY,
    FAILED
  }

  static final PortStatus OPENING = new PortStatus(State.OPENING, "", Message.NONE);
}
