package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.web.Address;
import org.cantaor.web.Modes;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The editor page for one recording or take. */
public final class Review implements Closeable {
  private interface EditorRoute {
    void serve(Editor editor, Request request) throws IOException;
  }

  private record State(
      String name, String stem, String editsName, boolean ready, Loader.Progress progress) {}

  private final String name;
  private final String stem;
  private final ReviewSettings settings;
  private final EditsFile edits;
  private final Loader loader;
  private final WebServer server;
  private volatile @Nullable Editor editor;

  /** Serves the page, which shows progress until {@link #load} is done. */
  public Review(Path path, ReviewSettings settings, Address address) throws IOException {
    this.settings = settings;
    edits = new EditsFile(path);
    loader = new Loader(path, settings, edits);
    name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    stem = Files.isDirectory(path) ? name : name.replaceFirst("(?<=.)\\.[^.]*$", "");
    server = new WebServer(address, "--port");
    server.start(
        "/editor/index.html",
        Map.of(
            "GET /api/state", request -> request.answerJson(state()),
            "GET /api/modes", Modes::serve,
            "GET /api/sheet", whenLoaded(Editor::serveSheet),
            "GET /api/audio", whenLoaded(Editor::serveAudio),
            "GET /api/tile", whenLoaded(Editor::serveTile),
            "POST /api/sheet", whenLoaded(Editor::serveChange),
            "POST /api/export", whenLoaded(Editor::serveExport),
            "POST /api/transcribe", whenLoaded(Editor::serveTranscription),
            "POST /api/patterns", whenLoaded(Editor::servePatterns),
            "POST /api/notes", whenLoaded(Editor::serveCurveNotes)));
  }

  /** What to open in a browser, with the token if one is needed. */
  public String link() {
    return server.link();
  }

  /** Where the edits are saved. It exists from the first edit on. */
  public Path editsFile() {
    return edits.path();
  }

  /** Decodes the audio and, unless they are known already, finds its notes. */
  public void load(Consumer<String> warnings) throws IOException {
    editor = new Editor(loader.load(warnings), edits, settings);
  }

  @Override
  public void close() throws IOException {
    Editor open = editor;
    // The editor first: it lets a save finish, which stopping the server would interrupt.
    try (server) {
      if (open != null) {
        open.close();
      }
    }
  }

  private State state() {
    String editsName = String.valueOf(edits.path().getFileName());
    return new State(name, stem, editsName, editor != null, loader.progress());
  }

  private WebServer.Route whenLoaded(EditorRoute route) {
    return request -> {
      Editor open = editor;
      if (open == null) {
        throw new Refusal(HTTP_UNAVAILABLE, "The recording is still being opened.");
      }
      route.serve(open, request);
    };
  }
}
