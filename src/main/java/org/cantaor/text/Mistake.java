package org.cantaor.text;

import org.jspecify.annotations.Nullable;

/** What was asked cannot be done, and a {@link Message} says why. */
public final class Mistake extends IllegalArgumentException implements Worded {
  private final transient Message message;

  public Mistake(Message message) {
    super(message.toString());
    this.message = message;
  }

  public Mistake(String key, @Nullable Object... blanks) {
    this(Message.of(key, blanks));
  }

  public Mistake(Throwable cause, String key, @Nullable Object... blanks) {
    this(key, blanks);
    initCause(cause);
  }

  @Override
  public Message message() {
    return message;
  }
}
