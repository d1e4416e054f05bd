package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static org.cantaor.studio.Posts.command;
import static org.cantaor.studio.Posts.question;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.editor.Editors;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.notation.Heading;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.Format;
import org.cantaor.take.TakeCutter;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.TakeLabel;
import org.cantaor.text.Json;
import org.cantaor.text.Problem;
import org.cantaor.web.Download;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The list of takes, their files, and an editor for each. */
final class TakeRoutes implements Closeable {
  record Named(String id, @Nullable String name) {
    Named {
      Json.require(id, "id");
    }
  }

  record Cut(String id, List<TakeCutter.Song> songs) {
    Cut {
      Json.require(id, "id");
      Json.require(songs, "songs");
    }
  }

  private static final int MAX_CUT_BYTES = 256 * 1024;

  private static final Pattern FILE =
      Pattern.compile("/takes/([^/]+)/(?:melody|songs|take(\\.[a-z.]+))");
  private static final Pattern NOTE = Pattern.compile("(?m)^([\\d.]+),([\\d.]+),(\\d+),");

  private final TakeList list;
  private final Editors editors;

  TakeRoutes(TakeList list, Supplier<ReviewSettings> settings) {
    this.list = list;
    editors = new Editors(id -> list.find(id).path(), settings, "/#takes");
  }

  Map<String, WebServer.Route> routes() {
    Map<String, WebServer.Route> routes = new HashMap<>(editors.routes());
    routes.put(
        "GET /api/takes",
        request -> request.answerJson(Map.of("takes", list.takes(), "bin", list.binned())));
    routes.put("GET /takes/*", this::serveFile);
    routes.put("POST /api/takes/repair", command(Map.class, nothing -> list.repair()));
    routes.put("POST /api/takes/rename", question(Named.class, this::rename));
    routes.put("POST /api/takes/reveal", question(Named.class, this::reveal));
    routes.put("POST /api/takes/delete", question(Named.class, it -> list.moveToBin(released(it))));
    routes.put("POST /api/takes/restore", question(Named.class, it -> list.restore(released(it))));
    routes.put("POST /api/takes/cut", this::cut);
    routes.put("POST /api/takes/archive", new TakeArchive(list)::serve);
    routes.put("POST /api/takes/empty-bin", command(Map.class, nothing -> emptyBin()));
    return routes;
  }

  @Override
  public void close() throws IOException {
    editors.close();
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
      throw new Problem("studio.no-file-manager", folder);
    }
    return take;
  }

  private void cut(Request request) throws IOException {
    Cut wanted = request.body(Cut.class, MAX_CUT_BYTES);
    try {
      List<TakeFolder> made =
          new TakeCutter(list.find(wanted.id())).cut(wanted.songs(), list.folder());
      request.answerJson(Map.of("takes", made.stream().map(it -> list.entry(it.path())).toList()));
    } finally {
      list.changed();
    }
  }

  private void emptyBin() throws IOException {
    for (TakeList.Entry binned : list.binned()) {
      editors.release(binned.id());
    }
    list.emptyBin();
  }

  private void serveFile(Request request) throws IOException {
    Matcher path = FILE.matcher(request.path());
    if (!path.matches()) {
      throw new Refusal(HTTP_NOT_FOUND, "web.no-such-page");
    }
    TakeFolder take = list.find(path.group(1));
    String suffix = path.group(2);
    if (request.path().endsWith("/songs")) {
      request.answerJson(new TakeCutter(take).suggestions());
    } else if (suffix == null) {
      request.answerJson(melody(take));
    } else if (suffix.equals(".wav") && Files.isRegularFile(take.audio())) {
      Download.serve(request, "audio/wav", take.audio());
    } else {
      Format format =
          TakeArchive.FORMATS.stream()
              .filter(known -> known.suffix().equals(suffix))
              .findFirst()
              .orElseThrow(() -> new Refusal(HTTP_NOT_FOUND, "studio.no-such-file"));
      String title = request.text("title").orElseGet(() -> TakeLabel.title(take));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      CorrectedTake.export(take, new Heading(title, request.language()), format, file);
      request.answer(HTTP_OK, "application/octet-stream", file.toByteArray());
    }
  }

  /** Each note's onset, offset and key, as corrected. */
  private static List<double[]> melody(TakeFolder take) throws IOException {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    CorrectedTake.export(take, Heading.english(""), Format.NOTES, table);
    return NOTE.matcher(table.toString(StandardCharsets.UTF_8))
        .results()
        .map(row -> new double[] {number(row, 1), number(row, 2), number(row, 3)})
        .toList();
  }

  private static double number(MatchResult row, int column) {
    return Double.parseDouble(row.group(column));
  }
}
