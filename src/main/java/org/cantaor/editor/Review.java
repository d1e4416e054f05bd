package org.cantaor.editor;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.TakeFolder;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.web.Address;
import org.cantaor.web.Modes;
import org.cantaor.web.WebServer;

/** The editor page for one recording or take, on a server of its own. */
public final class Review implements Closeable {
  private final EditorRoutes editor;
  private final TakeFolder take;
  private final WebServer server;

  /** Serves the page, which shows progress until {@link #load} is done. */
  public Review(Path path, ReviewSettings settings, Address address) throws IOException {
    take = new TakeFolder(path);
    editor = new EditorRoutes(path, settings, null);
    Map<String, WebServer.Route> routes = new HashMap<>(Modes.routes());
    routes.putAll(editor.routes());
    server = new WebServer(address, "--port");
    server.start("/editor/index.html", routes);
  }

  /** What to open in a browser, with the token if one is needed. */
  public String link() {
    return server.link();
  }

  /** Where the edits are saved. It exists from the first edit on. */
  public Path editsFile() {
    return editor.editsFile();
  }

  /** Decodes the audio and, unless they are known already, finds its notes. */
  public void load(Consumer<Message> warnings) throws IOException {
    Message behind = null;
    try {
      CorrectedTake.catchUp(take);
    } catch (IOException failure) { // The editor opens all the same, and each edit tries again.
      behind = Failures.describe(failure);
    }
    editor.load(warnings);
    Optional.ofNullable(behind).ifPresent(warnings);
  }

  @Override
  public void close() throws IOException {
    // The editor first: it lets a save finish, which stopping the server would interrupt.
    try (server) {
      editor.close();
    }
  }
}
