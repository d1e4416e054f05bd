package org.cantaor.editor;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Mouse;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.fixtures.Tools;
import org.cantaor.web.Tab;

/** The editor in a browser, handled by times and keys instead of pixels. */
public final class EditorTab implements AutoCloseable {
  private static final String CANVAS = "document.querySelector('#roll').getBoundingClientRect()";

  public final Tab tab;

  EditorTab(String link) throws Exception {
    this(link, 1280, 720);
  }

  public EditorTab(String link, int width, int height) throws Exception {
    this(new Tab(link, width, height, page -> {}));
  }

  /** Of a tab that is on the editor's page. */
  public EditorTab(Tab tab) throws Exception {
    this.tab = tab;
    attach();
  }

  void reload() throws Exception {
    tab.page.reload();
    attach();
  }

  private void attach() throws Exception {
    tab.expose("/editor/main.js");
    tab.page.evaluate("async () => void (window.editor = await opened)");
    tab.await("!editor.work.busy");
    awaitScore();
  }

  /** Until key and bars, and the score if it is on show, are those of the notes as they now are. */
  public void awaitScore() throws Exception {
    // Reading, engraving, and engraving for a new width each begin a frame after the last ended.
    String idle =
        """
        async () => {
          for (let frame = 0; frame < 4; frame++) {
            await new Promise(requestAnimationFrame);
            if (editor.score.busy || editor.scoreView.busy) return false;
          }
          return true;
        }""";
    Tools.await("the score", () -> (Boolean) tab.page.evaluate(idle));
  }

  List<Integer> selected() {
    return tab.wholeNumbers(
        "editor.session.selected.map(note => editor.session.sheet.notes.indexOf(note))");
  }

  /** Every field of every note. */
  String notes() {
    return (String) tab.page.evaluate("() => JSON.stringify(editor.session.sheet.notes)");
  }

  double pitch(int note) {
    return tab.number("editor.session.sheet.notes[" + note + "].pitch");
  }

  void select(int note) {
    tab.page.evaluate("at => editor.session.select([editor.session.sheet.notes[at]])", note);
  }

  void repeat(int times, String key) {
    for (int time = 0; time < times; time++) {
      press(key);
    }
  }

  /** Presses a key that sets the server to work, and answers the question that it raises. */
  void work(String key, String answer) throws Exception {
    press(key);
    tab.page.click("#question >> text=" + answer);
    tab.await("!editor.work.busy");
  }

  public List<Integer> keys() {
    return tab.wholeNumbers("editor.session.sheet.notes.map(note => note.key)");
  }

  public double onset(int note) {
    return tab.number("editor.session.sheet.notes[" + note + "].onset");
  }

  public double offset(int note) {
    return tab.number("editor.session.sheet.notes[" + note + "].offset");
  }

  double curveAt(double time) {
    return tab.number("editor.session.sheet.curve[" + Math.round(100 * time) + "]");
  }

  void doubleClick(double time, double key) {
    tab.page.mouse().dblclick(x(time), y(key));
  }

  public void drag(double time, double key, double toTime, double toKey) {
    Mouse mouse = tab.page.mouse();
    mouse.move(x(time), y(key));
    mouse.down();
    mouse.move(x(toTime), y(toKey), new Mouse.MoveOptions().setSteps(2));
    mouse.up();
  }

  /** Drags along the top of the piano roll, where no note is. */
  void selectRange(double from, double until) {
    double top = tab.number("editor.scene.view.high") - 0.5;
    drag(from, top, until, top);
  }

  void press(String... keys) {
    for (String key : keys) {
      tab.page.keyboard().press(key);
    }
  }

  /** Presses a key that sets the server to work, and waits for the result. */
  void work(String key) throws Exception {
    press(key);
    tab.await("!editor.work.busy");
  }

  public void awaitSaved() throws Exception {
    tab.awaitText("#saving", "Saved");
  }

  public Path export(String format, Path folder) {
    if (!tab.page.isVisible("#exports")) {
      tab.page.click("#export");
    }
    Download download = tab.page.waitForDownload(() -> tab.page.click("#export-" + format));
    Path file = folder.resolve(download.suggestedFilename());
    download.saveAs(file);
    return file;
  }

  double x(double time) {
    return tab.number(CANVAS + ".left + editor.scene.view.x(" + time + ")");
  }

  double y(double key) {
    return tab.number(CANVAS + ".top + editor.scene.view.y(" + key + ")");
  }

  @Override
  public void close() {
    tab.close();
  }
}
