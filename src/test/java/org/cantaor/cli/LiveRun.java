package org.cantaor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Tools;

/** {@code cantaor live} in a process of its own, for what tests do to it from outside. */
final class LiveRun implements AutoCloseable {
  /** Of a take in stereo at 48 kHz. */
  private static final int BYTES_PER_SECOND = 48_000 * 2 * 3;

  final Process process;
  private final Path log;

  LiveRun(Path folder, ProcessBuilder builder) throws IOException {
    log = Files.createTempFile(folder, "live", ".log");
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** With a quick method: these tests are about what becomes of the notes. */
  static String[] command(Path takes, Object... flags) {
    Stream<Object> usual =
        Stream.of(
            "live", "--solo", "--tracker", "yin", "--segmenter", "baseline", "--takes", takes);
    List<String> command =
        new ArrayList<>(List.of(Cantaor.command(Stream.concat(usual, Stream.of(flags)).toArray())));
    command.add(1, "-XX:TieredStopAtLevel=1"); // Optimising would take longer than the test.
    return command.toArray(String[]::new);
  }

  static Path onlyTake(Path takes) throws IOException {
    try (Stream<Path> folders = Files.list(takes)) {
      return folders.reduce((one, another) -> null).orElseThrow();
    }
  }

  /** Waits until the take has so many more seconds of sound, which it writes in bursts. */
  static void awaitSound(Path takes, double seconds) throws Exception {
    Path wav = onlyTake(takes).resolve("take.wav");
    Tools.await("the take's sound", () -> Files.exists(wav));
    double until = Files.size(wav) + seconds * BYTES_PER_SECOND;
    Tools.await(seconds + " s more of the take", () -> Files.size(wav) >= until);
  }

  String said() throws IOException {
    return Files.readString(log);
  }

  void awaitSaying(String text) throws Exception {
    Tools.await(text, () -> !process.isAlive() || said().contains(text));
    assertThat(said()).contains(text);
  }

  int exitStatus() throws Exception {
    assertThat(process.waitFor(1, TimeUnit.MINUTES)).as(said()).isTrue();
    return process.exitValue();
  }

  /** As SIGTERM does. */
  void stop() throws Exception {
    process.toHandle().destroy();
    assertThat(exitStatus()).as(said()).isZero();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
