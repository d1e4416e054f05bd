package org.cantaor.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.studio.StudioRun;

/**
 * What the studio adds to a note's way, beside {@code live}: the wall-clock time from the sample
 * that decided a note entering JACK to the note-on leaving it. The studio records a take and feeds
 * a page meanwhile, and does {@link StudioChores} without a pause.
 */
public final class StudioDelayBenchmark {
  private static final int NOTES = Integer.getInteger("cantaor.notes", 1100);
  private static final int RATE_HZ = JackServer.RATE_HZ;
  private static final int POLL_MILLIS = 250;

  private final Launcher launcher;
  private final JackServer jack;
  private final float[] samples = quickNotes();
  private volatile boolean playing;

  private record Played(JackRig rig, List<double[]> noteOns) {}

  interface Chore {
    void run() throws Exception;
  }

  private StudioDelayBenchmark(Launcher launcher, JackServer jack) {
    this.launcher = launcher;
    this.jack = jack;
  }

  public static void main(String[] arguments) throws Exception {
    try (Launcher launcher = new Launcher();
        JackServer jack = new JackServer()) {
      StudioDelayBenchmark benchmark = new StudioDelayBenchmark(launcher, jack);
      double live = report("live", benchmark.live(), Double.NaN);
      report("studio, at work", benchmark.studio(), live);
    }
  }

  private static float[] quickNotes() {
    Random random = new Random(1);
    Singer singer = new Singer().rest(0.3).vibrato(15, 6);
    for (int note = 0; note < NOTES; note++) {
      singer.note(57 + 5 * (note % 2) + random.nextInt(3), random.nextDouble(0.12, 0.16));
    }
    return singer.rest(0.3).render(RATE_HZ);
  }

  private static double report(String name, double[] millis, double liveMillis) {
    double late = StatUtils.percentile(millis, 99);
    System.out.printf(
        "%s, %d notes: median %.2f ms, 99th percentile %.2f ms, longest %.2f ms%s%n",
        name,
        millis.length,
        StatUtils.percentile(millis, 50),
        late,
        StatUtils.max(millis),
        Double.isNaN(liveMillis) ? "" : "; adds %+.2f ms at the 99th".formatted(late - liveMillis));
    return late;
  }

  private double[] live() throws Exception {
    Path log = launcher.folder.resolve("live.log");
    Path takes = launcher.folder.resolve("takes");
    Process live = jack.spawn(log, launcher.command("live", "--input", "jack", "--takes", takes));
    Tools.await("live", () -> Files.readString(log).contains("listening to"));
    Played played = play();
    live.destroy();
    live.waitFor();
    return delaysMillis(played, launcher.take("take.wav").getParent());
  }

  private double[] studio() throws Exception {
    Path home = Files.createTempDirectory(launcher.folder, "home");
    StudioRun.remember(home, "input = jack");
    ProcessBuilder command =
        StudioRun.command(home, jack.client("jack_lsp"))
            .command(launcher.command("studio", "--port", 0, "--no-browser"));
    StudioChores chores =
        new StudioChores(
            StudioRun.takes(home), Wavs.write(home.resolve("a.wav"), RATE_HZ, samples));
    ExecutorService page = Executors.newCachedThreadPool();
    try (StudioRun studio = new StudioRun(command, home);
        var feed = studio.http.send("GET /api/feed", "")) {
      studio.awaitState("input", "LISTENING");
      studio.post("/api/record", Map.of("on", true));
      Path take = StudioRun.takeFolders(home).get(1);
      playing = true;
      Future<Long> watching =
          page.submit(() -> feed.getInputStream().transferTo(OutputStream.nullOutputStream()));
      List<Future<Integer>> loads =
          List.of(
              page.submit(repeated(0, () -> chores.editHour(studio))),
              page.submit(repeated(0, () -> chores.importRecording(studio))),
              page.submit(repeated(POLL_MILLIS, studio::live)),
              page.submit(repeated(8 * POLL_MILLIS, () -> studio.get("/api/devices"))));
      Played played = play();
      playing = false;
      for (Future<?> load : loads) {
        load.get();
      }
      System.out.printf(
          "meanwhile: the hour opened, engraved and zipped %d times, and %d imports%n",
          loads.get(0).get(), loads.get(1).get());
      if (watching.isDone()) {
        throw new IOException("the page's feed ended after " + watching.get() + " bytes");
      }
      studio.post("/api/record", Map.of("on", false));
      return delaysMillis(played, take);
    } finally {
      page.shutdownNow();
    }
  }

  private Callable<Integer> repeated(int pauseMillis, Chore chore) {
    return () -> {
      int times = 0;
      for (; playing; times++) {
        chore.run();
        Thread.sleep(pauseMillis);
      }
      return times;
    };
  }

  /** A server with no client runs beside, to show the xruns that the machine itself causes. */
  private Played play() throws Exception {
    try (JackServer alone = new JackServer();
        JackRig rig = new JackRig(jack, samples, "cantaor")) {
      for (String port : jack.run("jack_lsp").lines().toList()) {
        if (port.matches("cantaor.*:in_\\d")) {
          jack.connect("player:out", port);
        }
      }
      jack.connect("cantaor:midi_out", "recorder:cantaor");
      long before = jack.xruns();
      long aloneBefore = alone.xruns();
      Played played = new Played(rig, rig.playAll().get(0));
      System.out.printf(
          "xruns: %d, and %d on a server with no client%n",
          jack.xruns() - before, alone.xruns() - aloneBefore);
      return played;
    }
  }

  private double[] delaysMillis(Played played, Path take) throws IOException {
    List<double[]> sent = Csv.rows(take.resolve("take.live.csv"));
    float[] taken = Wavs.read(take.resolve("take.wav")).channel(0);
    double[] millis = new double[played.noteOns().size()];
    for (int note = 0; note < millis.length; note++) {
      double[] arrived = played.noteOns().get(note);
      if (arrived[2] != sent.get(note)[2]) {
        throw new IOException("note " + note + " of the take is not the one that arrived");
      }
      int arrival = (int) Math.round(arrived[0] * RATE_HZ);
      int decided = (int) Math.round(sent.get(note)[0] * RATE_HZ);
      int before = JackBenchmark.framesBefore(arrival, samples, taken, decided);
      millis[note] = 1000 * (arrived[1] - played.rig().playedAt(arrival - before - 1));
    }
    return millis;
  }
}
