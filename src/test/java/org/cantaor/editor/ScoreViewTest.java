package org.cantaor.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Tools;
import org.cantaor.take.EditsFile;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreViewTest {
  private static final int[] TUNE = {57, 58, 61, 62, 64, 62, 61, 58};
  private static final String BAR_LINE = "r > 100 && r < 125 && g > 80 && g < 105 && b < 70";

  @TempDir Path folder;

  @Test
  void theScoreFollowsEditsAndPlaybackAndAClickSelectsItsNote() throws Exception {
    try (Served review = EditorPageTest.review(tune(16, "song.wav"));
        EditorTab editor = new EditorTab(review.link())) {
      Page page = editor.tab.page;
      editor.press("2");
      editor.awaitScore();
      BoundingBox head = page.locator("#n5 .notehead").boundingBox();
      page.mouse().click(head.x + head.width / 2, head.y + head.height / 2);
      assertThat(editor.selected()).containsExactly(5);
      page.waitForSelector("#n5.selected");

      double step = headHeight(page, 5) - headHeight(page, 4);
      editor.press("Shift+ArrowUp");
      editor.awaitScore();
      assertThat(step).as("D lies below E").isPositive();
      assertThat(headHeight(page, 5) - headHeight(page, 4)).isCloseTo(-6 * step, within(step / 2));

      editor.press("l", "Space");
      page.waitForSelector("#n5.sounding");
      editor.press("Shift+Space", "Control+a", "Delete");
      editor.tab.awaitText("#score-status", "There are no notes to write.");
      editor.awaitSaved();
    }
  }

  @Test
  void wordsBarLinesAndAnExactTempoAreSetByHandAndNothingStaleIsShown() throws Exception {
    Path song = tune(16, "song.wav");
    try (Served review = EditorPageTest.review(song);
        EditorTab editor = new EditorTab(review.link())) {
      Page page = editor.tab.page;
      editor.press("2");
      editor.awaitScore();
      page.fill("#tempo", "108");
      editor.press("Enter");
      choose(editor, "#key-mode", "major");
      page.selectOption("#key-tonic", new SelectOption().setLabel("G♭"));
      editor.select(4);
      editor.press("y");
      page.fill("#lyrics", "[0:00.5]pena <mía>");
      editor.press("Tab");
      editor.awaitScore();
      page.fill("#syllable", "ay");
      editor.press("Enter", "Escape");
      editor.awaitScore();
      editor.press("Alt+.");
      editor.awaitScore();
      assertThat(page.textContent("#n5")).contains("ay");
      editor.press("s");
      assertThat(editor.export("musicxml", folder))
          .content()
          .contains(
              "<fifths>-6</fifths>", "<per-minute>108</per-minute>", "<text>pe</text>", "n16");

      double bar = editor.tab.number("editor.score.reading.barLines[2].seconds");
      double top =
          page.locator("#roll").boundingBox().y + editor.tab.number("editor.scene.view.top");
      page.mouse().move(editor.x(bar), top + 8);
      page.mouse().down();
      page.mouse().move(editor.x(bar + 0.3), top + 8);
      page.mouse().up();
      editor.awaitScore();
      assertThat(barLines(editor.tab)).contains(10 * (int) Math.round(10 * (bar + 0.3)));

      page.route("**/api/score", Route::abort);
      editor.press("ArrowRight", "ArrowUp");
      editor.tab.awaitText("#score-status", "does not answer");
      assertThat(page.locator("#staves svg").count()).isZero();
      page.unroute("**/api/score");
      page.waitForSelector("#n5");

      editor.press("Escape", "Home", "Space");
      editor.select(1);
      editor.press("l");
      editor.tab.await("editor.player.spans[0]?.until === editor.session.selected[0].offset");
      editor.awaitSaved();
    }
  }

  @Test
  void tapsWhileTheRecordingPlaysBecomeItsBeats() throws Exception {
    try (Served review = EditorPageTest.review(tune(16, "song.wav"));
        EditorTab editor = new EditorTab(review.link())) {
      editor.press("Space");
      editor.tab.await("editor.player.playing");
      // The place of the sound is set by the test, so that a busy machine taps in time.
      editor.tab.page.evaluate(
          """
          () => [0.5, 1.1, 1.7, 2.3, 2.9, 3.5, 4.1].forEach((value, at) => {
            Object.defineProperty(editor.player, "position", { value, configurable: true });
            const shiftKey = at % 3 === 0;
            const key = { key: shiftKey ? "B" : "b", code: "KeyB", shiftKey, bubbles: true };
            document.body.dispatchEvent(new KeyboardEvent("keydown", key));
            delete editor.player.position;
          })""");
      editor.tab.await("editor.score.chosen.beats?.startsWith('0.500 1')");
      editor.awaitScore();
      assertThat(barLines(editor.tab)).contains(50, 230, 410);
      assertThat(editor.export("musicxml", folder)).content().contains("<beats>3</beats>");
    }
  }

  @Test
  void keyMetreTempoAndFirstBeatAreObeyedSavedAndExported() throws Exception {
    Path song = tune(24, "song.wav");
    try (Served review = EditorPageTest.review(song);
        EditorTab editor = new EditorTab(review.link())) {
      Tab tab = editor.tab;
      editor.press("2");
      editor.awaitScore();
      tab.page.fill("#tempo", "120");
      editor.press("Enter");
      choose(editor, "#metre", "3/4");
      choose(editor, "#key-mode", "flamenco");
      choose(editor, "#key-tonic", "A");
      editor.select(1);
      tab.page.click("#downbeat");
      editor.awaitSaved();
      editor.reload();
      assertThat(barLines(tab)).containsSequence(100, 250, 400);
      assertThat(tab.pixels("#roll", BAR_LINE)).as("bar lines on the roll").isGreaterThan(800);
      assertThat(editor.export("musicxml", folder))
          .content()
          .contains("<fifths>-1</fifths>", "<beats>3</beats>", "<per-minute>120</per-minute>");
      MidiEvents midi = MidiEvents.of(editor.export("mid", folder));
      assertThat(midi.ofKind("Key_signature").get(0)[3]).isEqualTo("-1");
      assertThat(midi.ofKind("Time_signature")).last().matches(row -> row[3].equals("3"));

      editor.press("h");
      editor.awaitScore();
      assertThat(tab.page.inputValue("#tempo")).isEqualTo("60");
      assertThat(barLines(tab)).containsSequence(100, 400, 700);
      editor.press("Shift+H");
      editor.awaitScore();
      assertThat(tab.page.inputValue("#tempo")).isEqualTo("120");

      editor.press("g");
      editor.awaitScore();
      assertThat(editor.export("musicxml", folder)).content().contains("senza-misura");
      assertThat(tab.page.inputValue("#metre")).isEqualTo("free");

      // Taps a second apart, by a clock that the test turns.
      tab.page.evaluate("() => { let now = 0; performance.now = () => (now += 1000) }");
      tab.page.evaluate("() => { for (const _ of [1, 2, 3, 4]) tap.click() }");
      tab.await("editor.session.sheet.score.tempo === '~60'");
      editor.awaitSaved();
      assertThat(new EditsFile(song).read().orElseThrow().score())
          .isEqualTo(
              Map.of("key", "A flamenco", "metre", "3/4", "tempo", "~60", "first-downbeat", "1"));
      editor.press("Alt+ArrowUp", "Alt+ArrowUp");
      tab.await("editor.session.sheet.score.key === 'B flamenco'");
      tab.page.click("#automatic");
      editor.awaitSaved();
      assertThat(new EditsFile(song).read().orElseThrow().score()).isEmpty();

      editor.select(12);
      editor.press("Shift+Y", "y");
      tab.page.fill("#song-title", "<Tangos>");
      editor.press("Enter", "Escape");
      choose(editor, "#metre", "9/8");
      assertThat(tab.page.textContent("#staves")).contains("Song 1", "<Tangos>");
      editor.select(0);
      tab.await("metre.value !== '9/8'");
      editor.awaitSaved();
      assertThat(new EditsFile(song).read().orElseThrow().score())
          .isEqualTo(Map.of("title@6.5", "<Tangos>", "metre@6.5", "9/8"));
    }
  }

  @Test
  void thePageSpellsANoteAsTheExportsDo() throws Exception {
    try (Served review = new Served("review", tune(8, "song.wav"), "--scale", "A flamenco");
        EditorTab editor = new EditorTab(review.link())) {
      editor.press("2");
      assertSpelling(editor, "B♭3", "C♯4");
      choose(editor, "#key-tonic", "F♯");
      assertSpelling(editor, "A♯3", "C♯4");
      choose(editor, "#key-tonic", "F");
      assertSpelling(editor, "B♭3", "D♭4");
      editor.awaitSaved();
    }
  }

  @Test
  void aLongScoreIsShownInPartsAndPrintedWholeWithItsTitleAsText() throws Exception {
    String title = "<img src=x> & Soleá";
    Path song = tune(640, title + ".wav");
    try (Served review = new Served("review", song, "--tempo", "~120", "--scale", "A flamenco");
        EditorTab editor = new EditorTab(review.link())) {
      Page page = editor.tab.page;
      editor.press("2");
      editor.awaitScore();
      assertThat(page.textContent("#part")).isEqualTo("Part 1 of 2");
      int inFirstPart = page.locator("#staves .note").count();
      page.click("#later-part");
      editor.awaitScore();
      assertThat(editor.selected()).containsExactly(inFirstPart);
      assertThat(page.locator("#staves .note").count()).isEqualTo(640 - inFirstPart);
      assertThat(page.locator("#staves .system").first().locator(".keyAccid").count()).isOne();

      double secondsOnRoll = editor.tab.number("editor.scene.view.seconds");
      editor.press("Control+p");
      page.waitForSelector("#pages .note");
      assertThat(page.locator("#pages .note").count()).isEqualTo(640);
      assertThat(page.locator("img").count()).isZero();
      assertThat(page.isVisible("#views")).isFalse();
      int pages = page.locator("#pages > svg").count();
      assertThat(pages).isGreaterThan(1);
      for (String paper : List.of("A4", "Letter")) {
        String pdf = Files.write(folder.resolve("score.pdf"), pdfOf(page, paper)).toString();
        assertThat(Tools.run("pdfinfo", pdf)).containsPattern("Pages: +" + pages + "\n");
        assertThat(Tools.run("pdftotext", pdf, "-"))
            .contains(title)
            .doesNotContainIgnoringCase("print", "tempo");
      }
      page.evaluate("() => pages.replaceChildren()"); // Thousands of shapes, with nothing to check.
      Accessibility.assertNoSeriousFinding(page);
      editor.press("Escape");
      editor.tab.awaitFrame();
      assertThat(page.isVisible("#score")).isTrue();
      assertThat(editor.tab.number("editor.scene.view.seconds")).isEqualTo(secondsOnRoll);
    }
  }

  /** Quarter notes at 120 from 0.5 s. */
  private Path tune(int notes, String name) throws IOException {
    Written tune = new Written().rest(0.5);
    for (int at = 0; at < notes; at++) {
      tune.note(TUNE[at % TUNE.length], 0.5);
    }
    return tune.rest(0.5).silentlyTo(folder.resolve(name));
  }

  private void assertSpelling(EditorTab editor, String second, String third) throws Exception {
    editor.awaitScore();
    List<String> labels = Files.readAllLines(editor.export("audacity", folder));
    for (int note = 1; note <= 2; note++) {
      String name = note == 1 ? second : third;
      editor.select(note);
      editor.tab.awaitText("#lit-note", name);
      assertThat(labels.get(note)).endsWith(name.replace('♭', 'b').replace('♯', '#'));
    }
  }

  private static void choose(EditorTab editor, String menu, String label) throws Exception {
    editor.awaitScore();
    editor.tab.page.selectOption(menu, new SelectOption().setLabel(label));
    editor.awaitScore();
  }

  /** In hundredths of a second, to the nearest tenth: a bar line follows the singer. */
  private static List<Integer> barLines(Tab tab) {
    return tab.wholeNumbers(
        "editor.score.reading.barLines.map(({ seconds }) => 10 * Math.round(10 * seconds))");
  }

  private static double headHeight(Page page, int note) {
    return page.locator("#n" + note + " .notehead").boundingBox().y;
  }

  private static byte[] pdfOf(Page page, String paper) {
    return page.pdf(new Page.PdfOptions().setFormat(paper));
  }
}
