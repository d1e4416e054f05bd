package org.cantaor.studio;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;
import static org.cantaor.studio.Posts.command;
import static org.cantaor.studio.Posts.question;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.take.TakeFolder;
import org.cantaor.take.WholeFile;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.cantaor.web.Refusal;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** Receives dropped recordings, one at a time and in parts. */
final class ImportRoutes implements AutoCloseable {
  static final long MAX_BYTES = 2_000_000_000;

  private static final String SCRATCH_PREFIX = ".import-";
  private static final String BYTES = "application/octet-stream";

  record Announcement(String name, long bytes) {
    Announcement {
      Json.require(name, "name");
    }
  }

  /** Without an id, whatever is under way. */
  private record Cancellation(@Nullable String id) {}

  private final TakeList list;
  private final Supplier<ReviewSettings> settings;
  private final Consumer<Message> notices;
  private volatile @Nullable Import last;

  ImportRoutes(TakeList list, Supplier<ReviewSettings> settings, Consumer<Message> notices) {
    this.list = list;
    this.settings = settings;
    this.notices = notices;
  }

  Map<String, WebServer.Route> routes() {
    return Map.of(
        "POST /api/import", question(Announcement.class, this::begin),
        "POST /api/import/part", this::receive,
        "POST /api/import/cancel", command(Cancellation.class, it -> cancel(it.id())));
  }

  Import.@Nullable Status status() {
    Import known = last;
    if (known != null && known.abandoned()) {
      known.cancel();
    }
    return known == null ? null : known.status();
  }

  /** Removes what was left by studios that were ended in the middle of an import. */
  void removeLeftovers() throws IOException {
    if (!Files.isDirectory(list.folder())) {
      return;
    }
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(list.folder(), SCRATCH_PREFIX + "*")) {
      for (Path folder : folders) {
        String[] parts = folder.getFileName().toString().split("-", -1);
        if (parts.length == 3
            && parts[1].matches("\\d{1,18}")
            && ProcessHandle.of(Long.parseLong(parts[1])).isEmpty()) {
          new TakeFolder(folder).delete();
        }
      }
    }
  }

  @Override
  public void close() {
    cancel(null);
  }

  private synchronized Import.Status begin(Announcement file) throws IOException {
    String quoted = "“" + file.name() + "”";
    if (file.bytes() <= 0) {
      throw new Refusal(HTTP_BAD_REQUEST, "studio.upload-empty", quoted);
    }
    if (file.bytes() > MAX_BYTES) {
      throw new Refusal(HTTP_ENTITY_TOO_LARGE, "studio.upload-limit", quoted);
    }
    if (status() != null && last != null && last.busy()) {
      throw new Refusal(HTTP_CONFLICT, "studio.upload-busy");
    }
    Import begun =
        new Import(file.name(), file.bytes(), scratch(file), list, settings.get(), notices);
    last = begun;
    return begun.status();
  }

  private Path scratch(Announcement file) throws IOException {
    Path takes = list.folder();
    try {
      WholeFile.makeFolder(takes);
      if (takes.toFile().getUsableSpace() < 2 * file.bytes()) {
        throw new Problem("take.nearly-full");
      }
      return Files.createTempDirectory(takes, SCRATCH_PREFIX + ProcessHandle.current().pid() + "-");
    } catch (IOException e) {
      throw new Problem(e, "text.cannot-write", takes, Failures.reason(e));
    }
  }

  private void receive(Request request) throws IOException {
    // A form on another site cannot send this type without the browser asking first.
    if (!request.header("Content-Type").equals(BYTES)) {
      throw new Refusal(HTTP_UNSUPPORTED_TYPE, "web.body-type", BYTES);
    }
    Import known = last;
    String at = request.parameter("at");
    if (known == null
        || !known.status().id().equals(request.parameter("id"))
        || !at.matches("\\d{1,12}")) {
      throw new Refusal(HTTP_CONFLICT, "studio.upload-ended");
    }
    known.receive(Long.parseLong(at), request.bodyStream());
    request.answerJson(known.status());
  }

  private void cancel(@Nullable String id) {
    Import known = last;
    if (known != null && (id == null || id.equals(known.status().id()))) {
      known.cancel();
    }
  }
}
