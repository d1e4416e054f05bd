package org.cantaor.studio;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cantaor.live.Devices;
import org.cantaor.live.InputSettings;
import org.cantaor.live.Tape;
import org.cantaor.text.Failures;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** Runs a sound check on all of the input's channels, and applies what it finds. */
final class CheckRunner {
  /** As studio/server.js reads it. */
  record Status(SoundCheck.Step step, double share, List<CheckVerdict.Line> findings) {}

  private record Run(SoundCheck check, Tape.Reader sound) {}

  /** Each channel takes 4 MB of tape. */
  private static final int MOST_CHANNELS = 8;

  private final LiveSession session;
  private final Preferences preferences;
  private volatile @Nullable Run run;
  private volatile @Nullable Status finished;

  CheckRunner(LiveSession session, Preferences preferences) {
    this.session = session;
    this.preferences = preferences;
  }

  @Nullable Status status() {
    Run running = run;
    if (running == null) {
      return finished;
    }
    SoundCheck.Moment moment = running.check().moment();
    return new Status(moment.step(), moment.share(), List.of());
  }

  synchronized void start() {
    requireIdle();
    List<Integer> channels = channels(preferences.current().live().input());
    Listening listening = session.listenTo(channels);
    Tape.Reader sound = listening.performance().tape().readFrom(0);
    Run started = new Run(new SoundCheck(sound), sound);
    finished = null;
    run = started;
    List<Integer> numbers = channels.isEmpty() ? upTo(sound.format().channels()) : channels;
    WebServer.background(() -> check(started.check(), listening, numbers)).start();
  }

  void cancel() {
    Run running = run;
    if (running != null) {
      running.sound().close();
    }
  }

  void requireIdle() {
    if (run != null) {
      throw new IllegalArgumentException("A sound check is running.");
    }
  }

  private void check(SoundCheck check, Listening listening, List<Integer> channels) {
    try {
      Optional<CheckVerdict> verdict = check.run(listening.settings().methods().live(), channels);
      session.listenAsUsual(listening, verdict.map(CheckVerdict::changes).orElse(Map.of()));
      verdict.ifPresent(found -> finish(found.lines()));
    } catch (IOException | RuntimeException e) {
      String why = e instanceof IllegalArgumentException ? e.getMessage() : Failures.describe(e);
      session.listenAsUsual(listening, Map.of());
      finish(List.of(new CheckVerdict.Line("FAILED", String.valueOf(why))));
    } finally {
      run = null;
    }
  }

  private void finish(List<CheckVerdict.Line> lines) {
    finished = new Status(SoundCheck.Step.DONE, 1, lines);
  }

  /** On a large desk, the bank of eight in which the user's choice lies. */
  private static List<Integer> channels(InputSettings input) {
    String source = String.valueOf(input.source());
    int count =
        Devices.inputs().stream()
            .filter(
                device -> source.isEmpty() ? device.isDefault() : source.equals(device.source()))
            .mapToInt(Devices.Input::channels)
            .findFirst()
            .orElse(0);
    int chosen = input.channels().isEmpty() ? 1 : input.channels().get(0);
    int skipped = (chosen - 1) / MOST_CHANNELS * MOST_CHANNELS;
    return count <= 2
        ? List.of()
        : upTo(count).stream().skip(skipped).limit(MOST_CHANNELS).toList();
  }

  private static List<Integer> upTo(int count) {
    return IntStream.rangeClosed(1, count).boxed().toList();
  }
}
