package org.cantaor.editor;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Mouse;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.web.Tab;

/** The editor in a browser, handled by times and keys instead of pixels. */
public final class EditorTab implements AutoCloseable {
  private static final String CANVAS = "document.querySelector('#roll').getBoundingClientRect()";

  public final Tab tab;

  EditorTab(String link) throws Exception {
    this(link, 1280, 720);
  }

  public EditorTab(String link, int width, int height) throws Exception {
    tab = new Tab(link, width, height, page -> {});
    tab.expose("/editor/main.js");
    tab.page.evaluate("async () => void (window.editor = await opened)");
    tab.await("!editor.work.busy");
    tab.awaitFrame();
  }

  List<Integer> keys() {
    return tab.wholeNumbers("editor.session.sheet.notes.map(note => note.key)");
  }

  double onset(int note) {
    return tab.number("editor.session.sheet.notes[" + note + "].onset");
  }

  double offset(int note) {
    return tab.number("editor.session.sheet.notes[" + note + "].offset");
  }

  double curveAt(double time) {
    return tab.number("editor.session.sheet.curve[" + Math.round(100 * time) + "]");
  }

  void doubleClick(double time, double key) {
    tab.page.mouse().dblclick(x(time), y(key));
  }

  void drag(double time, double key, double toTime, double toKey) {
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

  void awaitSaved() throws Exception {
    tab.awaitText("#saving", "Saved");
  }

  Path export(String format, Path folder) {
    tab.page.click("#export");
    Download download = tab.page.waitForDownload(() -> tab.page.click("#export-" + format));
    Path file = folder.resolve(download.suggestedFilename());
    download.saveAs(file);
    return file;
  }

  double x(double time) {
    return tab.number(CANVAS + ".left + editor.scene.view.x(" + time + ")");
  }

  private double y(double key) {
    return tab.number(CANVAS + ".top + editor.scene.view.y(" + key + ")");
  }

  @Override
  public void close() {
    tab.close();
  }
}
