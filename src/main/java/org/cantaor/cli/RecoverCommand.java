package org.cantaor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cantaor.live.TakeSettings;
import org.cantaor.take.BulkRecovery;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "recover",
    description = "Finish the takes that a crash or a power cut left open.",
    footer = {"%nExample:", "  cantaor recover takes"})
final class RecoverCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "A folder of takes, or one take. Default: " + TakeSettings.USUAL_FOLDER + ".")
  private Path folder = Path.of(TakeSettings.USUAL_FOLDER);

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    List<BulkRecovery.Result> results = BulkRecovery.run(folder);
    if (results.isEmpty()) {
      Messages.print(err, "no take in " + folder + " needs recovering");
    }
    int status = ExitCode.OK;
    for (BulkRecovery.Result result : results) {
      if (result.failure() != null) {
        Messages.print(err, result.failure());
        status = ExitCode.SOFTWARE;
      } else if (result.summary() != null) {
        String line = result.take() + ": " + result.summary().describe();
        command.commandLine().getOut().println(Messages.printable(line));
      } else {
        Messages.print(err, result.take() + " is still being recorded, and was left alone");
      }
    }
    return status;
  }
}
