package org.cantaor.cli;

import java.io.IOException;
import java.util.Optional;
import org.cantaor.stage.Stage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whether and where the stage page is served. */
final class StageOptions {
  private static final int DEFAULT_PORT = 8765;

  @Option(
      names = "--stage",
      arity = "0..1",
      paramLabel = "PORT",
      fallbackValue = "" + DEFAULT_PORT,
      converter = PageHostOption.Port.class,
      description = "Serve the stage page (default port: ${FALLBACK-VALUE}; 0: any free one).")
  private @Nullable Integer port;

  @Mixin private PageHostOption host = new PageHostOption();

  /** A stage that is on {@code byDefault} takes any free port if its usual one is busy. */
  Optional<Stage> open(boolean byDefault) throws IOException {
    if (port == null && !host.given() && !byDefault) {
      return Optional.empty();
    }
    return Optional.of(
        new Stage(host.at(port == null ? DEFAULT_PORT : port, port == null && byDefault)));
  }
}
