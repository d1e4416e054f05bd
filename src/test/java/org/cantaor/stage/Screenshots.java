package org.cantaor.stage;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.editor.EditorTab;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.music.Scale;
import org.cantaor.notes.NoteSettings;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;

/** Takes the pictures in the docs from the demo performance. Its argument is their folder. */
public final class Screenshots {
  /** In the melisma of the last line, with a note sounding. */
  private static final double MOMENT_SECONDS = 20.5;

  private final Path folder;

  private Screenshots(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    Screenshots shots = new Screenshots(Files.createDirectories(Path.of(arguments[0])));
    Path scratch = Files.createTempDirectory("cantaor-screenshots");
    Path recording = Files.copy(Show.DEMO, scratch.resolve("solea.wav"));
    Tab.runAndExit(
        () -> {
          shots.stage();
          shots.editor(recording);
          shots.report(recording);
        });
  }

  private void stage() throws Exception {
    try (Show show = new Show()) {
      show.change(NoteSettings.DEFAULT.withScale(Scale.parse("E flamenco")));
      show.cue(Show.DEMO, show.feed()).sing(MOMENT_SECONDS);
      String link = show.stage.link();
      performer(link, "stage.png", 1366, 768);
      performer(link, "stage-phone.png", 390, 780);
      for (String look : new String[] {"ember", "aurora", "rosette"}) {
        try (Tab tab = new Tab(link + "audience?look=" + look, 1280, 720, page -> {})) {
          tab.expose("/stage/audience.js").await("feed.performance.now > 1");
          save(tab, "audience-" + look + ".jpg");
        }
      }
    }
  }

  private void performer(String link, String name, int width, int height) throws Exception {
    try (Tab tab = new Tab(link, width, height, page -> {})) {
      tab.awaitText("#mode option:checked", "flamenco");
      save(tab, name);
    }
  }

  private void editor(Path recording) throws Exception {
    try (Served review = new Served("review", recording);
        EditorTab editor = new EditorTab(review.link(), 1366, 768)) {
      editor.tab.page.evaluate("() => editor.session.select([editor.session.sheet.notes[3]])");
      editor.tab.page.keyboard().press("2");
      editor.awaitScore();
      editor.tab.await("!editor.scene.tiles.loading");
      save(editor.tab, "editor.jpg");
    }
  }

  /** The baseline makes more kinds of mistake to show than the default does. */
  private void report(Path recording) throws Exception {
    Path scratch = recording.getParent();
    Path report = scratch.resolve("report.html");
    Cantaor.run(
        "transcribe",
        recording,
        "--tracker",
        "melodia",
        "--segmenter",
        "baseline",
        "--out-dir",
        scratch);
    Path reference = Show.DEMO.resolveSibling("solea.ref-notes.csv");
    Cantaor.run("evaluate", reference, scratch.resolve("solea.notes.csv"), "--report", report);
    try (Tab tab = new Tab(report.toUri().toString(), 1366, 835, page -> {})) {
      save(tab, "report.png");
    }
  }

  private void save(Tab tab, String name) {
    tab.page.waitForTimeout(600); // For the range and the colours to come to rest.
    Page.ScreenshotOptions options = new Page.ScreenshotOptions().setPath(folder.resolve(name));
    tab.page.screenshot(name.endsWith(".jpg") ? options.setQuality(85) : options);
  }
}
