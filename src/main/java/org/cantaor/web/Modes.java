package org.cantaor.web;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cantaor.music.Scale;

/** The named scales for the pages' menus, each as its pitch classes on C. */
public final class Modes {
  private Modes() {}

  /** For every server whose pages offer scales. */
  public static Map<String, WebServer.Route> routes() {
    return Map.of("GET /api/modes", Modes::serve, "GET /api/spellings", Spellings::serve);
  }

  public static void serve(Request request) throws IOException {
    Map<String, Integer> modes = new LinkedHashMap<>();
    for (String name : Scale.modeNames()) {
      modes.put(name, Scale.parse("C " + name).pitchClasses());
    }
    request.answerJson(modes);
  }
}
