package org.cantaor.live;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.cantaor.settings.Values;

/** The front end that keeps a performance's settings, as the user gave them. */
public interface Host {
  Values values();

  /**
   * Works out what the changes mean, and has {@code how} put that in force. It waits for no disk,
   * and changes nothing if either refuses.
   */
  void apply(Map<String, String> changes, Function<LiveSettings, CompletableFuture<Void>> how);

  List<String> singers();

  /** The one whose settings are in force, or empty. */
  String singer();

  /** What turns the present settings into this singer's. */
  Map<String, String> changesFor(String singer) throws IOException;

  /** Throws if something else has the input. */
  default void requireMayRecord() {}
}
