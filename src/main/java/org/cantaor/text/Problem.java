package org.cantaor.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file, a device or a port has failed, and a {@link Message} says why. */
public class Problem extends IOException implements Worded {
  private final transient Message message;

  public Problem(Message message) {
    super(message.toString());
    this.message = message;
  }

  public Problem(String key, @Nullable Object... blanks) {
    this(Message.of(key, blanks));
  }

  public Problem(Throwable cause, String key, @Nullable Object... blanks) {
    this(key, blanks);
    initCause(cause);
  }

  @Override
  public Message message() {
    return message;
  }
}
