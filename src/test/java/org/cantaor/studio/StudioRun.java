package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Tools;
import org.cantaor.text.Json;
import org.cantaor.web.Http;

/** The studio in a process of its own, for a user whose home is a test's folder. */
public final class StudioRun implements AutoCloseable {
  private static final Pattern LINK = Pattern.compile("Studio: (http\\S+)\\R");

  public final Process process;
  public final Http http;
  public final String link;
  private final Path log;

  /** It finds no sound server but those whose clients' environments are given. */
  public StudioRun(Path home, ProcessBuilder... servers) throws Exception {
    this(command(home, servers), home);
  }

  public StudioRun(ProcessBuilder command, Path home) throws Exception {
    log = Files.createTempFile(home, "studio", ".log");
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Tools.await("the studio's link", () -> LINK.matcher(log()).find() || !process.isAlive());
    Matcher printed = LINK.matcher(log());
    assertThat(printed.find()).as(log()).isTrue();
    link = printed.group(1);
    http = new Http(link);
  }

  public static ProcessBuilder command(Path home, ProcessBuilder... servers) {
    ProcessBuilder command =
        new ProcessBuilder(Cantaor.command("studio", "--port", 0, "--no-browser"));
    Map<String, String> environment = command.environment();
    environment.put("JACK_DEFAULT_SERVER", "cantaor-test-none");
    environment.put("XDG_RUNTIME_DIR", home.toString());
    environment.put("PULSE_SERVER", "unix:" + home.resolve("none"));
    for (ProcessBuilder server : servers) {
      Map<String, String> own = new HashMap<>(server.environment());
      own.entrySet().removeAll(System.getenv().entrySet());
      environment.putAll(own);
    }
    environment.put("HOME", home.toString());
    environment.remove("XDG_CONFIG_HOME");
    return command;
  }

  /** Five frames a second, so that drawing without a graphics card leaves the sound its time. */
  public static void drawSeldom(Page page) {
    page.addInitScript(
        "requestAnimationFrame = draw => setTimeout(() => draw(performance.now()), 200)");
  }

  public static Path takes(Path home) {
    return home.resolve("Music/cantaor");
  }

  public static Path profile(Path home) {
    return home.resolve(".config/cantaor/studio.profile");
  }

  /** As if an earlier run had stored these lines. */
  public static void remember(Path home, String... lines) throws IOException {
    Files.createDirectories(profile(home).getParent());
    Files.write(profile(home), List.of(lines));
  }

  /** The oldest first. */
  public static List<Path> takeFolders(Path home) throws IOException {
    try (Stream<Path> folders = Files.list(takes(home))) {
      return folders.filter(at -> Files.exists(at.resolve("take.properties"))).sorted().toList();
    }
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  public JsonObject get(String path) throws IOException {
    return json(http.get(path));
  }

  /** It must succeed. */
  public JsonObject post(String path, Object body) throws IOException {
    return json(http.post(path, Json.write(body)));
  }

  public void change(String key, String value) throws IOException {
    post("/api/settings", Map.of("changes", Map.of(key, value)));
  }

  public JsonObject live() throws IOException {
    return get("/api/studio").getAsJsonObject("live");
  }

  /** {@code part} is "input" or "output". */
  public void awaitState(String part, String state) throws Exception {
    Tools.await(
        "the " + part + " to be " + state,
        () -> live().getAsJsonObject(part).get("state").getAsString().equals(state));
  }

  static JsonObject json(Http.Answer answer) {
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    return JsonParser.parseString(answer.text()).getAsJsonObject();
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
    process.destroyForcibly();
    assertThat(log()).doesNotContain("Exception", "internal error");
  }
}
