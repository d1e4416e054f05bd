package org.cantaor.studio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cantaor.live.Devices;
import org.cantaor.live.Excerpt;
import org.cantaor.live.InputSettings;
import org.cantaor.text.Failures;
import org.cantaor.text.Mistake;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** Runs a sound check on all of the input's channels, and applies what it finds. */
final class CheckRunner {
  /** As studio/server.js reads it. */
  record Status(SoundCheck.Step step, double share, List<CheckVerdict.Line> findings) {}

  /** Each channel takes 4 MB of backlog. */
  private static final int MOST_CHANNELS = 8;

  private final LiveSession session;
  private final Preferences preferences;
  private volatile @Nullable Excerpt running;
  private volatile @Nullable Status finished;

  CheckRunner(LiveSession session, Preferences preferences) {
    this.session = session;
    this.preferences = preferences;
  }

  @Nullable Status status() {
    Excerpt sound = running;
    if (sound == null) {
      return finished;
    }
    // It is not done before its findings are.
    SoundCheck.Moment moment =
        SoundCheck.Moment.at(Math.min(sound.seconds(), SoundCheck.SECONDS - 0.01));
    return new Status(moment.step(), moment.share(), List.of());
  }

  synchronized void start() {
    requireIdle();
    InputSettings usual = preferences.live().input();
    InputSettings all = new InputSettings(usual.source(), channels(usual), usual.bufferFrames());
    Excerpt sound = session.listenTo(all);
    sound.endAfter(SoundCheck.SECONDS);
    finished = null;
    running = sound;
    WebServer.background(() -> check(sound, all)).start();
  }

  void cancel() {
    Excerpt sound = running;
    if (sound != null) {
      sound.close();
    }
  }

  void requireIdle() {
    if (running != null) {
      throw new Mistake("studio.check.running");
    }
  }

  private void check(Excerpt sound, InputSettings input) {
    try (sound) {
      SoundCheck check = new SoundCheck(sound.format());
      sound.attach(check, check);
      sound.awaitEnd();
      List<Integer> channels =
          input.channels().isEmpty() ? upTo(sound.format().channels()) : input.channels();
      Optional<CheckVerdict> verdict = check.verdict(channels);
      Map<String, String> changes =
          new HashMap<>(verdict.map(CheckVerdict::changes).orElse(Map.of()));
      if (preferences.live().notes().tunedToGuitar()) {
        changes.remove("tuning"); // It goes on following the guitar.
      }
      session.listenAsUsual(input, changes);
      verdict.ifPresent(found -> finish(found.lines()));
    } catch (RuntimeException e) {
      finish(List.of(new CheckVerdict.Line("FAILED", Failures.describeRefusal(e))));
      session.listenAsUsual(input, Map.of());
    } finally {
      running = null;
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
