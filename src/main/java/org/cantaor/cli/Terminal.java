package org.cantaor.cli;

import java.io.PrintWriter;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import picocli.CommandLine;

/**
 * Lines from any thread, above one line that is redrawn in place. Only {@link #show} prints, so a
 * terminal that is paused holds up nobody else.
 */
final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private String shown = "";

  Terminal(CommandLine command) {
    out = command.getOut();
    err = command.getErr();
  }

  /** Whether stderr is a terminal. Java cannot tell for stderr alone, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // Its successor, isTerminal, needs Java 22.
  static boolean isInteractive() {
    String told = System.getProperty("cantaor.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  void inform(String message) {
    waiting.add(() -> Messages.print(err, message));
  }

  void warn(String message) {
    waiting.add(() -> Messages.warn(err, message));
  }

  void result(String line) {
    waiting.add(() -> out.println(Messages.printable(line)));
  }

  /** Prints what waits, and in a terminal the status. An empty status leaves no line behind. */
  synchronized void show(String status) {
    if (!waiting.isEmpty()) {
      draw("");
      for (Runnable line = waiting.poll(); line != null; line = waiting.poll()) {
        line.run();
      }
      out.flush();
    }
    draw(isInteractive() ? status : "");
  }

  private void draw(String status) {
    if (!status.equals(shown)) {
      String cover = " ".repeat(Math.max(0, shown.length() - status.length()));
      err.print("\r" + status + cover + (status.isEmpty() ? "\r" : ""));
      err.flush();
      shown = status;
    }
  }
}
