package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cantaor.ring.Threads;
import org.cantaor.settings.Values;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.Upstream;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/**
 * The library in a process of its own and of lower priority, so that no page can hold up a note.
 * Threads would not do: the JVM stops them all together, and waits for the busiest. The process is
 * started when it is needed, and again if it has died.
 */
final class LibraryProcess implements Library {
  private static final int NEWS_PATIENCE_MILLIS = 3000;
  private static final int CLOSING_SECONDS = 60;

  private record Worker(Process process, Upstream server) {}

  private final Path takes;
  private final Supplier<Values> settings;
  private final Consumer<Message> terminal;
  private volatile @Nullable Worker worker;
  private volatile News lastNews = new News(0, List.of(), null);
  private boolean closed; // Guarded by this.

  LibraryProcess(Path takes, Supplier<Values> settings, Consumer<Message> terminal) {
    this.takes = takes;
    this.settings = settings;
    this.terminal = terminal;
    if (Files.isDirectory(takes)) {
      WebServer.background(this::startRepairs).start();
    }
  }

  @Override
  public Map<String, WebServer.Route> routes() {
    return Stream.of(
            "GET /edit/*",
            "POST /edit/*",
            "GET /takes/*",
            "GET /api/takes",
            "POST /api/takes/*",
            "POST /api/import",
            "POST /api/import/*")
        .collect(Collectors.toMap(key -> key, key -> this::forward));
  }

  @Override
  public News news(String language) {
    Worker known = worker;
    try {
      if (known != null) {
        Upstream server = (known.process().isAlive() ? known : running()).server();
        lastNews =
            Json.read(server.text(LibraryWorker.NEWS, language, NEWS_PATIENCE_MILLIS), News.class);
      }
      return lastNews;
    } catch (IOException busy) {
      return lastNews;
    }
  }

  /** Lets it finish saving. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    Worker known = worker;
    if (known != null) {
      known.process().getOutputStream().close();
      known.process().onExit().completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS).join();
    }
  }

  private void forward(Request request) throws IOException {
    String values = URLEncoder.encode(Json.write(settings.get()), UTF_8);
    running().server().forward(request, Map.of(LibraryWorker.SETTINGS_HEADER, values));
  }

  private void startRepairs() {
    try {
      running();
    } catch (IOException e) {
      terminal.accept(Failures.describe(e));
    }
  }

  private synchronized Worker running() throws IOException {
    if (closed) {
      throw new Refusal(HTTP_UNAVAILABLE, "editor.closing");
    }
    Worker known = worker;
    if (known == null || !known.process().isAlive()) {
      Process process =
          new ProcessBuilder(command()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      BufferedReader printed = process.inputReader(UTF_8);
      // An option of the user's may make the JVM print something first.
      String link =
          printed
              .lines()
              .filter(line -> line.startsWith("http://"))
              .findFirst()
              .orElseThrow(() -> new Problem("studio.no-library"));
      Threads.start(
          "library",
          () ->
              printed
                  .lines()
                  .filter(line -> line.startsWith("\""))
                  .forEach(line -> terminal.accept(Message.plain(Json.read(line, String.class)))));
      known = new Worker(process, new Upstream(link));
      worker = known;
    }
    return known;
  }

  private List<String> command() {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(Path.of("/usr/bin/nice"))) {
      command.addAll(List.of("/usr/bin/nice", "-n", "10"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.removeIf(
        option -> option.matches("-XX:(\\+UseZGC|-UseSerialGC)")); // Pauses do no harm there.
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            LibraryWorker.class.getName(),
            takes.toString()));
    return command;
  }
}
