package org.cantaor.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cantaor.batch.Batch;
import org.cantaor.batch.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The flags of every command that works on many files. */
final class BatchOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Audio or video files, or folders of them.")
  private List<Path> named = new ArrayList<>();

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Where results go (default: the current folder).")
  private Path outDir = Path.of("");

  @Option(names = "--skip-done", description = "Pass over files whose results are newer than they.")
  private boolean skipDone;

  boolean namesOneFile() {
    return named.size() == 1 && !Files.isDirectory(named.get(0));
  }

  /** Refuses a flag that names a file about one recording, if there are several. */
  void requireOneRecording(String flag, @Nullable Path file) {
    if (file != null && !namesOneFile()) {
      throw new ParameterException(spec.commandLine(), flag + " goes with a single recording");
    }
  }

  /** Gives the exit status. */
  int run(Job job) {
    BatchConsole console = new BatchConsole(spec.commandLine(), job.suffixes());
    Batch.Result result = new Batch(skipDone, job, console).run(named, outDir);
    if (result.files() > 1 && result.failures() > 0) {
      console.failed(result.failures() + " failed, of " + result.files() + " files");
    }
    return result.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
