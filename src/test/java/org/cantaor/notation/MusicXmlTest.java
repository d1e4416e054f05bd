package org.cantaor.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cantaor.fixtures.SharedData;
import org.cantaor.fixtures.Tools;
import org.cantaor.music.GuitarPart;
import org.cantaor.music.Note;
import org.cantaor.music.ScoreSettings;
import org.cantaor.music.Tonality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MusicXmlTest {
  private static final String TITLE = "Soleá </work-title> & <b>\"olé\"</b> ]]> 🎤";

  @TempDir Path folder;

  @Test
  void anyNotesGiveFullBarsThatHoldEveryKeyInOrder() throws Exception {
    for (int seed = 0; seed < 300; seed++) {
      Score score = anyScore(seed);
      Engraved page = Engraved.of(score);
      assertThat(page.keys()).as("seed " + seed).isEqualTo(keys(score));
      assertThat(page.all("pitch")).hasSameSizeAs(score.symbols().toList());
      assertThat(page.all("measure")).hasSize(Math.max(1, score.barLines().size()));
      assertThat(page.rhythm())
          .allMatch(marks -> marks.replaceAll("[^\\[\\]]", "").matches("(\\[\\])*"));
      int bar = 0;
      for (Engraved measure : page.all("measure")) {
        if (measure.has("time")) {
          bar =
              measure.has("beats") ? 48 * measure.number("beats") / measure.number("beat-type") : 0;
        }
        int filled = measure.all("note").stream().mapToInt(note -> note.number("duration")).sum();
        if (bar > 0 && !measure.root().hasAttribute("implicit")) {
          assertThat(filled).as("seed " + seed).isEqualTo(bar);
        }
        measure.all("note").forEach(MusicXmlTest::assertLooksAsLongAsItIs);
        assertThat(
                measure.all("tuplet").stream()
                    .map(mark -> mark.root().getAttribute("type"))
                    .reduce("", String::concat))
            .matches("(startstop)*");
      }
    }
  }

  @Test
  void isValidAgainstTheSchema() throws Exception {
    Path schema = SharedData.folder("musicxml");
    Tools.require("xmllint");
    List<String> command =
        new ArrayList<>(List.of("env", "XML_CATALOG_FILES=" + schema.resolve("catalog.xml")));
    command.addAll(
        List.of(
            "xmllint",
            "--nonet",
            "--noout",
            "--schema",
            schema.resolve("musicxml.xsd").toString()));
    for (int seed = 0; seed < 60; seed++) {
      command.add(
          Files.write(folder.resolve(seed + ".musicxml"), Engraved.bytes(anyScore(seed), TITLE))
              .toString());
    }
    assertThat(Tools.run(command.toArray(String[]::new)).lines())
        .hasSize(60)
        .allMatch(line -> line.endsWith("validates"));
  }

  @Test
  void museScoreOpensItWithNoComplaintAndKeepsEveryNote() throws Exception {
    Tools.require("musescore3");
    List<Score> scores = new ArrayList<>();
    scores.add(new Melody().score());
    scores.add(Melody.of("A4", 60).score());
    scores.add(
        new Melody()
            .cante(3)
            .silence(60)
            .sing(Melody.BIRTHDAY, 90, 90)
            .silence(60)
            .cante(2)
            .score());
    for (int seed = 0; seed < 12; seed++) {
      scores.add(anyScore(seed));
    }
    List<Map<String, String>> jobs = new ArrayList<>();
    for (Score score : scores) {
      Path file =
          Files.write(folder.resolve(jobs.size() + ".musicxml"), Engraved.bytes(score, TITLE));
      jobs.add(Map.of("in", file.toString(), "out", file + ".xml"));
    }
    Path job = Files.writeString(folder.resolve("job.json"), new Gson().toJson(jobs));
    String said =
        Tools.run(
            "env",
            "QT_QPA_PLATFORM=offscreen",
            "HOME=" + folder,
            "XDG_RUNTIME_DIR=" + folder,
            "musescore3",
            "-j",
            job.toString());
    assertThat(said)
        .contains("success")
        .doesNotContainIgnoringCase("error", "corrupt", "incomplete", "fail");
    for (int at = 0; at < scores.size(); at++) {
      Engraved saved = Engraved.read(Files.readAllBytes(Path.of(jobs.get(at).get("out"))));
      assertThat(saved.keys()).as("score " + at).isEqualTo(keys(scores.get(at)));
    }
  }

  @Test
  void aTitleStaysText() throws Exception {
    Score score = Melody.of("A4", 60).score();
    assertThat(Engraved.read(Engraved.bytes(score, TITLE)).texts("work-title"))
        .containsExactly(TITLE);
    String unwritable = "a" + (char) 1 + "b" + (char) 0xD800 + "c" + (char) 0xFFFF + "d";
    assertThat(Engraved.read(Engraved.bytes(score, unwritable)).texts("work-title"))
        .containsExactly("a b c d");
  }

  @Test
  void theClefSuitsTheVoice() throws Exception {
    assertThat(clef("C4 G4 E5")).isEqualTo("G2");
    assertThat(clef("D3 A3 G4")).isEqualTo("G2-1");
    assertThat(clef("F2 C3 A3")).isEqualTo("F4");
  }

  @Test
  void anAccidentalLastsUntilTheBarLine() throws Exception {
    ScoreSettings settings =
        ScoreSettings.DEFAULT
            .withTonality(Tonality.parse("F major"))
            .withMetre("4/4")
            .withTempo("100")
            .withFirstDownbeat(1);
    Engraved page =
        Engraved.of(Melody.of("Bb4 B4 B4 Bb4 B4 F#4 F#4 F4 Bb4:4", 100).score(settings));
    assertThat(page.all("note").stream().map(note -> String.join("", note.texts("accidental"))))
        .containsExactly("", "natural", "", "flat", "natural", "sharp", "", "natural", "");
  }

  private static void assertLooksAsLongAsItIs(Engraved note) {
    if (note.has("type") && !note.has("grace")) {
      int plain =
          3
              << List.of("16th", "eighth", "quarter", "half", "whole")
                  .indexOf(note.texts("type").get(0));
      double factor = (note.has("dot") ? 1.5 : 1) / (note.has("time-modification") ? 1.5 : 1);
      assertThat(Math.round(plain * factor)).isEqualTo(note.number("duration"));
    }
  }

  private static String clef(String tune) throws Exception {
    return Engraved.of(Melody.of(tune, 60).score()).texts("clef").get(0).replaceAll("\\s", "");
  }

  private static List<Integer> keys(Score score) {
    return score.notes().stream().map(Note::key).toList();
  }

  private static Score anyScore(int seed) {
    Random random = new Random(seed * 7919L);
    List<Note> notes = Melody.anyNotes(random);
    ScoreSettings settings = Melody.anySettings(random);
    GuitarPart guitar = Melody.anyGuitar(random);
    return Score.of(
        notes,
        List.of(),
        guitar,
        Melody.withAnySongs(settings.withPage(Melody.anyPage(random)), random));
  }
}
