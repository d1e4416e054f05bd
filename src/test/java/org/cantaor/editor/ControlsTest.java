package org.cantaor.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.Csv;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's tools, by keyboard, on a phone and in Spanish. */
class ControlsTest {
  private static final String OFF_SCREEN =
      """
      () => [...document.querySelectorAll("button, select, input, a, output, #saving, canvas")]
        .filter((part) => part.checkVisibility())
        .filter((part) => {
          const { left, right, top, bottom } = part.getBoundingClientRect();
          return left < 0 || top < 0 || right > innerWidth + 0.5 || bottom > innerHeight + 0.5;
        })
        .map(({ id }) => id)""";

  @TempDir Path folder;

  @Test
  void spacePausesAndGoesOnAndStopGoesBack() throws Exception {
    try (Served review = EditorPageTest.review(song());
        EditorTab editor = new EditorTab(review.link())) {
      Tab tab = editor.tab;
      editor.press("ArrowRight", "Space");
      tab.await("editor.player.position > 0.8");
      editor.press("Space");
      double paused = tab.number("editor.player.position");
      assertThat(paused).isGreaterThan(0.8);
      assertThat(tab.page.evaluate("() => editor.player.clock.paused")).isEqualTo(true);
      editor.press("Space");
      assertThat(tab.number("editor.player.clock.currentTime")).isGreaterThan(paused - 0.01);
      editor.press("Shift+Space");
      assertThat(tab.number("editor.player.position")).isEqualTo(0.5);
    }
  }

  @Test
  void shiftAndTheArrowsGrowAndShrinkASelectionAndEscapeLeavesAnyControl() throws Exception {
    try (Served review = EditorPageTest.review(song());
        EditorTab editor = new EditorTab(review.link())) {
      editor.press("ArrowRight", "ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight");
      assertThat(editor.selected()).containsExactly(1, 2, 3);
      editor.press("Shift+ArrowLeft");
      assertThat(editor.selected()).containsExactly(1, 2);
      editor.press("Shift+ArrowLeft", "Shift+ArrowLeft");
      assertThat(editor.selected()).containsExactly(0, 1);
      editor.press("Shift+ArrowRight");
      assertThat(editor.selected()).containsExactly(1);

      editor.press("2");
      for (String control : List.of("#speed", "#hear", "#metre", "#tempo")) {
        editor.select(0);
        editor.tab.page.focus(control);
        editor.press("Escape", "ArrowRight");
        assertThat(editor.selected()).as(control).containsExactly(1);
      }
      assertThat(editor.tab.page.inputValue("#speed")).isEqualTo("1");
    }
  }

  @Test
  void settingsAreRememberedAndAScaleKeepsItsName() throws Exception {
    try (Served review = new Served("review", song(), "--scale", "A phrygian");
        EditorTab editor = new EditorTab(review.link())) {
      Page page = editor.tab.page;
      assertThat(scaleOnShow(page)).isEqualTo("A phrygian");
      page.selectOption("#speed", "0.5");
      page.selectOption("#hear", "audio");
      page.click("#show-settings");
      page.selectOption("#tracker", "yin");
      page.fill("#shortest", "80");
      page.selectOption("#tonic", "G");
      page.selectOption("#mode", new SelectOption().setLabel("dorian"));
      editor.reload();
      assertThat(scaleOnShow(page)).as("the same notes as A phrygian").isEqualTo("G dorian");
      assertThat(List.of("#speed", "#hear", "#tracker", "#shortest").stream().map(page::inputValue))
          .containsExactly("0.5", "audio", "yin", "80");
      assertThat(editor.tab.number("editor.player.clock.playbackRate")).isEqualTo(0.5);
    }
  }

  @Test
  void aSelectionIsExportedFromItsStartByDownloadOrByDragging() throws Exception {
    song();
    for (String name : List.of("song.wav", "song.wav.edits.json")) {
      Files.move(folder.resolve(name), folder.resolve("Soleá: " + name));
    }
    try (Shelved shelf = new Shelved(folder);
        EditorTab editor = new EditorTab(shelf.link("song.wav"))) {
      Page page = editor.tab.page;
      editor.press("ArrowRight", "ArrowRight", "Shift+ArrowRight");
      chooseTheSelection(page);
      Path table = editor.export("notes", folder);
      assertThat(Csv.keys(table)).containsExactly(58, 60);
      assertThat(Csv.rows(table).get(1)[0]).isCloseTo(1, within(1e-6));
      chooseTheSelection(page);
      Path downloaded = editor.export("mid", folder);
      assertThat(MidiEvents.of(downloaded).ticks()).containsExactly(0, 1920);

      chooseTheSelection(page);
      page.waitForSelector("#export-mid[draggable=true]");
      page.evaluate(
          """
          () => {
            addEventListener("dragstart", ({ dataTransfer }) => {
              const [file] = dataTransfer.files;
              window.dragged = { file, link: dataTransfer.getData("DownloadURL") };
            });
          }""");
      page.dragAndDrop("#export-mid", "#name");
      assertThat((String) page.evaluate("() => dragged.link"))
          .matches("audio/midi:Soleá- song 0\\.01-0\\.03\\.mid:blob:http://127.*");
      List<?> bytes =
          (List<?>)
              page.evaluate("async () => [...new Int8Array(await dragged.file.arrayBuffer())]");
      assertThat(bytes).hasToString(Arrays.toString(Files.readAllBytes(downloaded)));

      page.check("#export-all");
      assertThat(Csv.keys(editor.export("notes", folder))).containsExactly(57, 58, 60, 62);
      assertThat(page.getAttribute("#back", "href")).isEqualTo(shelf.http.link() + "#takes");
    }
  }

