package org.cantaor.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.cantaor.audio.SampleFormat;
import org.cantaor.control.RemoteControl;
import org.cantaor.live.Commands;
import org.cantaor.live.Demo;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveObserver;
import org.cantaor.live.LiveSettings;
import org.cantaor.live.LiveTake;
import org.cantaor.live.Outcome;
import org.cantaor.live.Performance;
import org.cantaor.live.Routing;
import org.cantaor.live.Subscribers;
import org.cantaor.ring.Threads;
import org.cantaor.settings.SetList;
import org.cantaor.settings.Setting;
import org.cantaor.settings.Values;
import org.cantaor.stage.Stage;
import org.cantaor.take.Format;
import org.cantaor.take.Summary;
import org.cantaor.take.TakeFolder;
import org.cantaor.text.Failures;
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
  private final GivenSettings given;
  private final SetList songs;
  private final boolean demo;
  private final Terminal terminal;
  private final StatusLine status = new StatusLine();
  private final StopSignals signals = new StopSignals();
  private volatile @Nullable Stage pages;
  private volatile @Nullable LiveTake newest;
  private volatile boolean closing;
  private volatile @Nullable LiveTake told;

  /** Refuses wrong flags. */
  LiveConsole(CommandSpec spec, LiveOptions options, boolean demo) throws IOException {
    this.demo = demo;
    command = spec.commandLine();
    stageOptions = options.stage;
    Values values = SettingFlags.read(spec);
    given =
        new GivenSettings(
            values,
            now -> {
              LiveSettings meant = LiveSettings.of(now, options.takes);
              return demo ? meant.on(InputSettings.demo(now.channels())) : meant;
            },
            this::nameScale);
    songs = options.setList == null ? SetList.NONE : SetList.read(options.setList);
    given.openWith(songs);
    given.live();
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
    } else if (state == State.CLOSED) {
      closing = true;
    } else if (state == State.READY) {
      System.gc(); // This command's collector would else copy all the rings in mid-performance.
    }
  }

  @Override
  public void subscribe(Subscribers subscribers) {
    subscribers.direct(status);
    Stage stage = pages;
    if (stage != null) {
      stage.routes.subscribe(subscribers);
    }
    if (demo) {
      subscribers.relayed(Message.plain("the note list"), new NoteList(terminal::result));
    }
  }

  /** The take that ends with the performance is told in its outcome. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // It ends in a line.
  public void takeBegan(LiveTake take) {
    boolean isFirst = newest == null && !given.live().show().recordsWithClock();
    newest = take;
    take.saved()
        .whenComplete(
            (summary, failure) -> {
              if (failure == null && !(closing && take.equals(newest))) {
                told = take;
                terminal.result(saved(summary, take.begun().join()));
              } else if (failure != null && !(isFirst && take.equals(newest))) {
                warning(Failures.describe(failure));
              }
            });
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
    try (Stage stage = stageOptions.open(demo).orElse(null)) {
      pages = stage;
      Demo.warmUp(given.live());
      System.gc(); // So that the real engine takes the memory of the throwaway one.
      Performance performance = Performance.once(given.live(), this);
      try (performance;
          Commands commands = new Commands(performance, given, this::warning)) {
        commands.useSetList(songs, 1);
        performance.obey(new RemoteControl(performance, commands));
        Failures.await(performance.begin());
        if (stage != null) {
          nameScale(given.values());
          stage.routes.command(commands);
          stage.routes.controls.rememberWith(changes -> given.apply(changes, performance::change));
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

  private void nameScale(Values values) {
    Stage stage = pages;
    if (stage != null) {
      stage.routes.controls.nameScale(values.text(Setting.SCALE));
    }
  }

  private void announce(Routing routing, @Nullable Stage stage) {
    if (demo) {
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
    if (outcome.summary().isPresent()
        && outcome.take().isPresent()
        && !Objects.equals(told, newest)) {
      terminal.result(saved(outcome.summary().get(), outcome.take().get()));
    }
    terminal.show("");
  }

  private static String saved(Summary summary, TakeFolder take) {
    return summary.describe() + ". The MIDI file is " + take.file(Format.MID).toAbsolutePath();
  }

  private void printFailure(Throwable failure) {
    Messages.print(command.getErr(), Messages.describe(failure));
  }
}
