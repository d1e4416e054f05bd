package org.cantaor.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cantaor.audio.AudioFile;
import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.cantaor.web.Address;
import org.cantaor.web.Http;
import org.cantaor.web.Modes;
import org.cantaor.web.Refusal;
import org.cantaor.web.WebServer;

/** The editors of all takes in a folder, mounted as an application would. */
final class Shelved implements AutoCloseable {
  final Editors editors;
  final Http http;
  private final WebServer server = new WebServer(new Address(null, 0), "--port");

  Shelved(Path takes) throws IOException {
    Methods yin = Methods.choose("yin", null, TrackerSettings.DEFAULT);
    ReviewSettings settings =
        new ReviewSettings(AudioFile::open, yin, NoteSettings.DEFAULT, MidiSettings.DEFAULT);
    editors = new Editors(id -> find(takes, id), () -> settings, "/#takes");
    Map<String, WebServer.Route> routes = new HashMap<>(Modes.routes());
    routes.putAll(editors.routes());
    server.start("/editor/index.html", routes);
    http = new Http(server.link());
  }

  String link(String id) {
    return http.link().resolve(Editors.link(id)).toString();
  }

  /** An id is the end of a name, whose start may be unfit for a link. */
  private static Path find(Path takes, String id) throws IOException {
    try (Stream<Path> all = Files.list(takes)) {
      return all.filter(path -> path.getFileName().toString().matches("(.* )?" + Pattern.quote(id)))
          .findFirst()
          .orElseThrow(() -> new Refusal(404, "studio.take-gone"));
    }
  }

  @Override
  public void close() throws IOException {
    try (server) {
      editors.close();
    }
  }
}