  @Test
  void everyToolAndTheStatusFitAPhoneEitherWayUpAndTwoFingersZoom() throws Exception {
    song();
    try (Shelved shelf = new Shelved(folder);
        EditorTab editor = new EditorTab(shelf.link("song.wav"), 360, 740)) {
      Page page = editor.tab.page;
      double seconds = editor.tab.number("editor.scene.view.seconds");
      CDPSession fingers = page.context().newCDPSession(page);
      touch(fingers, "touchStart", "{x: 160, y: 300}, {x: 240, y: 300}");
      touch(fingers, "touchMove", "{x: 120, y: 300}, {x: 280, y: 300}");
      touch(fingers, "touchEnd", "");
      editor.tab.await("Math.abs(editor.scene.view.seconds - " + seconds / 2 + ") < 0.01");

      editor.press("Home", "ArrowRight", "ArrowUp");
      editor.awaitSaved();
      for (int[] size : new int[][] {{360, 740}, {740, 360}, {844, 390}, {768, 1024}}) {
        page.setViewportSize(size[0], size[1]);
        for (String layout : List.of("1", "2")) {
          editor.press(layout);
          editor.tab.awaitFrame();
          assertThat((List<?>) page.evaluate(OFF_SCREEN)).as("at " + size[0]).isEmpty();
          assertThat(page.isVisible("#saving") && page.isVisible("#selection")).isTrue();
          assertThat(page.locator("#roll").boundingBox().height).isGreaterThan(150);
        }
      }
    }
  }

  @Test
  void everyPartIsInSpanishAndHasNoSeriousFinding() throws Exception {
    song();
    try (Shelved shelf = new Shelved(folder);
        EditorTab editor =
            new EditorTab(
                new Tab(shelf.link("song.wav"), 1366, 768, Accessibility::preferSpanish))) {
      Page page = editor.tab.page;
      editor.press("2", "ArrowRight", "ArrowUp");
      editor.tab.awaitText("#saving", "Guardado");
      editor.awaitScore();
      page.focus("#split");
      editor.tab.awaitText(".tooltip", "Partir la nota en dosS");
      Accessibility.assertNoSeriousFinding(page);
      for (String opener : List.of("#show-repairs", "#show-settings", "#export", "#show-help")) {
        page.focus(opener);
        editor.press("Enter");
        page.waitForSelector(".menu:popover-open, dialog[open]");
        Accessibility.assertNoSeriousFinding(page);
        editor.press("Escape");
      }
      editor.select(0);
      editor.press("t");
      page.waitForSelector("#question[open]");
      Accessibility.assertNoSeriousFinding(page);
      Accessibility.assertAllInSpanish(page);
      assertThat(page.textContent("#selection")).startsWith("Si♭3, cantada a −90 cents");
    }
  }

  /** Notes start at 0.5, 1.5, 2.5 and 3.5 s. */
  private Path song() throws IOException {
    Written line = new Written().rest(0.5);
    for (int key : new int[] {57, 58, 60, 62}) {
      line.note(key, 0.7).rest(0.3);
    }
    return line.rest(20).silentlyTo(folder.resolve("song.wav"));
  }

  private static Object scaleOnShow(Page page) {
    return page.evaluate("() => [tonic, mode].map(menu => menu.selectedOptions[0].text).join(' ')");
  }

  private static void touch(CDPSession fingers, String kind, String points) {
    JsonObject event =
        JsonParser.parseString("{type: %s, touchPoints: [%s]}".formatted(kind, points))
            .getAsJsonObject();
    fingers.send("Input.dispatchTouchEvent", event);
  }

  private static void chooseTheSelection(Page page) {
    page.click("#export");
    assertThat(page.isChecked("#export-all")).isTrue();
    page.check("#export-selection");
  }
}
