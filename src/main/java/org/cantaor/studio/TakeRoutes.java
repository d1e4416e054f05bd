package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.editor.Editors;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.take.Format;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeLabel;
import org.cantaor.web.Download;
import org.cantaor.web.Json;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The list of takes, their files, and an editor for each. */
final class TakeRoutes implements Closeable {
  record Named(String id, @Nullable String name) {
    Named {
      Json.require(id, "the take");
    }
  }

  private interface Command {
    Object run(Named take) throws IOException;
  }

  private static final Pattern FILE = Pattern.compile("/takes/([^/]+)/(?:melody|take(\\.[a-z.]+))");
  private static final Pattern NOTE = Pattern.compile("([\\d.]+),([\\d.]+),(\\d+),.*");

  private final TakeList list;
  private final Editors editors;

  TakeRoutes(TakeList list, Supplier<ReviewSettings> settings) {
    this.list = list;
    editors = new Editors(this::subject, settings, "/#takes");
  }

  Map<String, WebServer.Route> routes() {
    Map<String, WebServer.Route> routes = new HashMap<>(editors.routes());
    routes.put(
        "GET /api/takes",
        request -> request.answerJson(Map.of("takes", list.takes(), "bin", list.binned())));
    routes.put("GET /takes/*", this::serveFile);
    routes.put("POST /api/takes/rename", command(this::rename));
    routes.put("POST /api/takes/reveal", command(this::reveal));
    routes.put("POST /api/takes/delete", command(take -> list.moveToBin(released(take))));
    routes.put("POST /api/takes/restore", command(take -> list.restore(released(take))));
    routes.put("POST /api/takes/archive", new TakeArchive(list)::serve);
    routes.put("POST /api/takes/empty-bin", this::emptyBin);
    return routes;
  }

  @Override
  public void close() throws IOException {
    editors.close();
  }

  private static WebServer.Route command(Command command) {
    return request ->
        request.answerJson(command.run(request.body(Named.class, Studio.MAX_BODY_BYTES)));
  }

  private Editors.Subject subject(String id) throws IOException {
    TakeFolder take = list.find(id);
    return new Editors.Subject(take.path(), title(take));
  }

  private String released(Named take) throws IOException {
    editors.release(take.id());
    return take.id();
  }

  private Object rename(Named take) throws IOException {
    list.rename(take.id(), take.name() == null ? "" : take.name());
    return take;
  }

  private Object reveal(Named take) throws IOException {
    Path folder = list.find(take.id()).path();
    if (!Launch.folder(folder)) {
      throw new IOException("No file manager could be opened. The take is in " + folder);
    }
    return take;
  }

  private void emptyBin(Request request) throws IOException {
    request.body(Map.class, Studio.MAX_BODY_BYTES);
    for (TakeList.Entry binned : list.binned()) {
      editors.release(binned.id());
    }
    list.emptyBin();
    request.answerJson(Map.of());
  }

  private void serveFile(Request request) throws IOException {
    Matcher path = FILE.matcher(request.path());
    if (!path.matches()) {
      throw new Refusal(HTTP_NOT_FOUND, "There is no such page.");
    }
    TakeFolder take = list.find(path.group(1));
    String suffix = path.group(2);
    if (suffix == null) {
      Editors.catchUp(take.path());
      request.answerJson(melody(take));
    } else if (suffix.equals(".wav") && Files.isRegularFile(take.audio())) {
      try (InputStream in = Files.newInputStream(take.audio())) {
        Download.serve(request, "audio/wav", in, Files.size(take.audio()));
      }
    } else {
      Format format =
          TakeArchive.FORMATS.stream()
              .filter(known -> known.suffix().equals(suffix))
              .findFirst()
              .orElseThrow(() -> new Refusal(HTTP_NOT_FOUND, "The take has no such file."));
      String title =
          request.optionalParameter("title").map(TakeRoutes::decoded).orElse(title(take));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      TakeArchive.export(take, title, format, file);
      request.answer(HTTP_OK, "application/octet-stream", file.toByteArray());
    }
  }

  private static String decoded(String parameter) {
    return URLDecoder.decode(parameter, StandardCharsets.UTF_8);
  }

  private static String title(TakeFolder take) {
    String label = TakeLabel.read(take);
    return label.isEmpty() ? String.valueOf(take.path().getFileName()) : label;
  }

  /** Each note's onset, offset and key, from the table, which holds the user's corrections. */
  private static List<double[]> melody(TakeFolder take) throws IOException {
    List<double[]> notes = new ArrayList<>();
    try (BufferedReader table = Files.newBufferedReader(take.file(Format.NOTES))) {
      for (String line = table.readLine(); line != null; line = table.readLine()) {
        Matcher row = NOTE.matcher(line);
        if (row.matches()) {
          notes.add(new double[] {number(row, 1), number(row, 2), number(row, 3)});
        }
      }
    }
    return notes;
  }

  private static double number(Matcher row, int column) {
    return Double.parseDouble(row.group(column));
  }
}
