package org.cantaor.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.management.OperatingSystemMXBean;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.editor.EditorTab;
import org.cantaor.fixtures.Wavs;
import org.cantaor.stage.Show;
import org.cantaor.web.Http;
import org.cantaor.web.Served;
import org.cantaor.web.Tab;

/** The editor on an hour of the demo whose notes are known, as those of a take are. */
public final class EditorBenchmark {
  private static final int DEMO_SECONDS = 25;
  private static final int TIMES = 3600 / DEMO_SECONDS;
  private static final int FRAMES = 60;
  private static final int EDITS = 3;
  private static final String SCROLL =
      """
      async frames => {
        const wheel = { deltaY: 12, clientX: 600, clientY: 500, cancelable: true };
        while (frames--) {
          document.querySelector("#roll").dispatchEvent(new WheelEvent("wheel", wheel));
          await new Promise(requestAnimationFrame);
        }
      }""";

  private EditorBenchmark() {}

  public static void main(String[] arguments) {
    Tab.runAndExit(EditorBenchmark::measure);
  }

  private static void measure() throws Exception {
    Path folder = Files.createTempDirectory("cantaor-hour");
    Path hour = folder.resolve("hour.wav");
    Path edits = folder.resolve("hour.wav.edits.json");
    for (Path path : new Path[] {folder, hour, edits}) {
      path.toFile().deleteOnExit();
    }
    writeAudio(hour);
    writeEdits(edits);
    double cpuBefore = cpuSeconds();
    long startNanos = System.nanoTime();
    try (Served review = new Served("review", hour)) {
      String link = review.link();
      while (!new Http(link).get("/api/state").text().contains("\"ready\":true")) {
        Thread.sleep(200);
      }
      System.out.printf(
          "an hour opens in %.1f s (%.1f s of CPU), %s%n",
          (System.nanoTime() - startNanos) / 1e9, cpuSeconds() - cpuBefore, PeakMemory.describe());
      try (EditorTab editor = new EditorTab(link, 1366, 768)) {
        PageMeter meter = new PageMeter(editor.tab.page);
        for (int seconds : new int[] {14, 120, 1800}) {
          editor.tab.page.evaluate(
              "seconds => void (editor.scene.view.seconds = seconds)", seconds);
          editor.tab.page.evaluate(SCROLL, FRAMES / 4);
          double before = meter.busyMillis();
          editor.tab.page.evaluate(SCROLL, FRAMES);
          System.out.printf(
              "scrolling with %d s on screen: %.1f ms a frame%n",
              seconds, (meter.busyMillis() - before) / FRAMES);
        }
        measureEdits(editor);
      }
    }
  }

  private static void measureEdits(EditorTab editor) throws Exception {
    long askedNanos = System.nanoTime();
    editor.tab.page.keyboard().press("2");
    editor.awaitScore();
    System.out.printf("its score opens in %.1f s%n", (System.nanoTime() - askedNanos) / 1e9);
    editor.tab.page.keyboard().press("ArrowRight");
    for (int edit = 0; edit < EDITS; edit++) {
      long startNanos = System.nanoTime();
      editor.tab.page.keyboard().press("ArrowUp");
      editor.awaitSaved();
      double savedSeconds = (System.nanoTime() - startNanos) / 1e9;
      editor.awaitScore();
      System.out.printf(
          "an edit is saved in %.1f s, and in the score in %.1f s%n",
          savedSeconds, (System.nanoTime() - startNanos) / 1e9);
    }
  }

  private static void writeAudio(Path hour) throws Exception {
    byte[] demo = Files.readAllBytes(Show.DEMO);
    int sampleBytes = demo.length - Wavs.HEADER_BYTES;
    ByteBuffer.wrap(demo)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(4, TIMES * sampleBytes + Wavs.HEADER_BYTES - 8)
        .putInt(Wavs.HEADER_BYTES - 4, TIMES * sampleBytes);
    try (OutputStream out = Files.newOutputStream(hour)) {
      out.write(demo, 0, Wavs.HEADER_BYTES);
      for (int time = 0; time < TIMES; time++) {
        out.write(demo, Wavs.HEADER_BYTES, sampleBytes);
      }
    }
  }

  private static void writeEdits(Path edits) throws Exception {
    JsonObject once;
    try (Served review = new Served("review", Show.DEMO)) {
      String opening = new Http(review.readyLink()).get("/api/sheet").text();
      once = JsonParser.parseString(opening).getAsJsonObject().getAsJsonObject("sheet");
    }
    JsonArray notes = new JsonArray();
    JsonArray curve = new JsonArray();
    for (int time = 0; time < TIMES; time++) {
      curve.addAll(once.getAsJsonArray("curve"));
      for (JsonElement first : once.getAsJsonArray("notes")) {
        JsonObject note = first.getAsJsonObject().deepCopy();
        for (String end : new String[] {"onset", "offset"}) {
          note.addProperty(end, note.get(end).getAsDouble() + time * DEMO_SECONDS);
        }
        notes.add(note);
      }
    }
    String sheet = "{\"tuningCents\":0,\"notes\":" + notes + ",\"curve\":" + curve + "}";
    Files.writeString(
        edits, "{\"format\":\"cantaor-edits\",\"version\":1,\"sheet\":" + sheet + "}");
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
