package org.cantaor.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.cantaor.editor.ReviewSettings;
import org.cantaor.engine.SungTrack;
import org.cantaor.midi.MidiSettings;
import org.cantaor.settings.Values;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.web.Address;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/**
 * The process that a {@link LibraryProcess} starts. It prints its link and then its notices, and
 * ends with its standard input, so it never outlives the studio.
 */
final class LibraryWorker {
  static final String SETTINGS_HEADER = "X-Cantaor-Settings";
  static final String NEWS = "/api/news";

  private LibraryWorker() {}

  public static void main(String[] arguments) throws IOException {
    // The studio reads a refusal only once it has passed the whole request on.
    System.setProperty("sun.net.httpserver.drainAmount", "" + ImportRoutes.MAX_BYTES);
    PrintStream studio = new PrintStream(System.out, true, UTF_8);
    WebServer server = new WebServer(new Address("127.0.0.1", 0), "");
    studio.println(server.link());
    AtomicReference<String> settings = new AtomicReference<>();
    Library library =
        new LocalLibrary(
            Path.of(arguments[0]),
            () -> review(settings.get()),
            line -> studio.println(Json.write(line.toString())));
    Map<String, WebServer.Route> routes = new HashMap<>(library.routes());
    routes.replaceAll(
        (key, route) ->
            request -> {
              settings.set(request.header(SETTINGS_HEADER));
              route.serve(request);
            });
    routes.put("GET " + NEWS, request -> request.answerJson(library.news(request.language())));
    server.start("", server.keptPrivate(routes));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finishSaving(library)));
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  /** A take keeps the MIDI settings that it was sung with, and has but one track. */
  private static ReviewSettings review(@Nullable String header) {
    Values values = Json.read(URLDecoder.decode(String.valueOf(header), UTF_8), Values.class);
    return new ReviewSettings(
        file -> SungTrack.open(file, file.endsWith("take.wav") ? 0 : values.audioTrack()),
        values.liveMethods(),
        values.notes(),
        MidiSettings.DEFAULT);
  }

  private static void finishSaving(Library library) {
    try {
      library.close();
    } catch (IOException e) {
      System.err.println("cantaor: " + Failures.describe(e));
    }
  }
}
