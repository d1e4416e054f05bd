package org.cantaor.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.function.Executable;

/**
 * A page in the Chromium on the PATH, which all tests share. Closing it fails on any script error,
 * and on any request that left this computer.
 */
public final class Tab implements AutoCloseable {
  private static final List<String> FLAGS =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
  private static final double PATIENCE_MILLIS = 90_000;
  private static Browser browser;

  public final Page page;
  private final List<String> faults = new ArrayList<>();

  public Tab(String link) {
    this(link, 1280, 720, page -> {});
  }

  /** {@code prepare} runs before the page loads. */
  public Tab(String link, int width, int height, Consumer<Page> prepare) {
    page = browser().newPage(new Browser.NewPageOptions().setViewportSize(width, height));
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          faults.add("dialog: " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (!request.url().matches("(http://127\\.0\\.0\\.1:|file:|data:|blob:).*")) {
            faults.add("request for " + request.url());
          }
        });
    prepare.accept(page);
    page.navigate(link);
  }

  private static synchronized Browser browser() {
    if (browser == null) {
      Path chromium = Tools.require("chromium");
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser =
          playwright
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium).setArgs(FLAGS));
    }
    return browser;
  }

  /** Waits for an expression to come true. Playwright's own wait needs eval, which is forbidden. */
  public void await(String expression) throws Exception {
    Tools.await(
        expression,
        () -> {
          assertThat(faults).isEmpty();
          return (Boolean) page.evaluate("() => Boolean(" + expression + ")");
        });
  }

  public void awaitText(String selector, String part) throws Exception {
    Tools.await(selector + " to say " + part, () -> page.textContent(selector).contains(part));
  }

  public double number(String expression) {
    return ((Number) page.evaluate("() => " + expression)).doubleValue();
  }

  public List<Integer> wholeNumbers(String expression) {
    return ((List<?>) page.evaluate("() => " + expression))
        .stream().map(number -> ((Number) number).intValue()).toList();
  }

  /** Makes the exports of one of the page's modules global. */
  public Tab expose(String module) {
    page.evaluate("async path => void Object.assign(window, await import(path))", module);
    return this;
  }

  public void awaitFrame() {
    page.evaluate(
        "async () => { for (const _ of [1, 2]) await new Promise(requestAnimationFrame) }");
  }

  /** How many pixels of a canvas meet a condition on r, g, b and a. */
  public int pixels(String canvas, String condition) {
    awaitFrame();
    return (int)
        number(
            """
            {
              const canvas = document.querySelector("%s");
              const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
              let count = 0;
              for (let at = 0; at < data.length; at += 4) {
                const r = data[at], g = data[at + 1], b = data[at + 2], a = data[at + 3];
                count += (%s) ? 1 : 0;
              }
              return count;
            }"""
                .formatted(canvas, condition));
  }

  /** Runs a main method and then ends the JVM, which the browser's driver would keep alive. */
  public static void runAndExit(Executable main) {
    int status = 1;
    try {
      main.execute();
      status = 0;
    } catch (Throwable failure) {
      failure.printStackTrace();
    }
    System.exit(status);
  }

  @Override
  public void close() {
    page.close();
    assertThat(faults).isEmpty();
  }
}
