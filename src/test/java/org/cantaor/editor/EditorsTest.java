package org.cantaor.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.cantaor.notation.Heading;
import org.cantaor.take.CorrectedTake;
import org.cantaor.take.Format;
import org.cantaor.take.TakeFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many takes behind one server, and what an edit does to a take's own files. */
class EditorsTest {
  @TempDir static Path recorded;
  @TempDir Path takes;
  private static Path sung;

  @BeforeAll
  static void record() throws IOException {
    Singer singer = new Singer().rest(0.2).note(57, 0.4).rest(0.2).note(60, 0.4).rest(0.2);
    Path song = Wavs.write(recorded.resolve("song.wav"), 16_000, singer.render(16_000));
    Path folder = recorded.resolve("takes");
    Cantaor.run("live", "--input", song, "--midi", "none", "--takes", folder, "--tracker", "yin");
    try (Stream<Path> all = Files.list(folder)) {
      sung = all.findFirst().orElseThrow();
    }
  }

  @Test
  void anEditCorrectsTheTakesOwnFilesAndTheFirstVersionComesBackByteForByte() throws Exception {
    Path take = take("one");
    try (Shelved shelf = new Shelved(takes)) {
      raiseFirstNote(shelf, "one");
      assertThat(keysIn(take)).containsExactly(58, 60);
      assertThat(Csv.keys(take.resolve("take.notes.csv"))).containsExactly(58, 60);
      assertThat(take.resolve("take.edits.json")).exists();
      assertThat(take.resolve("take.f0.csv")).hasSameBinaryContentAs(sung.resolve("take.f0.csv"));
      ByteArrayOutputStream score = new ByteArrayOutputStream();
      CorrectedTake.export(
          new TakeFolder(take), Heading.english("Mi soleá"), Format.MUSICXML, score);
      assertThat(score.toString(UTF_8)).contains("Mi soleá", "<alter>");
    }
    try (Shelved shelf = new Shelved(takes)) {
      JsonObject first = json(shelf.http.post("/edit/one/api/first-version", "{}").text());
      first.add("revision", opening(shelf, "one").get("revision"));
      assertThat(shelf.http.post("/edit/one/api/sheet", first.toString()).status()).isEqualTo(200);
    }
    for (String name : List.of("take.mid", "take.notes.csv", "take.f0.csv", "take.live.csv")) {
      assertThat(take.resolve(name)).hasSameBinaryContentAs(sung.resolve(name));
    }
  }

  @Test
  void filesThatACrashOrAnOlderReleaseLeftBehindTheEditsCatchUp() throws Exception {
    Path take = take("one");
    try (Shelved shelf = new Shelved(takes)) {
      raiseFirstNote(shelf, "one");
    }
    Files.write(take.resolve("take.mid"), Files.readAllBytes(sung.resolve("take.mid")));
    Files.setLastModifiedTime(take.resolve("take.mid"), FileTime.fromMillis(0));
    CorrectedTake.catchUp(new TakeFolder(take));
    assertThat(keysIn(take)).containsExactly(58, 60);
    assertThat(keysIn(take.resolve("first-version"))).containsExactly(57, 60);

    Path older = take("older");
    Files.copy(take.resolve("take.edits.json"), older.resolve("take.edits.json"));
    Files.setLastModifiedTime(older.resolve("take.edits.json"), FileTime.fromMillis(0));
    try (Shelved shelf = new Shelved(takes)) {
      opening(shelf, "older");
    }
    assertThat(keysIn(older)).as("reading changes no file").containsExactly(57, 60);
    CorrectedTake.catchUp(new TakeFolder(older));
    assertThat(keysIn(older)).containsExactly(58, 60);
  }

