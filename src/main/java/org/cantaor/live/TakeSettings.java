package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * How a performance is recorded.
 *
 * @param named the folder of takes, which must be usable. Null is {@link #USUAL_FOLDER}, without
 *     which the performance goes on unrecorded
 * @param audio false keeps only the notes and the pitch curve
 */
public record TakeSettings(@Nullable Path named, boolean audio) {
  public static final String USUAL_FOLDER = "takes";

  public Path folder() {
    return named == null ? Path.of(USUAL_FOLDER) : named;
  }

  /** A mistyped folder is refused now; a full disk is no reason to stop a concert. */
  public void requireUsable() throws IOException {
    Path nearest = named == null ? null : named.toAbsolutePath();
    while (nearest != null && !Files.exists(nearest)) {
      nearest = nearest.getParent();
    }
    if (nearest != null && !(Files.isDirectory(nearest) && Files.isWritable(nearest))) {
      throw new Problem("live.unusable-folder", named, nearest);
    }
  }
}
