package org.cantaor.jack;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What we need of PipeWire beyond JACK's interface. */
public final class PipeWire {
  /** Its own default, 1024 frames, would add 16 ms to every note. */
  private static final String PERIOD = "256/48000";

  private static final Pattern NODE_NAME = Pattern.compile("\"name\"\\s*:\\s*\"([^\"]+)\"");
  private static final Pattern DESCRIPTION = Pattern.compile("node\\.description = \"(.*)\"");
  private static final long TOOL_SECONDS = 3;
  private static final Map<String, String> DESCRIPTIONS = new ConcurrentHashMap<>();

  private PipeWire() {}

  /** Whether its socket is where clients look for it. */
  public static boolean isRunning() {
    String socket = Objects.requireNonNullElse(System.getenv("PIPEWIRE_REMOTE"), "pipewire-0");
    return Platform.isLinux()
        && Stream.of(
                System.getenv("PIPEWIRE_RUNTIME_DIR"),
                System.getenv("XDG_RUNTIME_DIR"),
                "/run/pipewire")
            .anyMatch(folder -> folder != null && Files.exists(Path.of(folder).resolve(socket)));
  }

  /** Its JACK library, which distributions keep off the loader's path. */
  static Optional<Path> jackLibrary() {
    String debian = "/usr/lib/" + (Platform.isARM() ? "aarch64" : "x86_64") + "-linux-gnu";
    return Stream.of(debian, "/usr/lib64", "/usr/lib", "/usr/local/lib")
        .map(folder -> Path.of(folder, "pipewire-0.3/jack/libjack.so.0"))
        .filter(Files::exists)
        .findFirst();
  }

  /** Before the first client opens. The user's own PIPEWIRE_LATENCY stands. */
  static void askForShortPeriods() {
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("setenv")
        .invokeInt(new Object[] {"PIPEWIRE_LATENCY", PERIOD, 0});
  }

  /** The system's input, by the name that its JACK ports bear. */
  static Optional<String> defaultSource() {
    return ask(NODE_NAME, List.of("pw-metadata", "0", "default.audio.source"))
        .map(PipeWire::describe);
  }

  private static String describe(String node) {
    return DESCRIPTIONS.computeIfAbsent(
        node, name -> ask(DESCRIPTION, List.of("pw-cli", "info", name)).orElse(name));
  }

  private static Optional<String> ask(Pattern answer, List<String> command) {
    try {
      Process tool = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
      CompletableFuture.delayedExecutor(TOOL_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(tool::destroyForcibly);
      Matcher found =
          answer.matcher(new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }
}
