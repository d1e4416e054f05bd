package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.net.ConnectException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.take.Take;
import org.cantaor.text.Json;
import org.cantaor.web.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command and its server, without a page. A file played at its own speed is the microphone. */
class StudioTest {
  private static final Path STORED = Path.of("src/test/resources/version-1/studio.profile");

  @TempDir Path home;

  @Test
  void remembersItsSettingsAndSingersAsProfilesAndRunsOnlyOnce() throws Exception {
    StudioRun.remember(home, Files.readString(STORED));
    try (StudioRun studio = new StudioRun(home)) {
      assertThat(setting(studio, "input")).isEqualTo("Scarlett 2i2 (USB) #2");
      studio.awaitState("input", "MISSING");
      studio.change("sensitivity", "0.7");
      studio.change("sensitivity", "");
      assertThat(StudioRun.profile(home)).hasSameTextualContentAs(STORED);

      for (Map<String, String> wrong :
          List.of(
              Map.of("transpose", "99"),
              Map.of("takes", "/"),
              Map.of("input", "-"),
              Map.of("input", STORED.toAbsolutePath().toString()),
              Map.of("scale", "C major\nmidi = x"))) {
        Http.Answer refusal =
            studio.http.post("/api/settings", Json.write(Map.of("changes", wrong)));
        assertThat(refusal.status()).as(wrong.toString()).isEqualTo(400);
      }
      assertThat(studio.http.post("/api/singers/save", "{\"name\":\"../x\"}").status())
          .isEqualTo(400);
      studio.post("/api/singers/save", Map.of("name", "Ana M"));
      studio.change("range", "");
      studio.change("solo", "true");
      assertThat(studio.live().get("singer").getAsString()).isEmpty();
      for (String slip : List.of("save", "forget")) {
        studio.post("/api/singers/" + slip, Map.of("name", "Ana M"));
        studio.post("/api/singers/restore", Map.of("name", "Ana M"));
      }
      studio.post("/api/singers/use", Map.of("name", "Ana M"));
      assertThat(studio.live().get("singer").getAsString()).isEqualTo("Ana M");
      assertThat(StudioRun.profile(home)).hasSameTextualContentAs(STORED);

      try (StudioRun second = new StudioRun(home)) {
        assertThat(second.process.waitFor()).isZero();
        assertThat(second.link).isEqualTo(studio.link);
      }
      studio.post("/api/quit", Map.of());
      assertThat(studio.process.waitFor()).isZero();
    }
    Path song = Wavs.write(home.resolve("song.wav"), 16_000, Singer.detached(65).render(16_000));
    Path singer = StudioRun.profile(home).resolveSibling("singers/Ana M.profile");
    assertThat(Cantaor.run("transcribe", song, "--out-dir", home, "--profile", singer).status())
        .isZero();
    assertThat(Csv.keys(home.resolve("song.notes.csv"))).singleElement().isIn(64, 66);
  }

  @Test
  void aTakeBeginsTenSecondsBeforeThePressAndIsSavedOnASignal() throws Exception {
    Singer singer = new Singer().rest(0.2).note(55, 0.5).rest(5).note(60, 0.5).rest(5).note(64, 60);
    listenTo(singer, "lookahead = 5");
    try (StudioRun studio = new StudioRun(home)) {
      assertThat(studio.get("/api/studio").get("notices").toString()).contains("lookahead");
      assertThat(StudioRun.profile(home).resolveSibling("studio.profile.old")).exists();
      studio.awaitState("input", "LISTENING");
      awaitOnTheStage(studio, "[\"voice\",12.");

      studio.post("/api/record", Map.of("on", true));

      assertThat(studio.http.post("/api/settings", "{\"changes\":{\"range\":\"C3-C5\"}}").text())
          .isEqualTo("Stop the take first.");
      studio.process.destroy();
      assertThat(studio.process.waitFor()).isZero();
    }
    Path take = StudioRun.takeFolders(home).get(0);
    assertThat(Take.read(take).summary().seconds()).isGreaterThanOrEqualTo(10);
    List<double[]> notes = Csv.rows(take.resolve("take.notes.csv"));
    List<double[]> sent = Csv.rows(take.resolve("take.live.csv"));
    assertThat(Csv.keys(take.resolve("take.notes.csv"))).containsExactly(60, 64);
    assertThat(Csv.keys(take.resolve("take.live.csv"))).containsExactly(60, 64);
    assertThat(notes.get(1)[0] - notes.get(0)[0]).isCloseTo(5.5, within(0.05));
    assertThat(sent.get(1)[0] - notes.get(1)[0]).isBetween(0.0, 0.15);
  }

