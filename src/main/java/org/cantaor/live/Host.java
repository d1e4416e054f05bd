package org.cantaor.live;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.cantaor.settings.Singers;
import org.cantaor.settings.Values;

/** The front end that keeps a performance's settings, as the user gave them. */
public interface Host {
  Values values();

  /**
   * Works out what the changes mean, and has {@code how} put that in force. It waits for no disk,
   * and changes nothing if either refuses.
   */
  void apply(Map<String, String> changes, Function<LiveSettings, CompletableFuture<Void>> how);

  Singers singers();

  /** Throws if something else has the input. */
  default void requireMayRecord() {}
}
