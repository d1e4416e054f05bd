package org.cantaor.live;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps one thing open as a setting names it. The performance's thread works it; any may look. */
final class Plug<S, T extends AutoCloseable> {
  /** Its failure has a message for the user. */
  interface Opener<S, T> {
    T open(S setting) throws IOException;
  }

  private final Opener<S, T> opener;
  private @Nullable S wanted;
  private volatile @Nullable T open;
  private volatile @Nullable IOException failure;

  Plug(Opener<S, T> opener) {
    this.opener = opener;
  }

  /** Closes it if another is wanted, or with null none. */
  void want(@Nullable S setting) {
    if (Objects.equals(setting, wanted)) {
      return;
    }
    T old = open;
    wanted = setting;
    open = null;
    failure = null;
    try {
      if (old != null) {
        old.close();
      }
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** Gives a failure that is news. */
  Optional<IOException> open(boolean retry) {
    boolean first = failure == null;
    if (wanted != null && open == null && (first || retry)) {
      try {
        open = opener.open(wanted);
        failure = null;
      } catch (IOException e) {
        failure = e;
      }
    }
    return first ? failure() : Optional.empty();
  }

  Optional<T> opened() {
    return Optional.ofNullable(open);
  }

  Optional<IOException> failure() {
    return Optional.ofNullable(failure);
  }
}
