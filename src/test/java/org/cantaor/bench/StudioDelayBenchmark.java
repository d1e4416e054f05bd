package org.cantaor.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.fixtures.Csv;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.Tools;
import org.cantaor.fixtures.Wavs;
import org.cantaor.studio.StudioRun;

/**
 * What the studio adds to a note's way, beside {@code live}: the wall-clock time from the sample
 * that decided a note entering JACK to the note-on leaving it. The studio records a take and feeds
 * a page meanwhile, and in the last run it also transcribes dropped files without a pause.
 */
public final class StudioDelayBenchmark {
  private static final int SECONDS = Integer.getInteger("cantaor.seconds", 150);

  /** JACK passes MIDI on once a period, so the period is the grain of the measurement. */
  private static final int PERIOD_FRAMES = Integer.getInteger("cantaor.period", 32);

  private static final int RATE_HZ = JackServer.RATE_HZ;
  private static final int POLL_MILLIS = 250;
  private static final int PART_BYTES = 2 << 20;

  private final Launcher launcher;
  private final JackServer jack;
  private final Singing singing = Singing.of(SECONDS, RATE_HZ);
  private final AtomicInteger dropped = new AtomicInteger();
  private volatile boolean playing;

  private record Played(JackRig rig, List<double[]> noteOns) {}

  private StudioDelayBenchmark(Launcher launcher, JackServer jack) throws IOException {
    this.launcher = launcher;
    this.jack = jack;
  }

  public static void main(String[] arguments) throws Exception {
    try (Launcher launcher = new Launcher();
        JackServer jack = new JackServer()) {
      jack.run("jack_bufsize", "" + PERIOD_FRAMES);
      System.out.printf(
          "%d s of %s, a period of %.2f ms%n",
          SECONDS, Singing.folder(), 1000.0 * PERIOD_FRAMES / RATE_HZ);
      StudioDelayBenchmark benchmark = new StudioDelayBenchmark(launcher, jack);
      double live = report("live", benchmark.live(), Double.NaN);
      report("studio", benchmark.studio(false), live);
      report("studio, transcribing", benchmark.studio(true), live);
      System.out.println("files transcribed meanwhile: " + benchmark.dropped);
    }
  }

  private static double report(String name, double[] millis, double liveMillis) {
    double late = StatUtils.percentile(millis, 99);
    System.out.printf(
        "%-21s %d notes: median %.2f ms, 99th percentile %.2f ms, longest %.2f ms%s%n",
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

  private double[] studio(boolean transcribing) throws Exception {
    Path home = Files.createTempDirectory(launcher.folder, "home");
    StudioRun.remember(home, "input = jack");
    ProcessBuilder command =
        StudioRun.command(home, jack.client("jack_lsp"))
            .command(launcher.command("studio", "--port", 0, "--no-browser"));
    byte[] file = Files.readAllBytes(Wavs.write(home.resolve("a.wav"), RATE_HZ, singing.samples()));
    ExecutorService page = Executors.newCachedThreadPool();
    try (StudioRun studio = new StudioRun(command, home);
        var feed = studio.http.send("GET /api/feed", "")) {
      studio.awaitState("input", "LISTENING");
      studio.post("/api/record", Map.of("on", true));
      Path take = StudioRun.takeFolders(home).get(0);
      playing = true;
      Future<Long> watching =
          page.submit(() -> feed.getInputStream().transferTo(OutputStream.nullOutputStream()));
      List<Future<?>> loads = new ArrayList<>();
      loads.add(page.submit(repeated(POLL_MILLIS, studio::live)));
      loads.add(page.submit(repeated(8 * POLL_MILLIS, () -> studio.get("/api/devices"))));
      if (transcribing) {
        HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        loads.add(page.submit(repeated(0, () -> drop(studio, client, file))));
      }
      Played played = play();
      playing = false;
      for (Future<?> load : loads) {
        load.get();
      }
      if (watching.isDone()) {
        throw new IOException("the page's feed ended after " + watching.get() + " bytes");
      }
      studio.post("/api/record", Map.of("on", false));
      return delaysMillis(played, take);
    } finally {
      page.shutdownNow();
    }
  }

  private Callable<Void> repeated(int pauseMillis, Callable<?> request) {
    return () -> {
      while (playing) {
        request.call();
        Thread.sleep(pauseMillis);
      }
      return null;
    };
  }

  /** As the page does it. The take is then deleted, so that the disk does not fill. */
  private int drop(StudioRun studio, HttpClient client, byte[] file) throws Exception {
    String id =
        studio
            .post("/api/import", Map.of("name", "a.wav", "bytes", file.length))
            .get("id")
            .getAsString();
    for (int at = 0; at < file.length; at += PART_BYTES) {
      int length = Math.min(PART_BYTES, file.length - at);
      client.send(
          HttpRequest.newBuilder(
                  studio.http.link().resolve("/api/import/part?id=" + id + "&at=" + at))
              .header("Content-Type", "application/octet-stream")
              .POST(HttpRequest.BodyPublishers.ofByteArray(file, at, length))
              .build(),
          HttpResponse.BodyHandlers.discarding());
    }
    while (importing(studio, "step").equals("TRANSCRIBING")) {
      Thread.sleep(POLL_MILLIS);
    }
    studio.post("/api/takes/delete", Map.of("id", importing(studio, "take")));
    studio.post("/api/takes/empty-bin", Map.of());
    return dropped.incrementAndGet();
  }

  private static String importing(StudioRun studio, String field) throws IOException {
    return studio.get("/api/studio").getAsJsonObject("importing").get(field).getAsString();
  }

  private Played play() throws Exception {
    try (JackRig rig = new JackRig(jack, singing.samples(), "cantaor")) {
      for (String port : jack.run("jack_lsp").lines().toList()) {
        if (port.matches("cantaor.*:in_\\d")) {
          jack.connect("player:out", port);
        }
      }
      jack.connect("cantaor:midi_out", "recorder:cantaor");
      return new Played(rig, rig.playAll().get(0));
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
      int before = JackBenchmark.framesBefore(arrival, singing.samples(), taken, decided);
      millis[note] = 1000 * (arrived[1] - played.rig().playedAt(arrival - before - 1));
    }
    return millis;
  }
}
