package org.cantaor.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import org.cantaor.audio.AudioFile;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.midi.MidiSettings;
import org.cantaor.notes.NoteSettings;
import org.cantaor.stage.Show;
import org.cantaor.voice.TrackerSettings;
import org.cantaor.web.Address;
import org.cantaor.web.Http;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;
import org.cantaor.web.WebServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's server and its files, without a browser. */
class ReviewTest {
  @TempDir Path folder;
  private Path song;
  private Path edits;

  @BeforeEach
  void record() throws IOException {
    float[] halfASecond = Arrays.copyOf(new Singer().rest(0.1).note(57, 0.3).render(16_000), 8000);
    song = Wavs.write(folder.resolve("song.wav"), 16_000, halfASecond);
    edits = folder.resolve("song.wav.edits.json");
  }

  @Test
  void opensEditsOfVersionOne() throws Exception {
    Files.writeString(edits, sample(1));
    try (Served review = new Served("review", song)) {
      Http http = new Http(review.readyLink());
      JsonObject sheet = opening(http).getAsJsonObject("sheet");
      assertThat(sheet).isEqualTo(withNoGuitar(versionOneUpgraded()));
      assertThat(http.post("/api/export?format=notes", sheet.toString()).text().lines())
          .hasSize(3)
          .last()
          .asString()
          .matches("0\\.350*,0\\.450*,62,61\\.980*,90");
    }
  }

  @Test
  void opensEditsOfVersionTwo() throws Exception {
    String text = sample(2);
    Files.writeString(edits, text);
    try (Served review = new Served("review", song)) {
      Http http = new Http(review.readyLink());
      JsonObject sheet = opening(http).getAsJsonObject("sheet");
      assertThat(sheet).isEqualTo(withNoGuitar(text));
      assertThat(http.post("/api/export?format=musicxml", sheet.toString()).text())
          .contains("<fifths>-1</fifths>", "<beats>3</beats>", "<work-title>song</work-title>");
    }
  }

  @Test
  void opensEditsOfVersionThree() throws Exception {
    String text = sample(3);
    Files.writeString(edits, text);
    try (Served review = new Served("review", song)) {
      Http http = new Http(review.readyLink());
      JsonObject sheet = opening(http).getAsJsonObject("sheet");
      assertThat(sheet).isEqualTo(json(text).get("sheet"));
      assertThat(http.post("/api/export?format=musicxml", sheet.toString()).text())
          .contains("Capo 2", "<root-step>A</root-step>", "<kind>minor</kind>");
      assertThat(http.post("/api/export?format=musicxml&language=es", sheet.toString()).text())
          .contains("Cejilla al 2");
      for (String wrong : List.of("H:min", "B:dim", "")) {
        String changed = sheet.toString().replace("B:min", wrong);
        assertThat(http.post("/api/export?format=chords", changed).status()).isEqualTo(400);
      }
    }
  }

  @Test
  void opensEditsOfVersionFour() throws Exception {
    String text = sample(4);
    Files.writeString(edits, text);
    try (Served review = new Served("review", song)) {
      Http http = new Http(review.readyLink());
      JsonObject sheet = opening(http).getAsJsonObject("sheet");
      assertThat(sheet).isEqualTo(json(text).get("sheet"));
      assertThat(http.post("/api/export?format=musicxml", sheet.toString()).text())
          .contains("<text>pe</text>", "Temple", "<chromatic>2</chromatic>", ">200</per-minute>");
    }
  }

