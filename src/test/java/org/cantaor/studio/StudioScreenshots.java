package org.cantaor.studio;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cantaor.fixtures.Accessibility;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.Tools;
import org.cantaor.take.TakeFolder;
import org.cantaor.web.Tab;

/**
 * Pictures of the studio at three sizes, to look at and for the docs. The first recording is the
 * microphone, and the others become takes.
 *
 * <pre>scripts/run-test-class org.cantaor.studio.StudioScreenshots FOLDER en|es RECORDING...</pre>
 */
public final class StudioScreenshots {
  private static final int[][] SIZES = {{1920, 1080}, {1366, 768}, {390, 844}};

  private StudioScreenshots() {}

  public static void main(String[] arguments) {
    Tab.runAndExit(() -> take(Path.of(arguments[0]), arguments[1], arguments));
  }

  private static void take(Path folder, String language, String[] arguments) throws Exception {
    Path home = Files.createTempDirectory("singer");
    StudioRun.remember(home, "input = " + arguments[2]);
    try (JackServer jack = new JackServer();
        StudioRun studio = new StudioRun(home, jack.client("jack_lsp"));
        Tab tab =
            new Tab(
                studio.link + "#takes",
                1366,
                768,
                language.equals("es") ? Accessibility::preferSpanish : page -> {})) {
      Page page = tab.page;
      page.waitForSelector("#no-takes");
      List<String> dropped = List.of(arguments).subList(3, arguments.length);
      page.setInputFiles("#file", dropped.stream().map(Path::of).toArray(Path[]::new));
      Tools.await("the takes", () -> page.locator("#take-list li").count() == dropped.size());
      page.click("#tab-sing");
      page.evaluate("() => document.querySelector('#toasts').replaceChildren()");
      studio.post("/api/demo", Map.of("on", true));
      studio.post("/api/demo", Map.of("on", false));
      studio.post("/api/record", Map.of("on", true));
      Tools.await("singing", () -> studio.live().get("recordedSeconds").getAsDouble() > 11);
      shoot(tab, folder, "sing");
      studio.post("/api/record", Map.of("on", false));
      shoot(tab, folder, "saved");
      for (String dialog : List.of("more", "check", "phone", "doctor")) {
        page.click("#open-" + dialog);
        page.waitForSelector("dialog[open]");
        if (!dialog.equals("more")) {
          page.keyboard().press("Enter");
          page.waitForSelector("#check-done:visible, #qr:visible, #doctor-save:visible");
        }
        shoot(tab, folder, dialog);
        page.keyboard().press("Escape");
      }
      page.click("#tab-takes");
      shoot(tab, folder, "takes");
      page.click("#take-list .export");
      shoot(tab, folder, "export");
    } finally {
      new TakeFolder(home).delete();
    }
  }

  private static void shoot(Tab tab, Path folder, String name) {
    for (int[] size : SIZES) {
      tab.page.setViewportSize(size[0], size[1]);
      tab.awaitFrame();
      Path file = folder.resolve(name + "-" + size[0] + ".png");
      tab.page.screenshot(new Page.ScreenshotOptions().setPath(file));
    }
  }
}