  @Test
  void theNetworkIsClosedUntilAskedAndThenOnlyWatchingIsFree() throws Exception {
    listenTo(new Singer().note(60, 30));
    try (StudioRun studio = new StudioRun(home)) {
      assertThat(studio.link).startsWith("http://127.0.0.1:");
      assertThat(studio.get("/api/network").size()).isZero();
      assertThat(studio.http.get("/api/takes", "Host: example.org").status()).isEqualTo(403);
      assertThat(studio.http.post("/api/quit", "{}", "Origin: http://example.org").status())
          .isEqualTo(403);
      studio.awaitState("input", "LISTENING");
      studio.post("/api/record", Map.of("on", true));
      studio.post("/api/record", Map.of("on", false));
      String id = studio.live().getAsJsonObject("lastTake").get("id").getAsString();

      JsonObject links = studio.post("/api/network", Map.of("on", true));
      URI control = URI.create(links.getAsJsonObject("control").get("url").getAsString());
      Http phone = new Http("http://127.0.0.1:" + control.getPort());

      assertThat(links.getAsJsonObject("watch").get("url").getAsString()).doesNotContain("token");
      assertThat(phone.get("/").text()).contains("/stage/").doesNotContain("/studio/");
      assertThat(phone.get("/?" + control.getQuery()).text()).contains("/studio/");
      assertThat(phone.get("/audience").status()).isEqualTo(200);
      assertThat(phone.get("/api/access").text()).contains("false");
      assertThat(phone.get("/api/access?" + control.getQuery()).text()).contains("true");
      String reads =
          "api/studio api/takes api/devices api/flags api/network takes/ID/take.wav"
              + " takes/ID/melody edit/ID/ edit/ID/api/sheet";
      for (String path : reads.replace("ID", id).split(" ")) {
        assertThat(phone.get("/" + path).status()).as(path).isEqualTo(403);
        assertThat(phone.get("/" + path + "?token=0").status()).as(path).isEqualTo(403);
        assertThat(phone.get("/" + path + "?" + control.getQuery()).status()).isEqualTo(200);
      }
      for (String path : "quit record settings controls import takes/delete".split(" ")) {
        assertThat(phone.post("/api/" + path, "{}").status()).as(path).isEqualTo(403);
      }
      String token = "X-Cantaor-Token: " + control.getQuery().substring("token=".length());
      assertThat(phone.post("/api/controls", "{\"sensitivity\":0.25}", token).status())
          .isEqualTo(200);
      assertThat(setting(studio, "sensitivity")).isEqualTo("0.25");

      studio.post("/api/network", Map.of("on", false));
      Assertions.assertThatThrownBy(phone::connect).isInstanceOf(ConnectException.class);
    }
  }

  private void listenTo(Singer singer, String... settings) throws Exception {
    Path song = Wavs.write(home.resolve("song.wav"), 16_000, singer.render(16_000));
    StudioRun.remember(home, "input = " + song, "midi = none", String.join("\n", settings));
  }

  private static void awaitOnTheStage(StudioRun studio, String event) throws Exception {
    try (var feed = studio.http.send("GET /api/feed", "")) {
      StringBuilder seen = new StringBuilder();
      byte[] bytes = new byte[1 << 16];
      Tools.await(
          event,
          () -> {
            for (byte read : Arrays.copyOf(bytes, feed.getInputStream().read(bytes))) {
              seen.append((char) read);
            }
            return seen.indexOf(event) >= 0;
          });
    }
  }

  private static String setting(StudioRun studio, String key) throws Exception {
    return studio.live().getAsJsonObject("settings").get(key).getAsString();
  }
}