  @Test
  void aNoteMovedInVersionOneStillSoundsWhereItWasMoved() throws Exception {
    try (Served review = new Served("review", song, "--bend", "channel", "--bend-range", 12)) {
      String sheet = json(sample(1)).get("sheet").toString();
      byte[] midi = new Http(review.readyLink()).post("/api/export?format=mid", sheet).bytes();
      String events = Tools.run("midicsv", Files.write(folder.resolve("out.mid"), midi).toString());
      assertThat(events.lines().filter(line -> line.contains("Pitch_bend_c")))
          .isNotEmpty()
          .extracting(line -> Integer.parseInt(line.split(", ")[4]))
          .allSatisfy(bend -> assertThat(bend).isCloseTo(8192, within(100)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1|\"version\":5|Use a newer cantaor",
        "]}}|]|it is not the JSON that was expected",
        "cantaor-edits|something|it is not a file of edits",
        "\"key\":57|\"key\":570|the note at 0.1 s is out of range",
        "\"onset\":0.35|\"onset\":0.2|overlaps",
        "\"curve\"|\"score\":{\"metre\":\"7\"},\"curve\"|is not a metre",
        "\"curve\"|\"other\"|the pitch curve is missing",
        "57.02,57.02,|''|they are of a recording of 0.3 s"
      })
  void refusesEditsThatItCannotUseAndLeavesThemAlone(String part, String changed, String reason)
      throws Exception {
    Wavs.write(song, 16_000, new float[9600]);
    String text = sample(1).replace(part, changed);
    Files.writeString(edits, text);
    Cantaor.Result result = Cantaor.run("review", song);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains(edits.toString(), reason);
    assertThat(edits).hasContent(text);
  }

  @Test
  void refusesWhatIsNoRecordingBeforeItServesAPage() throws IOException {
    Path text = Files.writeString(folder.resolve("lyrics.txt"), "ay");
    for (Path path : List.of(folder.resolve("missing.wav"), text, folder)) {
      Cantaor.Result result = Cantaor.run("review", path);
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out()).isEmpty();
      assertThat(result.err()).hasLineCount(1).contains(path.getFileName().toString());
    }
  }

  @Test
  void neitherAnOldPageNorASecondEditorOverwritesEdits() throws Exception {
    try (Served first = EditorPageTest.review(song);
        Served second = EditorPageTest.review(song)) {
      Http one = new Http(first.readyLink());
      Http other = new Http(second.readyLink());
      String change =
          "{\"revision\": %s, \"tuningCents\": 7, \"notes\": []}"
              .formatted(opening(one).get("revision"));
      assertThat(edits).doesNotExist();
      assertThat(one.post("/api/sheet", change).status()).isEqualTo(200);
      String saved = Files.readString(edits);
      String rival = change.replace("\": 7,", "\": 8,");
      assertThat(one.post("/api/sheet", rival).text()).contains("Another page");
      assertThat(other.post("/api/sheet", rival).text()).contains("another program");
      assertThat(edits).hasContent(saved);
    }
  }

  @Test
  void everyChangeNeedsTheTokenAndNoPathReachesAFile() throws Exception {
    try (Served review = new Served("review", song, "--stage-host", "127.0.0.1")) {
      Http http = new Http(review.readyLink());
      String token = "X-Cantaor-Token: " + http.link().getQuery().replace("token=", "");
      for (String route :
          List.of("sheet", "export?format=mid", "transcribe", "notes", "patterns", "score")) {
        assertThat(http.post("/api/" + route, "{}").status()).as(route).isEqualTo(403);
        assertThat(http.post("/api/" + route, "{}", token).status()).as(route).isIn(400, 409);
      }
      for (String path : List.of("/song.wav", "/api/audio/../../song.wav", song.toString())) {
        assertThat(http.get(path).status()).as(path).isEqualTo(404);
      }
      assertThat(http.post("/api/export?format=../x", "{}", token).status()).isEqualTo(400);
      assertThat(http.get("/api/tile?level=99&index=0").status()).isEqualTo(400);
      assertThat(http.get("/api/sheet", "Host: site.example").status()).isEqualTo(403);
      String huge = " ".repeat(Editor.MAX_BODY_BYTES + 1);
      assertThat(http.post("/api/sheet", huge, token).status()).isEqualTo(413);
    }
  }

  @Test
  void exportsOfAnUneditedRecordingAreThoseOfTranscribe() throws Exception {
    Cantaor.run(
        "transcribe", Files.copy(Show.DEMO, folder.resolve("solea.wav")), "--out-dir", folder);
    try (Served review = new Served("review", folder.resolve("solea.wav"))) {
      Http http = new Http(review.readyLink());
      String sheet = opening(http).get("sheet").toString();
      assertThat(folder.resolve("solea.notes.csv"))
          .hasContent(http.post("/api/export?format=notes", sheet).text());
      assertThat(folder.resolve("solea.mid"))
          .hasBinaryContent(http.post("/api/export?format=mid", sheet).bytes());
    }
  }

  @Test
  void opensATakeWithOrWithoutItsAudio() throws Exception {
    Path takes = folder.resolve("takes");
    Cantaor.run("live", "--input", song, "--midi", "none", "--takes", takes, "--tracker", "yin");
    Path take;
    try (Stream<Path> all = Files.list(takes)) {
      take = all.findFirst().orElseThrow();
    }
    try (Served review = new Served("review", take)) {
      assertThat(new Http(review.readyLink()).get("/api/audio").status()).isEqualTo(200);
    }
    Files.delete(take.resolve("take.wav"));
    try (Served review = new Served("review", take);
        EditorTab editor = new EditorTab(review.link())) {
      assertThat(editor.keys()).containsExactly(57);
      editor.press("ArrowRight", "ArrowUp", "l", "Space");
      editor.tab.await("editor.player.playing && editor.player.position > 0.2");
      editor.awaitSaved();
      assertThat(editor.tab.page.isDisabled("#transcribe")).isTrue();
    }
    assertThat(take.resolve("take.edits.json")).content().contains("\"key\":58");
  }

  @Test
  void showsProgressUntilTheRecordingIsOpen() throws Exception {
    Semaphore openings = new Semaphore(2); // To check it and to decode it, but not to transcribe.
    ReviewSettings.Opener held =
        file -> {
          openings.acquireUninterruptibly();
          return AudioFile.open(file);
        };
    Methods yin = Methods.choose("yin", null, TrackerSettings.DEFAULT);
    ReviewSettings settings =
        new ReviewSettings(held, yin, NoteSettings.DEFAULT, MidiSettings.DEFAULT);
    Wavs.write(song, 16_000, new float[32_000]);
    try (Review review = new Review(song, settings, new Address(null, 0));
        Tab tab = new Tab(review.link())) {
      tab.awaitText("#doing:visible", "Reading the audio");
      FutureTask<Void> loading =
          new FutureTask<>(
              () -> {
                review.load(warning -> {});
                return null;
              });
      WebServer.background(loading).start();
      tab.awaitText("#doing:visible", "Finding the notes: 0:00 of 0:02");
      openings.release();
      loading.get();
      tab.awaitText("#selection:visible", "0 notes");
      tab.awaitText("#work", "Nothing is repeated");
    }
  }

  @Test
  void servesTheAudioInRangesAndAtARateThatBrowsersPlay() throws Exception {
    try (Served review = EditorPageTest.review(song)) {
      Http http = new Http(review.readyLink());
      byte[] whole = http.get("/api/audio").bytes();
      assertThat(whole).hasSameSizeAs(Files.readAllBytes(song));
      assertThat(http.get("/api/audio", "Range: bytes=40-4999").bytes())
          .isEqualTo(Arrays.copyOfRange(whole, 40, 5000));
      assertThat(http.get("/api/audio", "Range: bytes=99999-").status()).isEqualTo(416);
    }
    Wavs.write(song, 96_000, new float[48_000], new float[48_000]);
    try (Served review = EditorPageTest.review(song)) {
      Path played =
          Files.write(
              folder.resolve("played.wav"), new Http(review.readyLink()).get("/api/audio").bytes());
      AudioFormat format = AudioSystem.getAudioFileFormat(played.toFile()).getFormat();
      assertThat(format.getSampleRate()).isEqualTo(48_000);
      assertThat(format.getChannels()).isEqualTo(2);
      assertThat(Files.size(played) / 4 / 48_000.0).isCloseTo(0.5, within(0.01));
    }
  }

  @Test
  void theSpectrogramIsBrightestAtTheSungPitchAndOnlyWhileItIsSung() throws Exception {
    try (Served review = EditorPageTest.review(song)) {
      byte[] tile = new Http(review.readyLink()).get("/api/tile?level=1&index=0").bytes();
      int duringNote = 25;
      int octaveRows = 12 * SpectrumColumn.ROWS_PER_KEY;
      int sungRow = (SpectrumColumn.HIGHEST_PITCH - 57) * SpectrumColumn.ROWS_PER_KEY;
      int brightest =
          IntStream.range(sungRow - octaveRows / 2, sungRow + octaveRows)
              .boxed()
              .max(Comparator.comparing(row -> tile[(1 + row) * Tiles.COLUMNS + duringNote] & 0xFF))
              .orElseThrow();
      assertThat(brightest).isCloseTo(sungRow, within(1));
      assertThat(tile[duringNote] & 0xFF).as("waveform").isGreaterThan(150);
      assertThat(tile[(1 + brightest) * Tiles.COLUMNS + 2] & 0xFF).isLessThan(30);
    }
  }

  private static JsonObject opening(Http http) throws IOException {
    return json(http.get("/api/sheet").text());
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  /** The note that was moved had taken its pitch along, which now is to transpose it. */
  private static String versionOneUpgraded() throws Exception {
    return sample(1)
        .replace("\"pinned\":false", "\"pinned\":false,\"edited\":false,\"transposed\":0")
        .replace("\"pinned\":true", "\"pinned\":true,\"edited\":true,\"transposed\":2")
        .replace("\"curve\"", "\"corrections\":[],\"score\":{},\"curve\"");
  }

  private static JsonObject withNoGuitar(String edits) {
    JsonObject sheet = json(edits).getAsJsonObject("sheet");
    sheet.add("guitar", json("{tuningCents: 0, chords: [], strokes: [], beats: []}"));
    return sheet;
  }

  private static String sample(int version) throws Exception {
    String name = "version-" + version + ".edits.json";
    return Files.readString(Path.of(ReviewTest.class.getResource(name).toURI()));
  }
}
