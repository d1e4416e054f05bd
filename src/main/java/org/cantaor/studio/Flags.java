package org.cantaor.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cantaor.live.LiveSettings;

/**
 * The flags of {@code live}, which the command line lends to the studio. Settings are texts by the
 * flags' names, as in a profile, and a switch that is on is "true".
 */
public interface Flags {
  /** {@code usual} is empty if the flag has no value until it is given one. */
  record Flag(String key, String usual, List<String> choices) {}

  List<Flag> all();

  /** Refuses with an {@link IllegalArgumentException} whose message is for the user. */
  LiveSettings parse(Map<String, String> settings);

  /** Leaves out the keys that are not among {@link #all}. */
  Map<String, String> read(Path profile) throws IOException;

  void write(Path profile, Map<String, String> settings) throws IOException;
}
