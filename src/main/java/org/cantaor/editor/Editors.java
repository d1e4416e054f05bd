package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.ring.Threads;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.cantaor.web.Assets;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The editor for any of many takes, each under its own path on someone else's server. */
public final class Editors implements Closeable {
  /** Where the takes are. It is asked on every request. */
  public interface Shelf {
    /** {@code id} is a segment of the path, not decoded. */
    Path find(String id) throws IOException;
  }

  /** Each holds its decoded audio. One that was closed opens again when its page asks. */
  static final int MOST_OPEN = 3;

  private static final Pattern PATH = Pattern.compile("/edit/([^/]+)(/.*)");
  private static final String STATE = "GET /api/state";
  private static final long PATIENCE_MILLIS = 15_000;

  private final Shelf shelf;
  private final Supplier<ReviewSettings> settings;
  private final String backLink;

  /** The least recently used first. */
  private final Map<String, Opened> opened = new LinkedHashMap<>(8, 0.75f, true);

  private boolean closed;

  /** {@code backLink} leads from the page to the list of takes. */
  public Editors(Shelf shelf, Supplier<ReviewSettings> settings, String backLink) {
    this.shelf = shelf;
    this.settings = settings;
    this.backLink = backLink;
  }

  public static String link(String id) {
    return "/edit/" + id + "/";
  }

  /** The page also needs those of {@link org.cantaor.web.Modes}. */
  public Map<String, WebServer.Route> routes() {
    return Map.of("GET /edit/*", this::serve, "POST /edit/*", this::serve);
  }

  /** Lets a save finish and closes the take's files, so that its folder can be moved. */
  public synchronized void release(String id) throws IOException {
    Opened one = opened.remove(id);
    if (one != null) {
      one.close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (String id : List.copyOf(opened.keySet())) {
      release(id);
    }
  }

  private void serve(Request request) throws IOException {
    Matcher path = PATH.matcher(request.path());
    if (!path.matches()) {
      throw noSuchPage();
    }
    String id = path.group(1);
    String key = request.method() + " " + path.group(2);
    if (key.equals("GET /")) {
      Assets.serve(request, "/editor/index.html");
      return;
    }
    WebServer.Route route;
    try {
      route = find(id, key);
    } catch (IOException failure) {
      if (!key.equals(STATE)) {
        throw failure;
      }
      // Still an answer, so that the page can show the way back beside the reason.
      Message problem = Failures.describe(failure);
      request.answerJson(new EditorRoutes.State("", "", null, "", false, null, backLink, problem));
      return;
    }
    route.serve(request);
  }

  private WebServer.Route find(String id, String key) throws IOException {
    Opened one = open(id, shelf.find(id));
    if (!key.equals(STATE)) {
      Threads.join(one.loading, PATIENCE_MILLIS);
    }
    Message problem = one.problem;
    if (problem != null) {
      release(id); // So that the next request tries again.
      throw new Problem(problem);
    }
    WebServer.Route route = one.routes.get(key);
    if (route == null) {
      throw noSuchPage();
    }
    return route;
  }

  private synchronized Opened open(String id, Path take) throws IOException {
    if (closed) {
      throw new Refusal(HTTP_UNAVAILABLE, "editor.closing");
    }
    Opened one = opened.get(id);
    if (one == null || !one.path.equals(take)) {
      release(id);
      EditorRoutes editor = new EditorRoutes(take, settings.get(), backLink);
      if (opened.size() == MOST_OPEN) {
        release(opened.keySet().iterator().next());
      }
      one = new Opened(take, editor);
      opened.put(id, one);
      one.loading.start();
    }
    return one;
  }

  private static Refusal noSuchPage() {
    return new Refusal(HTTP_NOT_FOUND, "web.no-such-page");
  }

  /** An editor that loads on a thread of its own. */
  private static final class Opened {
    final Path path;
    final EditorRoutes editor;
    final Map<String, WebServer.Route> routes;
    final Thread loading;
    volatile @Nullable Message problem;

    Opened(Path path, EditorRoutes editor) {
      this.path = path;
      this.editor = editor;
      routes = editor.routes();
      loading = WebServer.background(this::load);
    }

    void close() throws IOException {
      editor.close();
      Threads.join(loading, PATIENCE_MILLIS);
    }

    private void load() {
      try {
        editor.load(warning -> {});
      } catch (IOException | RuntimeException failure) {
        problem = Failures.describeRefusal(failure);
      }
    }
  }
}
