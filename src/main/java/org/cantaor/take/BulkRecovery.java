package org.cantaor.take;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.text.Failures;
import org.jspecify.annotations.Nullable;

/** Finishes every unfinished take in a folder. One take's failure does not stop the rest. */
public final class BulkRecovery {
  /** With neither a summary nor a failure, the take is still being recorded. */
  public record Result(Path take, @Nullable Summary summary, @Nullable String failure) {}

  private BulkRecovery() {}

  /** For a folder of takes, or one take. */
  public static List<Result> run(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(
          folder + (Files.exists(folder) ? " is not a folder" : ": no such folder"));
    }
    return Recovery.unfinished(folder).stream().map(BulkRecovery::recover).toList();
  }

  private static Result recover(TakeFolder take) {
    try {
      return new Result(take.path(), Recovery.recover(take).orElse(null), null);
    } catch (IOException e) {
      return new Result(take.path(), null, Failures.describe(e).toString());
    }
  }
}
