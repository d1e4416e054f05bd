package org.cantaor.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.cantaor.doctor.Doctor;
import org.cantaor.doctor.Finding;
import org.cantaor.live.InputSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Check this machine's audio and MIDI, and say how to fix what is wrong.")
final class DoctorCommand implements Callable<Integer> {
  private static final int MAX_SECONDS = 600;

  @Spec private CommandSpec command;

  @Option(
      names = "--input",
      paramLabel = "SOURCE",
      description = "The input to listen to, as for live. Default: the system's input.")
  private String source = "";

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to listen, 0 to 600. Default: ${DEFAULT-VALUE}.")
  private int seconds = 3;

  private boolean failed;

  @Override
  public Integer call() {
    if (seconds < 0 || seconds > MAX_SECONDS) {
      throw new ParameterException(
          command.commandLine(), "--seconds must be from 0 to 600, not " + seconds);
    }
    InputSettings input = new InputSettings(source, List.of(), InputSettings.DEFAULT_BUFFER_FRAMES);
    Doctor.examine(input, Duration.ofSeconds(seconds), this::print);
    return failed ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private void print(Finding finding) {
    failed |= finding.level() == Finding.Level.FAILED;
    String mark =
        switch (finding.level()) {
          case OK -> "ok";
          case WARNING -> "warning";
          case FAILED -> "FAILED";
        };
    PrintWriter out = command.commandLine().getOut();
    out.printf("%-8s %s%n", mark, Messages.printable(finding.text("en")));
    finding.fix("en").ifPresent(fix -> out.printf("%-8s Fix: %s%n", "", fix));
    out.flush();
  }
}
