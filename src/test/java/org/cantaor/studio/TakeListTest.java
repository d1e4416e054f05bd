package org.cantaor.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cantaor.studio.StudioRun.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.music.Note;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.EditsFile;
import org.cantaor.take.Sheet;
import org.cantaor.take.Take;
import org.cantaor.text.Json;
import org.cantaor.web.Http;
import org.cantaor.web.Served;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The list of takes as {@code review takes} serves it. */
class TakeListTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");
  private static final String FIRST = "2026-05-14_21-03-27";
  private static final String ODD_NAME = "../<b>Soleá</b> \"=1\" #2";

  private final HttpClient client = HttpClient.newHttpClient();
  @TempDir Path folder;
  private Path takes;
  private Served review;
  private Http http;

  @BeforeEach
  void serveATakeThatACrashLeftUnfinished() throws Exception {
    takes = Files.createDirectory(folder.resolve("takes"));
    copy(STORED.resolve("take"), takes.resolve(FIRST));
    review = new Served("review", takes);
    http = new Http(review.link());
    Tools.await("recovery", () -> !Files.exists(takes.resolve(FIRST + "/unfinished")));
  }

  @AfterEach
  void stop() throws Exception {
    review.close();
  }

  @Test
  void listsWhatCanBeOpenedAndSaysWhyTheRestCannot() throws Exception {
    Files.copy(STORED.resolve("take.label"), takes.resolve(FIRST + "/take.label"));
    copy(takes.resolve(FIRST), takes.resolve("Concert in May"));
    Files.delete(takes.resolve("Concert in May/take.label"));
    copy(takes.resolve(FIRST), takes.resolve("2020-01-01_00-00-00"));
    Files.writeString(takes.resolve("2020-01-01_00-00-00/take.properties"), "version=9");
    Files.createDirectory(takes.resolve("photos"));

    List<JsonObject> listed = list("takes");

    assertThat(listed).hasSize(3);
    assertThat(texts(listed, "name")).contains("Concert in May", "Soleá de Alcalá");
    assertThat(texts(listed, "state")).containsExactly("READY", "READY", "DAMAGED");
    assertThat(texts(listed, "problem").get(2)).contains("newer cantaor");
    Take take = Take.read(takes.resolve(FIRST));
    for (JsonObject ready : listed.subList(0, 2)) {
      assertThat(ready.get("seconds").getAsDouble()).isEqualTo(take.summary().seconds());
      String melody = http.get("/takes/" + ready.get("id").getAsString() + "/melody").text();
      assertThat(Json.read(melody, Object[].class)).hasSameSizeAs(take.notes()).isNotEmpty();
    }
  }

  @Test
  void noGetChangesAFileThoughATakeIsUnfinishedOrBehindItsEdits() throws Exception {
    post("repair", Map.of()); // Waits for the one at the start.
    Path edited = takes.resolve(FIRST);
    Sheet sung = new CorrectedTake(edited, Take.read(edited)).first();
    new EditsFile(edited).save(Sheet.of(0, List.of(new Note(0, 0.1, 99, 99, 80)), sung.curve()));
    copy(STORED.resolve("take"), takes.resolve("crashed"));
    Map<Path, Long> before = modified();

    assertThat(list("takes")).hasSize(2);
    assertThat(http.get("/takes/" + FIRST + "/melody").text()).isEqualTo("[[0.0,0.1,99.0]]");
    byte[] midi = http.get("/takes/" + FIRST + "/take.mid").bytes();
    json(http.get("/edit/" + FIRST + "/api/sheet"));
    assertThat(modified()).isEqualTo(before);

    post("repair", Map.of());
    assertThat(edited.resolve("take.mid")).hasBinaryContent(midi);
    assertThat(texts(list("takes"), "state")).containsExactly("READY", "READY");
  }

  @Test
  void aNameIsAnyTextAndTheBinGivesATakeBackWhole() throws Exception {
    byte[] sound = Files.readAllBytes(takes.resolve(FIRST + "/take.wav"));
    post("rename", Map.of("id", FIRST, "name", ODD_NAME));
    String binned = post("delete", Map.of("id", FIRST)).get("id").getAsString();
    assertThat(list("takes")).isEmpty();
    assertThat(texts(list("bin"), "name")).containsExactly(ODD_NAME);

    Files.createDirectory(takes.resolve(FIRST));
    String restored = post("restore", Map.of("id", binned)).get("id").getAsString();

    assertThat(texts(list("takes"), "name")).containsExactly(ODD_NAME);
    assertThat(http.get("/takes/" + restored + "/take.wav").bytes()).isEqualTo(sound);
    assertThat(http.get("/takes/" + restored + "/take.wav", "Range: bytes=8-11").text())
        .isEqualTo("WAVE");
  }

  @Test
  void emptyingTheBinDoesNotFollowLinks() throws Exception {
    Path elsewhere = Files.move(takes.resolve(FIRST), folder.resolve("elsewhere"));
    Files.createSymbolicLink(takes.resolve("linked"), elsewhere);
    copy(elsewhere, takes.resolve("copied"));
    post("delete", Map.of("id", "linked"));
    post("delete", Map.of("id", "copied"));

    post("empty-bin", Map.of());

    assertThat(takes.resolve(".bin")).isEmptyDirectory();
    assertThat(Take.read(elsewhere).notes()).isNotEmpty();
  }

  @Test
  void noIdLeadsOutOfTheFolder() throws Exception {
    copy(takes.resolve(FIRST), folder.resolve("outside"));
    for (String id : List.of("../outside", "..%2Foutside", folder + "/outside", "", ".")) {
      assertThat(http.get("/takes/" + id + "/take.wav").status()).as(id).isEqualTo(404);
      assertThat(http.post("/api/takes/delete", Json.write(Map.of("id", id))).status())
          .isEqualTo(404);
    }
    assertThat(http.get("/takes/" + FIRST + "/take.properties").status()).isEqualTo(404);
    assertThat(folder.resolve("outside/take.wav")).exists();
  }

  @Test
  void anArchiveHoldsEachTakeUnderASafeNameOfItsOwn() throws Exception {
    Map<String, String> take = Map.of("id", FIRST, "name", "../a");
    HttpResponse<byte[]> answer =
        send(
            "/api/takes/archive",
            "application/json",
            Json.write(Map.of("takes", List.of(take, take))).getBytes(UTF_8));

    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(answer.body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
        if (entry.getName().endsWith(".mid")) {
          assertThat(takes.resolve(FIRST + "/take.mid")).hasBinaryContent(zip.readAllBytes());
        }
      }
    }
    assertThat(names).contains("-.-a.mid", "-.-a (2).mid", "-.-a.notes.csv", "-.-a.musicxml");
  }

  @Test
  void aDroppedRecordingGivesTheNotesOfTranscribe() throws Exception {
    Singer singer = Singer.detached(57, 60, 64, 62);
    Path song = Wavs.write(folder.resolve("song.wav"), 44_100, singer.render(44_100));
    Cantaor.run("transcribe", song, "--out-dir", folder);

    JsonObject done = drop(ODD_NAME + ".wav", Files.readAllBytes(song));

    assertThat(done.get("step").getAsString()).as(done.toString()).isEqualTo("DONE");
    Path take = takes.resolve(done.get("take").getAsString());
    assertThat(take.resolve("take.notes.csv"))
        .hasSameTextualContentAs(folder.resolve("song.notes.csv"));
    assertThat(Take.read(take).summary().seconds()).isCloseTo(singer.seconds(), within(0.001));
    assertThat(Wavs.read(take.resolve("take.wav")).samples()).isEqualTo(Wavs.read(song).samples());
    assertThat(texts(list("takes"), "name")).contains(ODD_NAME);
    awaitOnly(FIRST, take.getFileName().toString());
  }

  @Test
  void whatIsNoRecordingIsRefusedByItsOwnNameAndLeavesNothing() throws Exception {
    JsonObject failed = drop("letter.mp3", "Dear Ana,".repeat(100).getBytes(UTF_8));

    assertThat(failed.get("problem").getAsString())
        .contains("“letter.mp3”")
        .doesNotContain(takes.toString());
    awaitOnly(FIRST);
  }

  @Test
  void anUploadKeepsToItsLimitAndCanBeCancelled() throws Exception {
    Http.Answer tooLarge = announce("a.wav", ImportRoutes.MAX_BYTES + 1);
    assertThat(tooLarge.status()).isEqualTo(413);
    assertThat(tooLarge.text()).contains("2 GB");

    String id = json(announce("a.wav", 10)).get("id").getAsString();
    assertThat(announce("b.wav", 10).status()).isEqualTo(409);
    assertThat(sendPart(id, 0, new byte[11])).isEqualTo(413);

    id = json(announce("a.wav", 10)).get("id").getAsString();
    assertThat(sendPart(id, 0, new byte[5])).isEqualTo(200);
    json(http.post("/api/import/cancel", "{}"));
    assertThat(sendPart(id, 5, new byte[5])).isEqualTo(409);
    awaitOnly(FIRST);
  }

  @Test
  void aCancelledTranscriptionLeavesNothing() throws Exception {
    byte[] wav =
        Files.readAllBytes(Wavs.write(folder.resolve("a.wav"), 8000, new float[9_000_000]));
    String id = json(announce("long.wav", wav.length)).get("id").getAsString();
    sendPart(id, 0, wav);
    Tools.await("progress", () -> importing().get("share").getAsDouble() > 0);

    json(http.post("/api/import/cancel", "{}"));

    assertThat(importing().get("step").getAsString()).isEqualTo("CANCELLED");
    awaitOnly(FIRST);
    assertThat(json(http.get("/api/studio")).get("notices").toString()).doesNotContain("long.wav");
  }

  private Map<Path, Long> modified() throws IOException {
    try (Stream<Path> files = Files.walk(takes)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }

  private JsonObject drop(String name, byte[] bytes) throws Exception {
    String id = json(announce(name, bytes.length)).get("id").getAsString();
    int half = bytes.length / 2;
    assertThat(sendPart(id, 0, Arrays.copyOf(bytes, half))).isEqualTo(200);
    assertThat(sendPart(id, half, Arrays.copyOfRange(bytes, half, bytes.length))).isEqualTo(200);
    Tools.await("the import", () -> !importing().get("step").getAsString().endsWith("ING"));
    return importing();
  }

  private JsonObject importing() throws IOException {
    return json(http.get("/api/studio")).getAsJsonObject("importing");
  }

  private Http.Answer announce(String name, long bytes) throws IOException {
    return http.post("/api/import", Json.write(Map.of("name", name, "bytes", bytes)));
  }

  private int sendPart(String id, long at, byte[] part) throws Exception {
    return send("/api/import/part?id=" + id + "&at=" + at, "application/octet-stream", part)
        .statusCode();
  }

  private HttpResponse<byte[]> send(String path, String type, byte[] body) throws Exception {
    URI place = http.link().resolve(path);
    return client.send(
        HttpRequest.newBuilder(place)
            .version(HttpClient.Version.HTTP_1_1)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  private void awaitOnly(String... names) throws Exception {
    Tools.await("a tidy folder", () -> takes.toFile().list().length == names.length);
    assertThat(takes.toFile().list()).containsExactlyInAnyOrder(names);
  }

  private JsonObject post(String command, Object body) throws IOException {
    return json(http.post("/api/takes/" + command, Json.write(body)));
  }

  private List<JsonObject> list(String which) throws IOException {
    return json(http.get("/api/takes")).getAsJsonArray(which).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<String> texts(List<JsonObject> entries, String field) {
    return entries.stream().map(entry -> entry.get(field).getAsString()).toList();
  }

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
  }
}
