package org.cantaor.studio;

import static org.cantaor.studio.Posts.question;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.live.TakeSettings;
import org.cantaor.ring.Threads;
import org.cantaor.stage.StageRoutes;
import org.cantaor.take.TakeFolder;
import org.cantaor.text.Message;
import org.cantaor.web.Address;
import org.cantaor.web.Assets;
import org.cantaor.web.Modes;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The application: singing, the list of takes and their editors, behind one link. */
public final class Studio implements Closeable {

  private static final String PAGE = "/studio/index.html";

  /** As studio/server.js reads it. */
  private record State(
      SingRoutes.@Nullable Status live,
      String takesFolder,
      long takesRevision,
      List<Notices.Notice> notices,
      Import.@Nullable Status importing) {}

  private final WebServer server;
  private final Path folder;
  private final Library library;
  private final @Nullable SingRoutes sing;
  private final PhoneServer network = new PhoneServer(this::serve);
  private final CountDownLatch quit = new CountDownLatch(1);

  private Studio(WebServer server, Path folder, Library library, @Nullable SingRoutes sing) {
    this.server = server;
    this.folder = folder.toAbsolutePath();
    this.library = library;
    this.sing = sing;
    serve(server);
  }

  /**
   * Serves the page at once, and opens the input and the port meanwhile.
   *
   * @param flags settings that are changed first, as a page would
   * @param terminal gets lines for the user, from many threads
   * @throws java.net.BindException if the port cannot be had
   */
  public static Studio open(
      Address address, Places places, Map<String, String> flags, Consumer<Message> terminal)
      throws IOException {
    new TakeSettings(places.takes(), true).requireUsable();
    WebServer server = new WebServer(address, "--port");
    SingRoutes sing = new SingRoutes(places, flags, terminal);
    sing.open();
    return new Studio(
        server,
        places.takes(),
        new LibraryProcess(places.takes(), sing::forAnySinger, terminal),
        sing);
  }

  /** Only the list of takes and their editors: no input and no port is opened. */
  public static Studio ofTakes(
      Path takes, ReviewSettings review, Address address, Consumer<Message> terminal)
      throws IOException {
    WebServer server = new WebServer(address, "--port");
    return new Studio(server, takes, new LocalLibrary(takes, () -> review, terminal), null);
  }

  /** Whether it holds takes, or nothing yet. */
  public static boolean isFolderOfTakes(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || TakeFolder.isTake(folder)) {
      return false;
    }
    try (Stream<Path> children = Files.list(folder)) {
      List<Path> shown = children.filter(at -> !at.toFile().getName().startsWith(".")).toList();
      return shown.isEmpty() || shown.stream().anyMatch(TakeFolder::isTake);
    }
  }

  /** What to open in a browser, with the token if one is needed. */
  public String link() {
    return server.link();
  }

  /** Whether the user has pressed Quit, after waiting so long for that. */
  public boolean awaitQuit(Duration patience) {
    return Threads.await(quit, patience.toMillis());
  }

  /** Saves the take and the edits first, since stopping a server interrupts its requests. */
  @Override
  public void close() throws IOException {
    try (server;
        network;
        library) {
      if (sing != null) {
        sing.close();
      }
    }
  }

  /** All is private but the stage, whose controls the server's own guard keeps. */
  private void serve(WebServer on) {
    Map<String, WebServer.Route> own = new HashMap<>(library.routes());
    own.put("GET /api/studio", request -> request.answerJson(state(request.language())));
    own.put("POST /api/quit", this::quit);
    Map<String, WebServer.Route> routes = new HashMap<>(Modes.routes());
    if (sing != null) {
      own.putAll(sing.routes());
      own.put("GET /api/network", request -> request.answerJson(network.links()));
      own.put("POST /api/network", question(SingRoutes.Switch.class, it -> network.serve(it.on())));
      routes.putAll(sing.stageRoutes());
      routes.put("GET /", it -> Assets.serve(it, on.hasToken(it) ? PAGE : StageRoutes.PAGE));
    }
    routes.putAll(on.keptPrivate(own));
    on.start(PAGE, routes);
  }

  private State state(String language) {
    Library.News news = library.news(language);
    List<Notices.Notice> notices = new ArrayList<>(news.notices());
    long revision = news.revision();
    if (sing != null) {
      notices.addAll(sing.notices.recent());
      notices.sort(Comparator.comparingLong(Notices.Notice::number));
      revision += sing.list.revision();
    }
    return new State(
        sing == null ? null : sing.status(),
        folder.toString(),
        revision,
        notices,
        news.importing());
  }

  private void quit(Request request) throws IOException {
    request.body(Map.class, Posts.MAX_BODY_BYTES);
    if (sing != null) {
      sing.stopTake();
    }
    request.answerJson(Map.of());
    request.endAnswer();
    quit.countDown();
  }
}
