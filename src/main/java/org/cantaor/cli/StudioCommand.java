package org.cantaor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cantaor.settings.Setting;
import org.cantaor.studio.Launch;
import org.cantaor.studio.Places;
import org.cantaor.studio.SoleInstance;
import org.cantaor.studio.Studio;
import org.cantaor.web.Address;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the studio until Quit or Ctrl-C, or opens the one that is running. */
@Command(
    name = "studio",
    description = "Sing, record, correct and export, all in the browser.",
    footer = {"%nExamples:", "  cantaor studio", "  cantaor studio --takes concert --no-browser"})
@SettingFlags.Of(Setting.Scope.SHOW)
final class StudioCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8766;
  private static final Duration LOOK = Duration.ofMillis(100);

  @Spec private CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = PageHostOption.Port.class,
      description =
          "Where the page is served. Default: " + USUAL_PORT + ", or any if that is busy.")
  private @Nullable Integer port;

  @Option(
      names = "--takes",
      paramLabel = "DIR",
      description = "Where takes are kept. Default: cantaor, in your music folder.")
  private @Nullable Path takes;

  @Option(names = "--no-browser", description = "Only print the link.")
  private boolean noBrowser;

  @Override
  public Integer call() throws IOException {
    Map<String, String> flags = SettingFlags.read(command).texts();
    Places usual = Places.usual();
    Places places = takes == null ? usual : new Places(usual.settings(), takes);
    StopSignals signals = new StopSignals();
    int status = ExitCode.SOFTWARE;
    try (SoleInstance instance = new SoleInstance(places.settings())) {
      Optional<String> running = instance.claim();
      if (running.isPresent()) {
        boolean ignored = port != null || takes != null || !flags.isEmpty();
        tell(
            "the studio is already running"
                + (ignored ? ", with its own port and takes, and its own settings" : ""));
        show(running.get());
      } else {
        signals.listen();
        serve(places, flags, instance, signals);
      }
      status = ExitCode.OK;
    } catch (IOException e) {
      // Here, since a signal ends the JVM straight after.
      tell(Messages.describe(e));
    } finally {
      signals.ended(status);
    }
    return status;
  }

  /** Returns at Quit or a signal. */
  static void awaitTheEnd(Studio studio, StopSignals signals) {
    boolean quit = false;
    while (!quit && !signals.stopWanted()) {
      quit = studio.awaitQuit(LOOK);
    }
  }

  private void serve(
      Places places, Map<String, String> flags, SoleInstance instance, StopSignals signals)
      throws IOException {
    Address address = new Address(null, port == null ? USUAL_PORT : port, port == null);
    try (Studio studio = Studio.open(address, places, flags, this::tell)) {
      instance.publish(studio.link());
      show(studio.link());
      Launch.whenOpenedAgain(() -> show(studio.link()));
      tell("takes are kept in " + places.takes().toAbsolutePath() + ". Quit or Ctrl-C ends");
      awaitTheEnd(studio, signals);
      instance.publish("");
    }
  }

  private void show(String link) {
    PrintWriter out = command.commandLine().getOut();
    out.println("Studio: " + link);
    out.flush();
    if (!noBrowser && !Launch.browser(link)) {
      tell("no browser could be opened. Open the link yourself");
    }
  }

  private void tell(Object line) {
    Messages.print(command.commandLine().getErr(), line);
  }
}
