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

  @Option(
      names = "--set-list",
      paramLabel = "FILE",
      description = "The songs of a show, which the command next-song goes through.")
  @Nullable Path setList;

  @Mixin StageOptions stage;
  @Mixin ProfileOption profile;
}
