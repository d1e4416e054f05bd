package org.cantaor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.cantaor.audio.SampleFormat;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveObserver;
import org.cantaor.live.LiveSettings;
import org.cantaor.live.Outcome;
import org.cantaor.live.Performance;
import org.cantaor.live.Routing;
import org.cantaor.live.Subscribers;
import org.cantaor.ring.Threads;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.cantaor.stage.Stage;
import org.cantaor.take.Format;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

/** The terminal's view of a performance: its messages, the status line, and Ctrl-C. */
final class LiveConsole implements LiveObserver {
  private static final long REFRESH_MILLIS = 100;

  private final CommandLine command;
  private final StageOptions stageOptions;
  private final LiveSettings settings;
  private final String scaleName;
  private final Terminal terminal;
  private final StatusLine status = new StatusLine();
  private final StopSignals signals = new StopSignals();
  private @Nullable Stage pages;

  /** Refuses wrong flags. */
  LiveConsole(CommandSpec spec, LiveOptions options, boolean demo) {
    command = spec.commandLine();
    stageOptions = options.stage;
    Values values = SettingFlags.read(spec);
    LiveSettings given = LiveSettings.of(values, options.takes);
    settings = demo ? given.on(InputSettings.demo(values.channels())) : given;
    scaleName = values.text(Setting.SCALE);
    terminal = new Terminal(command);
  }

  /**
   * Gives the exit status. It prints its own failure, since a signal ends the JVM straight after.
   */
  int run() {
    int exitStatus = ExitCode.SOFTWARE;
    try {
      Outcome outcome = perform();
      print(outcome);
      outcome.failure().ifPresent(this::printFailure);
      exitStatus = outcome.failure().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The notices of a performance that never began are dropped, so that its error stands alone.
      printFailure(e);
    } finally {
      signals.ended(exitStatus);
    }
    return exitStatus;
  }

  @Override
  public void changed(State state) {
    if (state == State.OPEN) {
      signals.listen();
    } else if (state == State.READY) {
      System.gc(); // This command's collector would else copy all the rings in mid-performance.
    }
  }

  @Override
  public void subscribe(Subscribers subscribers) {
    subscribers.direct(status);
    if (pages != null) {
      pages.subscribe(subscribers);
    }
    if (settings.input().isDemo()) {
      subscribers.relayed(Message.plain("the note list"), new NoteList(terminal::result));
    }
  }

  @Override
  public void notice(Message line) {
    terminal.inform(line.toString());
  }

  @Override
  public void warning(Message line) {
    terminal.warn(line.toString());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Counting down cannot fail.
  private Outcome perform() throws IOException {
    try (Stage stage = stageOptions.open(settings.input().isDemo()).orElse(null)) {
      pages = stage;
      Performance.warmUp(settings);
      System.gc(); // So that the real engine takes the memory of the throwaway one.
      try (Performance performance = Performance.start(settings, this)) {
        if (stage != null) {
          stage.nameScale(scaleName);
          stage.start(performance);
        }
        announce(performance.routing(), stage);
        CountDownLatch ended = new CountDownLatch(1);
        performance.outcome().thenRun(ended::countDown);
        do {
          terminal.show(Terminal.isInteractive() ? status.text(performance.dropouts()) : "");
        } while (!signals.stopWanted() && !Threads.await(ended, REFRESH_MILLIS));
        return performance.stop();
      }
    }
  }

  private void announce(Routing routing, @Nullable Stage stage) {
    if (settings.input().isDemo()) {
      terminal.inform(
          "a guitar plays alone for 5 s, and should give chords but no notes. Then a voice");
    }
    if (stage != null) {
      terminal.inform("the stage is at " + stage.link());
    }
    routing.ports().forEach(port -> terminal.inform("notes go to " + port));
    SampleFormat format = routing.format();
    String channels = format.channels() == 1 ? "mono" : format.channels() + " channels";
    terminal.inform(
        "listening to %s (%d Hz, %s). Ctrl-C ends the take"
            .formatted(routing.input(), format.rateHz(), channels));
  }

  private void print(Outcome outcome) {
    if (outcome.dropouts() > 0) {
      terminal.warn("dropouts in the audio: " + outcome.dropouts());
    }
    if (outcome.summary().isPresent() && outcome.take().isPresent()) {
      Path file = outcome.take().get().file(Format.MID).toAbsolutePath();
      terminal.result(outcome.summary().get().describe() + ". The MIDI file is " + file);
    }
    terminal.show("");
  }

  private void printFailure(Throwable failure) {
    Messages.print(command.getErr(), Messages.describe(failure));
  }
}
