package org.cantaor.live;

/** Follows a performance for a front end. It is called from many threads, and must not block. */
public interface LiveObserver {
  /** The life of a performance, in order. The middle two may alternate. */
  enum State {
    /** Input and outputs are open. From now on the performance must be stopped, not killed. */
    OPEN,
    LISTENING,
    /** No sound arrives. The note has been released. */
    STALLED,
    /** Everything is closed and saved. */
    ENDED
  }

  default void changed(State state) {}

  /** A line for the user, such as that a device has gone or come back. */
  default void notice(String line) {}

  /** A line about something that was lost. */
  default void warning(String line) {}
}
