package org.cantaor.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.take.EditsFile;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorPageTest {
  /** Notes start at 0.5, 1.5, 2.5 and 3.5 s. */
  private static final Singer SINGER =
      new Singer()
          .rest(0.5)
          .note(57, 0.7)
          .rest(0.3)
          .note(60, 0.7)
          .rest(0.3)
          .note(64, 0.7)
          .rest(0.3)
          .note(62, 0.7)
          .rest(1.3);

  @TempDir Path folder;

  @Test
  void anEditSurvivesARestartAndIsInTheExportedMidi() throws Exception {
    String stem = "<img src=x onerror=alert(1)>";
    Path song = song(stem + ".wav", SINGER);
    byte[] original = Files.readAllBytes(song);
    try (Served review = review(song);
        EditorTab editor = new EditorTab(review.link())) {
      assertThat(editor.tab.page.textContent("h1")).isEqualTo(stem + ".wav");
      assertThat(editor.keys()).containsExactly(57, 60, 64, 62);
      editor.drag(1.8, 60, 1.8, 62);
      editor.awaitSaved();
      assertThat(editor.tab.page.locator("img").count()).isZero();
    }
    try (Served review = review(song);
        EditorTab editor = new EditorTab(review.link())) {
      assertThat(editor.keys()).containsExactly(57, 62, 64, 62);
      List<String[]> noteOns =
          Tools.run("midicsv", editor.export("mid", folder).toString())
              .lines()
              .filter(line -> line.contains("Note_on_c"))
              .map(line -> line.split(", "))
              .toList();
      assertThat(noteOns).extracting(event -> event[4]).containsExactly("57", "62", "64", "62");
      assertThat(Integer.parseInt(noteOns.get(1)[1]) / 1920.0)
          .isCloseTo(editor.onset(1), within(0.001));
      assertThat(Csv.keys(editor.export("notes", folder))).containsExactly(57, 62, 64, 62);
    }
    assertThat(song).hasBinaryContent(original);
  }

  @Test
  void notesAreEditedByMouseAndByKeyboardWithUndo() throws Exception {
    try (Served review = review(song("song.wav", SINGER));
        EditorTab editor = new EditorTab(review.link())) {
      double onset = editor.onset(0);
      double offset = editor.offset(0);
      editor.drag(offset - 0.01, 57, offset + 0.09, 57);
      assertThat(editor.offset(0)).isCloseTo(offset + 0.1, within(0.01));
      editor.drag(0.8, 57, 0.6, 57);
      assertThat(editor.onset(0)).isCloseTo(onset - 0.2, within(0.01));
      editor.doubleClick(2.8, 64);
      editor.doubleClick(4.6, 55);
      assertThat(editor.keys()).containsExactly(57, 60, 64, 64, 62, 55);
      assertThat(editor.onset(3)).isCloseTo(2.8, within(0.01));

      editor.press("Home", "ArrowRight", "ArrowRight", "Delete", "ArrowRight", "Shift+ArrowRight");
      editor.press("m", "Shift+ArrowDown", "ArrowUp", "ArrowRight", "s", "n");
      assertThat(editor.keys()).containsExactly(57, 53, 62, 62, 62, 55);
      double added = editor.onset(4);
      editor.press("w", "w", ".");
      assertThat(editor.onset(4)).isCloseTo(added + 0.03, within(1e-6));
      assertThat(editor.offset(3)).as("the legato neighbour").isCloseTo(added + 0.03, within(1e-6));

      for (int step = 0; step < 13; step++) {
        editor.press("Control+z");
      }
      assertThat(editor.keys()).containsExactly(57, 60, 64, 62);
      assertThat(editor.offset(0)).isEqualTo(offset);
      editor.press("Control+Shift+z");
      assertThat(editor.offset(0)).isGreaterThan(offset);
      assertThat(editor.tab.page.evaluate(resource("random-edits.js"))).isEqualTo("sound");
      editor.awaitSaved();
    }
  }

  @Test
  void theCurveTheTuningAndAStretchAreCorrectedWithoutLosingEditsElsewhere() throws Exception {
    try (Served review = review(song("song.wav", SINGER));
        EditorTab editor = new EditorTab(review.link())) {
      editor.drag(0.8, 57, 0.8, 55);
      editor.selectRange(1.35, 2.35);
      editor.press("j");
      editor.work("f");
      editor.selectRange(2.35, 3.35);
      editor.press("x");
      editor.work("f");
      assertThat(editor.keys()).containsExactly(55, 48, 62);
      editor.press("d");
      editor.drag(2.5, 59, 3.1, 59);
      editor.work("f");
      assertThat(editor.keys()).containsExactly(55, 48, 59, 62);
      List<double[]> curve = Csv.rows(editor.export("f0", folder));
      assertThat(curve.get(180)[1]).as("C3, in Hz").isCloseTo(130.8, within(2.0));

      editor.press("v");
      editor.selectRange(1.35, 2.35);
      editor.tab.page.click("#show-settings");
      editor.tab.page.selectOption("#tracker", "yin");
      editor.tab.page.selectOption("#segmenter", "dp");
      editor.press("Escape");
      editor.work("t", "Replace them");
      assertThat(editor.keys()).containsExactly(55, 60, 59, 62);
      assertThat(editor.curveAt(1.8)).isCloseTo(60, within(0.3));
      assertThat(editor.curveAt(2.8)).isCloseTo(59, within(0.1));

      editor.tab.page.click("#show-settings");
      editor.tab.page.fill("#tuning", "415");
      editor.press("Enter");
      assertThat(editor.keys()).as("a key set by hand stays").containsExactly(55, 61, 60, 63);
      editor.awaitSaved();
    }
  }

  @Test
  void itShowsTheSoundAndPlaysPatternsAndLoops() throws Exception {
    Singer twice = new Singer().rest(0.5);
    for (int time = 0; time < 2; time++) {
      for (int key : new int[] {57, 60, 64, 62, 65, 64, 60, 59}) {
        twice.note(key, 0.4);
      }
      twice.rest(1.5);
    }
    try (Served review = review(song("twice.wav", twice));
        EditorTab editor = new EditorTab(review.link())) {
      Tab tab = editor.tab;
      tab.await("!editor.scene.tiles.loading");
      assertThat(tab.pixels("#roll", "r === 128 && g === 104 && b === 159"))
          .as("waveform")
          .isGreaterThan(5000);
      assertThat(tab.pixels("#roll", "r === 95 && g === 212 && b === 196"))
          .as("patterns")
          .isGreaterThan(5000);
      tab.page.evaluate(
          """
          () => {
            window.tones = [];
            const start = OscillatorNode.prototype.start;
            OscillatorNode.prototype.start = function (time) {
              tones.push(Math.round(69 + 12 * Math.log2(this.frequency.value / 440)));
              start.call(this, time);
            };
            window.seeks = [];
            const { clock } = editor.player;
            clock.addEventListener("seeking", () => seeks.push(clock.currentTime));
          }""");
      tab.page.mouse().click(editor.x(6), tab.page.locator("#roll").boundingBox().y + 33);
      tab.await("seeks.length === 2");
      assertThat(tab.number("seeks[0]")).isCloseTo(5.2, within(0.3));
      assertThat(tab.number("seeks[1]")).isCloseTo(0.5, within(0.3));
      assertThat(tab.wholeNumbers("tones")).contains(64, 60).isSubsetOf(twice.keys());

      editor.press("Space", "l");
      editor.selectRange(0.55, 0.7);
      tab.page.selectOption("#speed", "0.5");
      tab.page.selectOption("#hear", "notes");
      tab.page.evaluate("() => { tones.length = 0; seeks.length = 0 }");
      tab.page.click("#play");
      tab.await("seeks.length >= 3");
      assertThat(tab.wholeNumbers("tones")).containsOnly(57);
      assertThat(tab.number("editor.player.clock.playbackRate")).isEqualTo(0.5);
      assertThat(tab.page.evaluate("() => editor.player.clock.muted")).isEqualTo(true);
    }
  }

  @Test
  void whenSavingFailsThePageSaysSoAndStillExportsAndTriesAgain() throws Exception {
    Path song = song("song.wav", SINGER);
    try (Served review = review(song);
        EditorTab editor = new EditorTab(review.link())) {
      Path inTheWay = Files.createDirectory(folder.resolve("song.wav.edits.json"));
      editor.press("ArrowRight", "Delete");
      editor.tab.awaitText("#problem", "Not saved");
      assertThat(Csv.keys(editor.export("notes", folder))).containsExactly(60, 64, 62);
      Files.delete(inTheWay);
      editor.awaitSaved();
      assertThat(new EditsFile(song).read().orElseThrow().notes()).hasSize(3);
    }
  }

  private Path song(String name, Singer singer) throws IOException {
    return Wavs.write(folder.resolve(name), 16_000, singer.render(16_000));
  }

  /** A plain method, so that these tests do not change with the default one. */
  static Served review(Path song) {
    return new Served("review", song, "--tracker", "yin", "--segmenter", "dp", "--tuning", 440);
  }

  private static String resource(String name) throws Exception {
    return Files.readString(Path.of(EditorPageTest.class.getResource(name).toURI()));
  }
}
