package org.cantaor.editor;

import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import org.cantaor.web.Assets;
import org.cantaor.web.Request;
import org.cantaor.web.WebServer;

/** Serves Verovio, which engraves the score in a worker of the page. See scripts/engraver. */
final class Engraver {
  private Engraver() {}

  static Map<String, WebServer.Route> routes() {
    return Map.of(
        "GET /api/engraver-worker.js", Engraver::serveWorker,
        "GET /api/verovio.js", Engraver::serveLibrary);
  }

  /** A worker has a policy of its own, so the page itself still may not run WebAssembly. */
  private static void serveWorker(Request request) throws IOException {
    request.answerHeader(
        "Content-Security-Policy", "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'");
    Assets.serve(request, "/editor/engraver-worker.js");
  }

  private static void serveLibrary(Request request) throws IOException {
    try (InputStream packed = Engraver.class.getResourceAsStream("verovio.js.gz")) {
      byte[] bytes = Objects.requireNonNull(packed, "Verovio is not in the jar").readAllBytes();
      request.answerHeader("Content-Encoding", "gzip");
      request.answer(HTTP_OK, "text/javascript; charset=utf-8", bytes);
    }
  }
}
