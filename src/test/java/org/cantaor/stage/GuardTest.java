package org.cantaor.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Tools;
import org.cantaor.notes.NoteSettings;
import org.cantaor.web.Address;
import org.cantaor.web.Http;
import org.cantaor.web.WebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
  private static final String MUTE = "{\"muted\": true}";

  private final List<Socket> sockets = new ArrayList<>();
  private Show show;
  private Http http;

  @BeforeEach
  void openStage() throws IOException {
    show = new Show();
    http = new Http(show.stage.link());
  }

  @AfterEach
  void closeStage() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    show.close();
  }

  @Test
  void listensOnLoopbackAndThereNeedsNoToken() throws IOException {
    assertThat(show.stage.link()).matches("http://127\\.0\\.0\\.1:\\d+/");
    assertThat(http.get("/", "Host: localhost:" + http.link().getPort()).status()).isEqualTo(200);
    assertThat(http.post("/api/controls", MUTE).status()).isEqualTo(200);
    assertThat(show.muted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"site.example", "localhost.site.example", "127.0.0.1.site.example", ""})
  void refusesAForeignHost(String host) throws IOException {
    assertThat(http.get("/", "Host: " + host).status()).isEqualTo(403);
    assertThat(http.get("/api/feed", "Host: " + host).status()).isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://site.example", "null", "http://127.0.0.1:1"})
  void refusesAForeignOrigin(String origin) throws IOException {
    assertThat(http.get("/api/feed", "Origin: " + origin).status()).isEqualTo(403);
    assertThat(http.post("/api/controls", MUTE, "Origin: " + origin).status()).isEqualTo(403);
    assertThat(show.muted()).isFalse();
  }

  @Test
  void refusesWhatAFormCouldSend() throws IOException {
    assertThat(http.ask("POST /api/controls", MUTE, "Content-Type: text/plain").status())
        .isEqualTo(415);
    assertThat(show.muted()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../pom.xml",
        "/web/../../../../pom.xml",
        "/web/..%2f..%2fStage.class",
        "/web/%2e%2e/stage/index.html",
        "/web/..\\Stage.class",
        "/Stage.class",
        "/web/"
      })
  void noPathLeadsOutOfThePages(String path) throws IOException {
    assertThat(http.get(path).status()).isIn(400, 404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"muted\": true, \"sensitivity\": 2}",
        "{\"sensitivity\": 0.1, \"lookaheadMillis\": 5}",
        "{\"sensitivity\": NaN}",
        "{\"scale\": 0}",
        "{\"muted\": true, \"scaleName\": \"H sad\"}",
        "{\"lookaheadMillis\": \"soon\"}"
      })
  void aWrongControlChangesNothing(String body) throws IOException {
    Http.Answer answer = http.post("/api/controls", body);
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.text()).hasLineCount(1).doesNotContain("Exception");
    assertThat(show.settings()).isEqualTo(NoteSettings.DEFAULT);
    assertThat(show.muted()).isFalse();
  }

  @Test
  void limitsBodiesAndHeaders() throws IOException {
    String padded = MUTE + " ".repeat(ControlRoutes.MAX_BODY_BYTES - MUTE.length());
    assertThat(http.post("/api/controls", padded + " ").status()).isEqualTo(413);
    assertThat(show.muted()).isFalse();
    assertThat(http.post("/api/controls", padded).status()).isEqualTo(200);
    String cookie = "Cookie: " + "x".repeat(WebServer.MAX_HEADER_BYTES);
    assertThatIOException().isThrownBy(() -> http.get("/", cookie));
  }

  @Test
  void limitsPagesAndSeatsAnotherWhenOneLeaves() throws Exception {
    for (int page = 0; page < FeedClients.MAX_PAGES; page++) {
      assertThat(openFeed()).contains("200");
    }
    assertThat(http.get("/api/feed").text()).isEqualTo("32 stage pages are open already.");
    assertThat(http.post("/api/controls", MUTE).status()).isEqualTo(200);
    sockets.get(0).close();
    Tools.await("a free seat", () -> openFeed().contains("200"));
  }

  @Test
  void limitsConnectionsAndForgetsThoseThatClose() throws Exception {
    for (int connection = 0; connection < WebServer.MAX_CONNECTIONS; connection++) {
      sockets.add(http.connect());
    }
    assertThatIOException().isThrownBy(() -> http.get("/"));
    sockets.get(0).close();
    Tools.await("a free connection", this::answers);
  }

  @Test
  void pagesThatComeAndGoDoNotUseUpTheConnections() throws Exception {
    for (int page = 0; page < 2 * WebServer.MAX_CONNECTIONS; page++) {
      openFeed();
      sockets.remove(0).close();
      show.tell(page, page + 0.1, 60, 60, -20);
    }
    Tools.await("a page", () -> openFeed().contains("200"));
  }

  @Test
  void openedToTheNetworkItChangesNothingWithoutTheToken() throws IOException {
    try (Show opened = new Show(new Address("127.0.0.1", 0))) {
      Http tablet = new Http(opened.stage.link());
      String token = tablet.link().getQuery().replace("token=", "");
      assertThat(token).hasSize(32);
      assertThat(tablet.get("/audience").status()).isEqualTo(200);
      assertThat(tablet.post("/api/controls", MUTE).status()).isEqualTo(403);
      assertThat(tablet.post("/api/controls", MUTE, "X-Cantaor-Token: wrong").status())
          .isEqualTo(403);
      assertThat(opened.muted()).isFalse();
      tablet.post("/api/controls", MUTE, "X-Cantaor-Token: " + token);
      assertThat(opened.muted()).isTrue();
    }
  }

  @Test
  void aBusyPortGetsAClearMessage(@TempDir Path takes) {
    int port = http.link().getPort();
    Cantaor.Result live =
        Cantaor.run(
            "live", "--input", Show.DEMO, "--midi", "none", "--takes", takes, "--stage", port);
    assertThat(live.status()).isEqualTo(1);
    assertThat(live.err())
        .hasLineCount(1)
        .contains("port " + port + " is already in use", "--stage 0");
    assertThat(takes).isEmptyDirectory();
    assertThat(Cantaor.run("review", Show.DEMO, "--port", port).err()).contains("--port 0");
    assertThat(Cantaor.run("review", Show.DEMO, "--port", 70_000).status()).isEqualTo(2);
  }

  @Test
  void aStalledPageHoldsUpNeitherTheFeedNorAnotherPage() throws Exception {
    openFeed();
    // Some 20 MB, which no socket's buffers hold.
    for (int second = 0; second < 4000; second++) {
      show.tell(second, second + 1, 60, 60.123, -20.123);
    }
    try (Socket late = http.send("GET /api/feed", "")) {
      assertThat(lines(late).lines().anyMatch(line -> line.contains("[\"note\",3999.0,"))).isTrue();
    }
  }

  /** Gives the status line, and reads no further. */
  private String openFeed() throws IOException {
    Socket socket = http.send("GET /api/feed", "");
    sockets.add(socket);
    return lines(socket).readLine();
  }

  private static BufferedReader lines(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  private boolean answers() {
    try {
      return http.get("/").status() == 200;
    } catch (IOException refused) {
      return false;
    }
  }
}
