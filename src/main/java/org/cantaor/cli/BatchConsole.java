package org.cantaor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cantaor.batch.BatchObserver;
import picocli.CommandLine;

/** The terminal's view of a batch, in lines that suit a log as well. */
final class BatchConsole implements BatchObserver {
  private static final int STEP_PERCENT = 20;

  private final PrintWriter out;
  private final PrintWriter err;
  private final List<String> suffixes;
  private final Map<Path, Integer> shownPercent = new ConcurrentHashMap<>();

  BatchConsole(CommandLine command, List<String> suffixes) {
    out = command.getOut();
    err = command.getErr();
    this.suffixes = suffixes;
  }

  @Override
  public void separating(Path file, double share) {
    int percent = (int) Math.round(100 * share) / STEP_PERCENT * STEP_PERCENT;
    if (percent > shownPercent.getOrDefault(file, 0)) {
      shownPercent.put(file, percent);
      err.println(Messages.printable("separating " + file + ": " + percent + "%"));
    }
  }

  @Override
  public void done(Path file, String summary, Path stem) {
    String results = String.join(", " + stem.getFileName(), suffixes);
    out.println(Messages.printable(file + ": " + summary + " -> " + stem + results));
  }

  @Override
  public void skipped(Path file) {
    out.println(Messages.printable(file + ": done already"));
  }

  @Override
  public void failed(String line) {
    Messages.print(err, line);
  }

  @Override
  public void warning(String line) {
    Messages.warn(err, line);
  }

  @Override
  public void finished(int files, int total) {
    if (total > 1) {
      err.println("[" + files + "/" + total + "]");
    }
  }
}
