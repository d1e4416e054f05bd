package org.cantaor.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cantaor.batch.SeparateJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "separate",
    description = {
      "Write the voice and the accompaniment of recordings as two files.",
      "They add up to the input. A recording needs a stretch in which nobody sings."
    },
    footer = {
      "%nExamples:",
      "  cantaor separate solea.mp3 --out-dir parts",
      "  cantaor separate solea.mp3 --labels guitar-alone.txt"
    })
final class SeparateCommand implements Callable<Integer> {
  @Mixin private BatchOptions batch;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Audacity labels of the stretches without voice; one named \"voice\" marks singing."
              + " Default: they are found.")
  private @Nullable Path labels;

  @Override
  public Integer call() {
    batch.requireOneRecording("--labels", labels);
    return batch.run(new SeparateJob(labels));
  }
}
