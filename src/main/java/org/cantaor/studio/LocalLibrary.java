package org.cantaor.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.web.WebServer;

/** The library in this process, which then has no live notes to hold up. */
final class LocalLibrary implements Library {
  private final Notices notices;
  private final TakeList list;
  private final TakeRoutes takes;
  private final ImportRoutes imports;

  /** Begins to repair what a crash has left. */
  LocalLibrary(Path folder, Supplier<ReviewSettings> settings, Consumer<Message> terminal) {
    notices = new Notices(terminal);
    list = new TakeList(folder, notices);
    takes = new TakeRoutes(list, settings);
    imports = new ImportRoutes(list, settings, notices);
    WebServer.background(this::recover).start();
  }

  @Override
  public Map<String, WebServer.Route> routes() {
    Map<String, WebServer.Route> routes = new HashMap<>(takes.routes());
    routes.putAll(imports.routes());
    return routes;
  }

  @Override
  public News news(String language) {
    return new News(list.revision(), notices.recent(), imports.status());
  }

  @Override
  public void close() throws IOException {
    try (imports) {
      takes.close();
    }
  }

  private void recover() {
    try {
      list.repair();
      imports.removeLeftovers();
    } catch (IOException e) {
      notices.accept(Failures.describe(e));
    }
  }
}
