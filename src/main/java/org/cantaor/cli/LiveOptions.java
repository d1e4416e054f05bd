package org.cantaor.cli;

import java.nio.file.Path;
import org.cantaor.live.TakeSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code live} and {@code demo} share, beside their settings. */
final class LiveOptions {
  @Option(
      names = "--takes",
      paramLabel = "DIR",
      description =
          "Where each run makes its take folder. Default: " + TakeSettings.USUAL_FOLDER + ".")
  @Nullable Path takes;

  @Mixin StageOptions stage;
  @Mixin ProfileOption profile;
}
