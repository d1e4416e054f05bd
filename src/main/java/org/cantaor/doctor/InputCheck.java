package org.cantaor.doctor;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cantaor.audio.BlockSink;
import org.cantaor.audio.LiveInput;
import org.cantaor.audio.Peaks;
import org.cantaor.doctor.Finding.Level;
import org.cantaor.jack.JackClient;
import org.cantaor.live.InputOpener;
import org.cantaor.live.InputSettings;
import org.cantaor.live.LiveObserver;
import org.cantaor.live.OutputSettings;
import org.cantaor.text.Failures;

/** Listens to an input for a few seconds, for its level and its dropouts. */
final class InputCheck implements BlockSink {
  private static final double QUIET_DB = -50;

  /** One knock on the microphone is not clipping. */
  private static final double CLIPPED_SHARE = 0.001;

  private static final long POLL_NANOS = 50_000_000;

  private final int channels;

  // Written by the input's thread, and read once it has closed.
  private final Peaks peaks = new Peaks();
  private long samples;

  InputCheck(int channels) {
    this.channels = channels;
  }

  static void run(InputSettings settings, Duration listen, Consumer<Finding> each) {
    InputOpener opener = new InputOpener(settings, new LiveObserver() {});
    try (JackClient jack = opener.joinJack(OutputSettings.NONE)) {
      LiveInput input = opener.open(jack);
      InputCheck check = new InputCheck(input.format().channels());
      try (input) {
        each.accept(
            new Finding(
                "input.open",
                Level.OK,
                Map.of(
                    "name", input.name(),
                    "rate", "" + input.format().rateHz(),
                    "seconds", number(listen.toMillis() / 1000.0))));
        input.start(check);
        long start = System.nanoTime();
        while (System.nanoTime() - start < listen.toNanos() && input.poll()) {
          LockSupport.parkNanos(POLL_NANOS);
        }
      }
      each.accept(check.level());
      each.accept(dropouts(input.dropouts(), input.blockMillis()));
    } catch (IOException e) {
      each.accept(
          new Finding("input.failed", Level.FAILED, Map.of("reason", Failures.describe(e))));
    }
  }

  @Override
  public void write(float[] interleaved, int frames) {
    peaks.add(interleaved, frames * channels);
    samples += (long) frames * channels;
  }

  /** Silence is only a warning, since a noise gate makes it too. */
  Finding level() {
    if (peaks.silent()) {
      return new Finding("level.silent." + Doctor.system(), Level.WARNING, Map.of());
    }
    double peakDb = peaks.db();
    Map<String, String> values = Map.of("peak", "" + Math.round(peakDb));
    if (peaks.clipped() > CLIPPED_SHARE * samples) {
      return new Finding("level.clipping", Level.WARNING, values);
    }
    return peakDb < QUIET_DB
        ? new Finding("level.quiet", Level.WARNING, values)
        : new Finding("level.good", Level.OK, values);
  }

  static Finding dropouts(long count, double blockMillis) {
    Map<String, String> values = Map.of("count", "" + count, "block", number(blockMillis));
    return count == 0
        ? new Finding("dropouts.none", Level.OK, values)
        : new Finding("dropouts.some", Level.WARNING, values);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value).replaceAll("\\.0$", "");
  }
}
