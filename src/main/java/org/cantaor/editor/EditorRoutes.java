package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.take.EditsFile;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeGlance;
import org.cantaor.take.TakeLabel;
import org.cantaor.text.Message;
import org.cantaor.web.Refusal;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The editor of one recording, from its opening to its closing, without a server. */
final class EditorRoutes implements Closeable {

  /** What the page calls a take by, as the list does. */
  record Named(String name, long startedMillis) {}

  /**
   * @param take null for a recording that is none
   * @param back the link to the list of takes, if there is one
   * @param problem why the recording could not be opened
   */
  record State(
      String name,
      String stem,
      @Nullable Named take,
      String editsName,
      boolean ready,
      Loader.@Nullable Progress progress,
      @Nullable String back,
      @Nullable Message problem) {}

  private final Path path;
  private final @Nullable TakeFolder take;
  private final ReviewSettings settings;
  private final @Nullable String back;
  private final EditsFile edits;
  private final Loader loader;
  private volatile @Nullable Editor editor;
  private boolean closed;

  /** Refuses at once what cannot be opened. */
  EditorRoutes(Path path, ReviewSettings settings, @Nullable String back) throws IOException {
    this.path = path;
    this.settings = settings;
    this.back = back;
    take = Files.isDirectory(path) ? new TakeFolder(path) : null;
    edits = new EditsFile(path);
    // In a list of takes, the settings are those for singing now, and not meant for an older take.
    loader = new Loader(path, settings, edits, back == null);
  }

  /** Keyed as for a {@link WebServer}, by paths that count from the page's own. */
  Map<String, WebServer.Route> routes() {
    Map<String, WebServer.Route> routes = new HashMap<>();
    Editor.ROUTES.forEach((key, route) -> routes.put(key, request -> route.serve(open(), request)));
    routes.putAll(Engraver.routes());
    routes.put("GET /api/state", request -> request.answerJson(state()));
    return routes;
  }

  Path editsFile() {
    return edits.path();
  }

  void load(Consumer<Message> warnings) throws IOException {
    Editor loaded = new Editor(loader.load(warnings), edits, settings, this::stem);
    synchronized (this) {
      editor = loaded;
      if (closed) {
        loaded.close();
      }
    }
  }

  /** It lets a save finish, and makes a {@link #load} that is under way fail. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    loader.cancel();
    Editor open = editor;
    if (open != null) {
      open.close();
    }
  }

  private State state() {
    String editsName = String.valueOf(edits.path().getFileName());
    Named named =
        take == null
            ? null
            : new Named(TakeLabel.read(take), TakeGlance.started(take).toEpochMilli());
    return new State(
        name(), stem(), named, editsName, editor != null, loader.progress(), back, null);
  }

  private String name() {
    return take == null ? String.valueOf(path.getFileName()) : TakeLabel.title(take);
  }

  private String stem() {
    return take != null ? name() : name().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private Editor open() throws Refusal {
    Editor open = editor;
    if (open == null) {
      throw new Refusal(HTTP_UNAVAILABLE, "editor.still-opening");
    }
    return open;
  }
}
