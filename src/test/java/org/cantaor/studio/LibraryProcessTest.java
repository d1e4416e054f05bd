package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryProcessTest {
  @TempDir Path home;

  @Test
  void itSpeaksThePagesLanguageComesBackWhenKilledAndEndsWithTheStudio() throws Exception {
    try (StudioRun studio = new StudioRun(home)) {
      String id =
          studio.post("/api/import", Map.of("name", "a.mp3", "bytes", 5)).get("id").getAsString();
      studio.http.ask(
          "POST /api/import/part?at=0&id=" + id, "la la", "Content-Type: application/octet-stream");
      Tools.await(
          "the refusal",
          () ->
              studio
                  .http
                  .get("/api/studio", "Accept-Language: es")
                  .text()
                  .contains("“a.mp3” no es un audio"));

      ProcessHandle first = worker(studio);
      first.destroyForcibly();
      first.onExit().join();
      Tools.await("the takes", () -> studio.http.get("/api/takes").status() == 200);
      assertThat(studio.get("/api/studio").has("importing")).isFalse();

      ProcessHandle second = worker(studio);
      studio.process.destroyForcibly();
      second.onExit().join();
    }
  }

  private static ProcessHandle worker(StudioRun studio) {
    return studio
        .process
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .findFirst()
        .orElseThrow();
  }
}
