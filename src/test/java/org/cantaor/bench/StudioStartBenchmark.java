package org.cantaor.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cantaor.fixtures.Cantaor;
import org.cantaor.fixtures.JackServer;
import org.cantaor.studio.StudioRun;
import org.cantaor.web.Tab;

/**
 * From the command to a page that can record, in a browser that is running already; and from a
 * click on Takes to a list of a thousand. Each run is a new process.
 */
public final class StudioStartBenchmark {
  private static final int RUNS = Integer.getInteger("cantaor.runs", 5);
  private static final int TAKES = 1000;

  private StudioStartBenchmark() {}

  public static void main(String[] arguments) {
    Tab.runAndExit(StudioStartBenchmark::measure);
  }

  private static void measure() throws Exception {
    double[][] seconds = new double[3][RUNS];
    try (Launcher launcher = new Launcher();
        JackServer jack = new JackServer()) {
      Path home = launcher.folder;
      StudioRun.remember(home, "input = jack");
      makeTakes(home);
      ProcessBuilder command =
          StudioRun.command(home, jack.client("jack_lsp"))
              .command(launcher.command("studio", "--port", 0, "--no-browser"));
      for (int run = 0; run < RUNS; run++) {
        Tab tab = new Tab("data:,");
        long start = System.nanoTime();
        try (StudioRun studio = new StudioRun(command, home);
            tab) {
          seconds[0][run] = since(start);
          tab.page.navigate(studio.link);
          tab.await("!document.querySelector('#record').disabled");
          tab.awaitText("#route", "Notes go to");
          seconds[1][run] = since(start);
          start = System.nanoTime();
          tab.page.evaluate("() => document.querySelector('#tab-takes').click()");
          tab.awaitText("#takes-count", "1,000 takes");
          tab.awaitFrame();
          seconds[2][run] = since(start);
        }
      }
    }
    report("the link is printed", seconds[0]);
    report("the page can record, and notes go to the port", seconds[1]);
    report("1,000 takes are listed", seconds[2]);
  }

  /** Each is the demo, under a name of its own. */
  private static void makeTakes(Path home) throws Exception {
    Path sample = home.resolve("sample");
    new ProcessBuilder(Cantaor.command("live", "--input", "-", "--midi", "none", "--takes", sample))
        .redirectInput(Path.of("demo/solea.wav").toFile())
        .start()
        .waitFor();
    DateTimeFormatter named = DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss");
    for (int take = 0; take < TAKES; take++) {
      String name = named.format(LocalDateTime.of(2025, 1, 1, 20, 0).plusHours(7L * take));
      Path folder = Files.createDirectories(StudioRun.takes(home).resolve(name));
      Files.writeString(folder.resolve("take.label"), "version=1\nname=Take " + take);
      try (Stream<Path> files = Files.walk(sample)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.createLink(folder.resolve(file.getFileName()), file);
        }
      }
    }
  }

  private static double since(long startNanos) {
    return (System.nanoTime() - startNanos) * 1e-9;
  }

  private static void report(String what, double[] seconds) {
    Arrays.sort(seconds);
    System.out.printf(
        "%s: median %.2f s, longest %.2f s of %d runs%n",
        what, seconds[RUNS / 2], seconds[RUNS - 1], RUNS);
  }
}
