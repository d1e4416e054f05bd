package org.cantaor.studio;

import java.awt.Desktop;
import java.awt.desktop.AppReopenedListener;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Hands a link to the user's browser, or a folder to their file manager. No shell is involved. */
public final class Launch {
  /** An opener that fails does so at once. One that works may run for as long as the browser. */
  private static final long PATIENCE_MILLIS = 1500;

  private Launch() {}

  /** False if it could not be opened. */
  public static boolean browser(String link) {
    return isWindows() ? run("rundll32", "url.dll,FileProtocolHandler", link) : run(opener(), link);
  }

  /**
   * macOS starts no second process for an application that is running. It sends the first an event,
   * which only AWT can receive.
   */
  public static void whenOpenedAgain(Runnable show) {
    if (opener().equals("open") && System.getProperty("jpackage.app-path") != null) {
      System.setProperty("apple.awt.UIElement", "true"); // Or AWT would put it in the Dock.
      if (Desktop.isDesktopSupported()) {
        Desktop.getDesktop().addAppEventListener((AppReopenedListener) event -> show.run());
      }
    }
  }

  static boolean folder(Path folder) {
    return run(isWindows() ? "explorer" : opener(), folder.toAbsolutePath().toString());
  }

  private static String opener() {
    return System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open";
  }

  private static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  private static boolean run(String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      process.getOutputStream().close();
      // Explorer's status is 1 even when it has worked.
      return isWindows()
          || !process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
          || process.exitValue() == 0;
    } catch (IOException missing) {
      return false;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
