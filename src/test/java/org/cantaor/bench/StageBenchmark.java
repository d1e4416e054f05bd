package org.cantaor.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Relay;
import org.cantaor.stage.Show;
import org.cantaor.text.Message;
import org.cantaor.web.Http;
import org.cantaor.web.Tab;

/** The stage page in Chromium, on the demo. Arguments choose among delay, frames, memory, midi. */
public final class StageBenchmark {
  private static final double SUNG_SECONDS = 20;
  private static final int PAGES = 20;
  private static final String WATCH_FEED =
      """
      window.arrivals = [];
      window.EventSource = class extends EventSource {
        constructor(url) {
          super(url);
          this.addEventListener("message", ({ data }) => {
            const now = performance.timeOrigin + performance.now();
            JSON.parse(data).forEach(([kind, time]) => arrivals.push([kind + Math.round(1000 * time), now]));
          });
        }
      };""";

  private StageBenchmark() {}

  public static void main(String[] arguments) {
    List<String> parts =
        arguments.length > 0 ? List.of(arguments) : List.of("delay", "frames", "memory", "midi");
    Tab.runAndExit(
        () -> {
          for (String part : parts) {
            switch (part) {
              case "delay" -> delay();
              case "frames" -> frames();
              case "memory" -> memory();
              case "midi" -> {
                midi("warming up", 0);
                midi("no page", 0);
                midi(PAGES + " pages, one stalled", PAGES);
              }
              default -> throw new IllegalArgumentException("no part is called " + part);
            }
          }
        });
  }

  /** From the engine's thread to the script of a page that is drawing, by the wall clock. */
  private static void delay() throws Exception {
    Map<String, Double> sent = new ConcurrentHashMap<>();
    PerformanceListener stamps =
        new PerformanceListener() {
          @Override
          public void noteOn(double seconds, int key, double pitch, int velocity) {
            sent.put("on" + Math.round(1000 * seconds), wallMillis());
          }

          @Override
          public void voice(double seconds, boolean v, double p, double l, double b, double t) {
            sent.put("voice" + Math.round(1000 * seconds), wallMillis());
          }
        };
    try (Show show = new Show();
        Relay relay = relay(show.feed());
        Tab tab = new Tab(show.stage.link(), 1280, 720, page -> page.addInitScript(WATCH_FEED))) {
      tab.awaitText("#state", "Live");
      show.cue(Show.DEMO, stamps, relay).sing(SUNG_SECONDS);
      show.end();
      DescriptiveStatistics notes = new DescriptiveStatistics();
      DescriptiveStatistics curve = new DescriptiveStatistics();
      for (Object arrival : (List<?>) tab.page.evaluate("() => arrivals")) {
        String event = (String) ((List<?>) arrival).get(0);
        if (sent.containsKey(event)) {
          double millis = ((Number) ((List<?>) arrival).get(1)).doubleValue() - sent.get(event);
          (event.startsWith("on") ? notes : curve).addValue(millis);
        }
      }
      print("engine to page, note-ons", notes);
      print("engine to page, pitch curve", curve);
    }
  }

  /** With the screen full of singing. A page draws every frame whether or not anything moves. */
  private static void frames() throws Exception {
    try (Show show = new Show()) {
      show.cue(Show.DEMO, show.feed()).sing(13);
      for (String view :
          List.of("", "audience?look=ember", "audience?look=aurora", "audience?look=rosette")) {
        try (Tab tab = new Tab(show.stage.link() + view, 1920, 1080, page -> {})) {
          PageMeter meter = new PageMeter(tab.page);
          String wait = "async n => { while (n--) await new Promise(requestAnimationFrame) }";
          tab.page.evaluate(wait, 30);
          double before = meter.busyMillis();
          tab.page.evaluate(wait, 60);
          System.out.printf(
              "a frame of /%s at 1920x1080: %.1f ms%n", view, (meter.busyMillis() - before) / 60);
        }
      }
    }
  }

  /** Four notes a second, as fast as the page takes them in. */
  private static void memory() throws Exception {
    try (Show show = new Show();
        Tab tab = new Tab(show.stage.link(), 320, 480, page -> {}).expose("/stage/performer.js")) {
      PageMeter meter = new PageMeter(tab.page);
      for (int note = 1; note <= 4 * 3 * 3600; note++) {
        show.tell(note / 4.0, (note + 1) / 4.0, 55 + note % 12, 55 + note % 12, -20);
        if (note % 240 == 0) {
          tab.await("feed.performance.heard > " + note / 4.0);
        }
        if (note % (4 * 3600) == 0) {
          System.gc();
          Runtime jvm = Runtime.getRuntime();
          System.out.printf(
              "after %d h: server heap %.1f MB, page heap %.1f MB%n",
              note / (4 * 3600),
              (jvm.totalMemory() - jvm.freeMemory()) / 1e6,
              meter.heapMegabytes());
        }
      }
    }
  }

  /** From a block's arrival to the MIDI thread. The pages are sockets, as if on other devices. */
  private static void midi(String title, int pages) throws Exception {
    DescriptiveStatistics late = new DescriptiveStatistics();
    List<Socket> sockets = new ArrayList<>();
    try (Show show = new Show();
        Relay stage = relay(show.feed());
        Relay live =
            relay(
                new PerformanceListener() {
                  @Override
                  public void voice(
                      double seconds, boolean v, double p, double l, double b, double t) {
                    late.addValue(show.millisSince(seconds));
                  }
                })) {
      openPages(show, pages, sockets);
      show.cue(Show.DEMO, live, stage).sing(SUNG_SECONDS);
      show.end();
    }
    for (Socket socket : sockets) {
      socket.close();
    }
    print("input to MIDI, " + title, late);
  }

  private static void openPages(Show show, int pages, List<Socket> sockets) throws Exception {
    Http http = new Http(show.stage.link());
    for (int page = 0; page < pages; page++) {
      Socket socket = http.send("GET /api/feed", "");
      sockets.add(socket);
      if (page == 0) {
        fillBuffers(show);
      } else {
        new Thread(() -> drain(socket)).start();
      }
    }
    Thread.sleep(1000);
  }

  /** Some 8 MB, after which the server's write to a page that does not read is blocked. */
  private static void fillBuffers(Show show) throws InterruptedException {
    for (int second = 0; second < 2000; second += 50) {
      show.tell(second, second + 50, 60, 60.123, -20.123);
      Thread.sleep(20);
    }
  }

  private static void drain(Socket socket) {
    try {
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      return;
    }
  }

  private static Relay relay(PerformanceListener listener) {
    return Relay.lossy(Message.plain("benchmark"), listener, () -> false, System.err::println);
  }

  private static double wallMillis() {
    Instant now = Instant.now();
    return now.getEpochSecond() * 1e3 + now.getNano() / 1e6;
  }

  private static void print(String what, DescriptiveStatistics millis) {
    System.out.printf(
        "%s: median %.2f ms, 90 %% %.2f ms, 99 %% %.2f ms (%d events)%n",
        what,
        millis.getPercentile(50),
        millis.getPercentile(90),
        millis.getPercentile(99),
        millis.getN());
  }
}
