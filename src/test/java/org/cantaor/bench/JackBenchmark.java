package org.cantaor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;

/** Sound in to MIDI out through a real JACK server, beside aubionotes, and what live costs. */
public final class JackBenchmark {
  private static final int SECONDS = Integer.getInteger("cantaor.seconds", 100);
  private static final int RATE_HZ = JackServer.RATE_HZ;
  private static final double LATE_SECONDS = 0.25;
  private static final int MATCHED_SAMPLES = 128;

  private JackBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Singing singing = Singing.of(SECONDS, RATE_HZ);
    try (Launcher launcher = new Launcher()) {
      List<List<double[]>> noteOns;
      try (JackServer jack = new JackServer()) {
        noteOns = perform(launcher, jack, singing);
      }
      System.out.printf(
          "%d s of %s, %d notes, %d frames a period%n",
          SECONDS, Singing.folder(), singing.notes().size(), JackServer.PERIOD_FRAMES);
      report("cantaor", singing, noteOns.get(0));
      report("aubionotes", singing, noteOns.get(1));
      reportAdded(launcher, singing, noteOns.get(0));
    }
  }

  private static List<List<double[]>> perform(Launcher launcher, JackServer jack, Singing singing)
      throws Exception {
    Path log = launcher.folder.resolve("cantaor.log");
    Path collections = launcher.folder.resolve("gc.log");
    ProcessBuilder live =
        jack.client(
            launcher.command(
                "live", "--input", "jack", "--takes", launcher.folder.resolve("takes")));
    live.environment()
        .merge("CANTAOR_JAVA_OPTIONS", " -Xlog:gc:file=" + collections, String::concat);
    long start = System.nanoTime();
    Process cantaor = live.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      Tools.await("cantaor", () -> Files.readString(log).contains("listening to"));
      System.out.printf("ready in %.2f s%n", (System.nanoTime() - start) * 1e-9);
      jack.spawn(launcher.folder.resolve("aubio.log"), "aubionotes", "--jack");
      try (JackRig rig = new JackRig(jack, singing.samples(), "cantaor", "aubio")) {
        jack.connect("player:out", "cantaor:in_1");
        jack.connect("player:out", "cantaor:in_2");
        jack.connect("player:out", "aubio:in_1");
        jack.connect("cantaor:midi_out", "recorder:cantaor");
        jack.connect("aubio:midi_out_1", "recorder:aubio");
        int collectionsBefore = Files.readAllLines(collections).size();
        Duration cpuBefore = cantaor.info().totalCpuDuration().orElseThrow();
        List<List<double[]>> noteOns = rig.playAll();
        Duration cpu = cantaor.info().totalCpuDuration().orElseThrow().minus(cpuBefore);
        System.out.printf(
            "while singing: %.1f %% of a core, %d MB resident at most, %d collections%n",
            cpu.toMillis() / 10.0 / SECONDS,
            PeakMemory.megabytes(cantaor.pid(), "VmHWM"),
            Files.readAllLines(collections).size() - collectionsBefore);
        return noteOns;
      }
    } finally {
      cantaor.destroy();
      cantaor.waitFor();
      Files.readAllLines(log).stream()
          .filter(line -> line.contains("warning"))
          .forEach(System.out::println);
    }
  }

  private static void report(String program, Singing singing, List<double[]> noteOns) {
    double[] delays = singing.delaysOfRight(noteOns, LATE_SECONDS);
    System.out.printf(
        "%-10s delay: median %.1f ms, 99th percentile %.1f ms; right: %.0f %% of its %d note-ons,"
            + " for %.0f %% of the sung notes%n",
        program,
        1000 * StatUtils.percentile(delays, 50),
        1000 * StatUtils.percentile(delays, 99),
        100.0 * delays.length / noteOns.size(),
        noteOns.size(),
        100.0 * delays.length / singing.notes().size());
  }

  /**
   * From the sample that the take gives as a note's {@code sent} to its arrival at the recorder.
   */
  private static void reportAdded(Launcher launcher, Singing singing, List<double[]> arrived)
      throws IOException {
    List<double[]> live = Csv.rows(launcher.take("take.live.csv"));
    float[] taken = Wavs.read(launcher.take("take.wav")).channel(0);
    Histogram micros = new Histogram(3);
    double firstMillis = Double.NaN;
    for (int note = 0; note < arrived.size(); note++) {
      int arrival = (int) Math.round(arrived.get(note)[0] * RATE_HZ);
      int sent = (int) Math.round(live.get(note)[0] * RATE_HZ);
      double added = (double) framesBefore(arrival, singing.samples(), taken, sent) / RATE_HZ;
      micros.recordValue(Math.round(1e6 * added));
      firstMillis = note == 0 ? 1000 * added : firstMillis;
    }
    System.out.printf(
        "added to sent (a period is %.2f ms): first note %.2f ms",
        1000.0 * JackServer.PERIOD_FRAMES / RATE_HZ, firstMillis);
    for (double percentile : new double[] {50, 90, 99, 100}) {
      System.out.printf(
          ", p%.0f %.2f ms", percentile, micros.getValueAtPercentile(percentile) / 1000.0);
    }
    System.out.println();
  }

  /** The take's clock began before the player's, so the sound itself shows where they meet. */
  static int framesBefore(int arrival, float[] played, float[] taken, int sent) {
    int best = 0;
    double bestError = Double.POSITIVE_INFINITY;
    int earliest = Math.max(MATCHED_SAMPLES, arrival - RATE_HZ / 2);
    for (int end = Math.min(arrival, played.length); end >= earliest; end--) {
      double error = 0;
      for (int back = 1; back <= MATCHED_SAMPLES; back++) {
        error += Math.abs(played[end - back] - taken[sent - back]);
      }
      if (error < bestError) {
        bestError = error;
        best = arrival - end;
      }
    }
    return best;
  }
}
