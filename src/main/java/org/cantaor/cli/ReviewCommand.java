package org.cantaor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.cantaor.batch.AnalysisSettings;
import org.cantaor.editor.Review;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.settings.Setting.Scope;
import org.cantaor.settings.Values;
import org.cantaor.studio.Studio;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Serves the editor page until it is stopped. */
@Command(
    name = "review",
    description = "Correct the notes of a recording or a take, in the browser.",
    footer = {
      "%nExamples:",
      "  cantaor review solea.mp3 --scale \"E flamenco\"",
      "  cantaor review takes/FOLDER --tempo 96",
      "  cantaor review takes"
    })
@SettingFlags.Of({Scope.NOTES, Scope.EXPRESSION})
final class ReviewCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "A recording, the folder of a take, or a folder of takes.")
  private Path file;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      converter = PageHostOption.Port.class,
      description = "Where the page is served. Default: any free port.")
  private int port;

  @Mixin private PageHostOption host;
  @Mixin private ScoreFiles files;
  @Mixin ProfileOption profile;

  @Override
  public Integer call() throws IOException {
    Values values = SettingFlags.read(command);
    AnalysisSettings analysis = SettingFlags.analysis(values, null);
    ReviewSettings settings =
        new ReviewSettings(
            analysis::open, analysis.methods(), values.notes(), files.addTo(values.midi()));
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    if (Studio.isFolderOfTakes(file)) {
      if (files.lyrics != null || files.beats != null) {
        throw new ParameterException(
            command.commandLine(), "--lyrics and --beats are for one recording or take");
      }
      return listTakes(settings, out, err);
    }
    try (Review review = new Review(file, settings, host.at(port, false))) {
      out.println("Editor: " + review.link());
      out.flush();
      review.load(line -> Messages.warn(err, line));
      Messages.print(err, "ready. Edits are saved in " + review.editsFile() + ". Ctrl-C ends");
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }

  private int listTakes(ReviewSettings settings, PrintWriter out, PrintWriter err)
      throws IOException {
    StopSignals signals = new StopSignals();
    int status = ExitCode.SOFTWARE;
    try {
      try (Studio studio =
          Studio.ofTakes(file, settings, host.at(port, false), line -> Messages.print(err, line))) {
        signals.listen();
        out.println("Takes: " + studio.link());
        out.flush();
        StudioCommand.awaitTheEnd(studio, signals);
      }
      status = ExitCode.OK;
      return status;
    } finally {
      signals.ended(status);
    }
  }
}
