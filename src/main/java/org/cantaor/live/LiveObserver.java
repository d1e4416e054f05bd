package org.cantaor.live;

import org.cantaor.text.Message;

/** Follows a performance for a front end. It is called from many threads, and must not block. */
public interface LiveObserver {
  /** The life of each input, in order. */
  enum State {
    /** Input and outputs are open. From now on the performance must be stopped, not killed. */
    OPEN,
    /** All that it needs has been made, and no sound has come yet. */
    READY,
    LISTENING,
    /** The note has been released, and the final notes are settled. */
    CLOSED,
    /** It was closed because it had ended or failed, and not by a command. */
    RAN_OUT
  }

  default void changed(State state) {}

  /** Adds what the front end wants to hear of an input that is open, and about to start. */
  default void subscribe(Subscribers subscribers) {}

  /** Whoever began it. It is called under a lock. */
  default void takeBegan(LiveTake take) {}

  /** A line for the user, such as that a device has gone or come back. */
  default void notice(Message line) {}

  /** Such a line about an output or a take. */
  default void outputNotice(Message line) {
    notice(line);
  }

  /** A line about something that was lost. */
  default void warning(Message line) {}
}