  @Test
  void theEditsOfAnotherRecordingChangeNoFileEvenIfItIsAsLong() throws Exception {
    Path edited = take("edited");
    try (Shelved shelf = new Shelved(takes)) {
      raiseFirstNote(shelf, "edited");
    }
    Path other = take("other");
    byte[] journal = Files.readAllBytes(other.resolve("take.journal"));
    Files.write(other.resolve("take.journal"), Arrays.copyOfRange(journal, 41, journal.length));
    Files.copy(edited.resolve("take.edits.json"), other.resolve("take.edits.json"));
    Path longer = take("longer");
    Files.writeString(
        longer.resolve("take.edits.json"),
        """
        {"format": "cantaor-edits", "version": 1, "sheet": {"notes": [], "curve": [0]}}""");

    assertThatIOException()
        .isThrownBy(() -> CorrectedTake.catchUp(new TakeFolder(other)))
        .withMessageContaining("of another take");
    assertThatIOException()
        .isThrownBy(() -> CorrectedTake.catchUp(new TakeFolder(longer)))
        .withMessageContaining("of a recording of 0.01 s");
    assertThat(other.resolve("take.mid")).hasSameBinaryContentAs(sung.resolve("take.mid"));
    assertThat(longer.resolve("take.mid")).hasSameBinaryContentAs(sung.resolve("take.mid"));
  }

  @Test
  void anEditIsKeptAndThePageIsWarnedWhenTheTakesFilesCannotBeWritten() throws Exception {
    Path take = take("one");
    Path inTheWay = Files.writeString(take.resolve("first-version"), "");
    try (Shelved shelf = new Shelved(takes)) {
      assertThat(raiseFirstNote(shelf, "one").get("warning").getAsString())
          .startsWith("cannot write " + inTheWay);
    }
    assertThat(keysIn(take)).containsExactly(57, 60);
    Files.delete(inTheWay);
    CorrectedTake.catchUp(new TakeFolder(take));
    assertThat(keysIn(take)).containsExactly(58, 60);
  }

  @Test
  void aPageGoesOnSavingAfterItsTakeMadeRoomForOthers() throws Exception {
    Path take = take("0");
    try (Shelved shelf = new Shelved(takes)) {
      JsonObject change = raised(opening(shelf, "0"));
      for (int other = 1; other <= Editors.MOST_OPEN; other++) {
        take("" + other);
        opening(shelf, "" + other);
      }
      assertThat(shelf.http.post("/edit/0/api/sheet", change.toString()).status()).isEqualTo(200);
    }
    assertThat(keysIn(take)).containsExactly(58, 60);
    assertThat(takes.resolve("1/take.edits.json")).doesNotExist();
  }

  @Test
  void aTakeThatCannotBeOpenedSaysWhyAndOpensOnceItIsMended() throws Exception {
    Path edits = Files.writeString(take("one").resolve("take.edits.json"), "{");
    try (Shelved shelf = new Shelved(takes)) {
      JsonObject state = json(shelf.http.get("/edit/one/api/state").text());
      assertThat(state.get("problem").getAsString()).contains(edits.toString());
      assertThat(state.get("back").getAsString()).isEqualTo("/#takes");
      assertThat(shelf.http.get("/edit/none/api/sheet").status()).isEqualTo(404);
      Files.delete(edits);
      assertThat(opening(shelf, "one").get("hasAudio").getAsBoolean()).isTrue();
      assertThat(shelf.http.get("/edit/one/take.wav").status()).isEqualTo(404);
    }
  }

  private Path take(String id) throws IOException {
    Path copy = Files.createDirectory(takes.resolve(id));
    try (Stream<Path> files = Files.list(sung)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  private static JsonObject raiseFirstNote(Shelved shelf, String id) throws IOException {
    String change = raised(opening(shelf, id)).toString();
    return json(shelf.http.post(Editors.link(id) + "api/sheet", change).text());
  }

  private static JsonObject raised(JsonObject opening) {
    JsonObject change = opening.getAsJsonObject("sheet");
    change.add("revision", opening.get("revision"));
    change.getAsJsonArray("notes").get(0).getAsJsonObject().addProperty("key", 58);
    return change;
  }

  private static JsonObject opening(Shelved shelf, String id) throws IOException {
    return json(shelf.http.get(Editors.link(id) + "api/sheet").text());
  }

  private static List<Integer> keysIn(Path take) throws Exception {
    return MidiEvents.of(take.resolve("take.mid")).keys();
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }
}
