package org.cantaor.bench;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.sound.midi.ShortMessage;
import org.apache.commons.math3.stat.StatUtils;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.OscDump;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.cantaor.studio.StudioRun;

/**
 * From Mute or Panic, by OSC and by a pad, to the release of the note on the port. Meanwhile the
 * studio records, does {@link StudioChores}, and is flooded with OSC that it cannot use.
 */
public final class ControlBenchmark {
  private static final int PRESSES = Integer.getInteger("cantaor.presses", 200);
  private static final int FLOOD_PER_MILLI = 10;
  private static final List<String> COMMANDS = List.of("mute", "panic");

  private final BlockingQueue<double[]> heard = new LinkedBlockingQueue<>();
  private final DatagramSocket socket = new DatagramSocket();
  private final InetSocketAddress target = new InetSocketAddress("127.0.0.1", OscDump.freePort());
  private volatile boolean measuring = true;

  private ControlBenchmark() throws IOException {}

  public static void main(String[] arguments) throws Exception {
    try (Launcher launcher = new Launcher();
        JackServer jack = new JackServer()) {
      new ControlBenchmark().run(launcher, jack);
    }
  }

  private void run(Launcher launcher, JackServer jack) throws Exception {
    Singer singer = new Singer().rest(2);
    IntStream.range(0, PRESSES + 20).forEach(at -> singer.note(57 + 5 * (at % 2), 0.25).rest(0.1));
    float[] samples = singer.render(JackServer.RATE_HZ);
    Path home = launcher.folder;
    StudioRun.remember(
        home,
        "input = jack",
        "control = midi",
        "map = mute=note:1, panic=note:2",
        "osc-in = " + target.getPort());
    ProcessBuilder command =
        StudioRun.command(home, jack.client("jack_lsp"))
            .command(launcher.command("studio", "--port", 0, "--no-browser"));
    StudioChores chores =
        new StudioChores(
            StudioRun.takes(home), Wavs.write(home.resolve("a.wav"), JackServer.RATE_HZ, samples));
    ExecutorService others = Executors.newCachedThreadPool();
    try (StudioRun studio = new StudioRun(command, home);
        JackRig rig = new JackRig(jack, samples, "cantaor")) {
      studio.awaitState("input", "LISTENING");
      studio.post("/api/record", Map.of("on", true));
      jack.connect("player:out", "cantaor-01:in_1");
      jack.connect("player:pedal", "cantaor:midi_in");
      jack.connect("cantaor:midi_out", "recorder:cantaor");
      rig.watcher = heard::add;
      List<Future<?>> loads =
          List.of(
              others.submit(repeated(() -> chores.editHour(studio))),
              others.submit(repeated(() -> chores.importRecording(studio))),
              others.submit(repeated(this::flood)));
      Future<?> singing = others.submit(rig::playAll);
      measure(rig).forEach(ControlBenchmark::report);
      measuring = false;
      singing.get();
      for (Future<?> load : loads) {
        load.get();
      }
      System.out.println("meanwhile: " + studio.live().getAsJsonObject("show").get("control"));
    } finally {
      others.shutdownNow();
    }
  }

  private Map<String, List<Double>> measure(JackRig rig) throws Exception {
    Map<String, List<Double>> millis = new TreeMap<>();
    Random random = new Random(1);
    for (int press = 0; press < PRESSES; press++) {
      boolean byPad = press % 4 >= 2;
      await(ShortMessage.NOTE_ON);
      LockSupport.parkNanos(random.nextInt(40_000_000, 80_000_000));
      heard.clear();
      double given = JackRig.wallSeconds();
      if (byPad) {
        rig.press(1 + press % 2);
      } else {
        send("/cantaor/control/" + COMMANDS.get(press % 2));
      }
      double released = await(ShortMessage.NOTE_OFF);
      millis
          .computeIfAbsent(
              COMMANDS.get(press % 2) + (byPad ? " by a pad" : " by OSC"),
              name -> new ArrayList<>())
          .add(1000 * (released - (byPad ? rig.pressedSeconds : given)));
      if (press % 2 == 0) {
        send("/cantaor/control/mute");
      }
    }
    return millis;
  }

  private double await(int status) throws Exception {
    double[] message;
    do {
      message = Objects.requireNonNull(heard.poll(10, TimeUnit.SECONDS), "the port fell silent");
    } while (message[0] != status);
    return message[2];
  }

  private void flood() throws IOException {
    for (int sent = 0; sent < FLOOD_PER_MILLI; sent++) {
      send(sent % 2 == 0 ? "/*/*/{a,b}*" : "#bundle");
    }
    LockSupport.parkNanos(1_000_000);
  }

  private void send(String address) throws IOException {
    byte[] bytes =
        Arrays.copyOf(address.getBytes(StandardCharsets.US_ASCII), (address.length() + 4) & ~3);
    socket.send(new DatagramPacket(bytes, bytes.length, target));
  }

  private Callable<Void> repeated(StudioDelayBenchmark.Chore chore) {
    return () -> {
      while (measuring) {
        chore.run();
      }
      return null;
    };
  }

  private static void report(String what, List<Double> all) {
    double[] millis = all.stream().mapToDouble(it -> it).toArray();
    System.out.printf(
        "%s, %d times: median %.1f ms, longest %.1f ms%n",
        what, millis.length, StatUtils.percentile(millis, 50), StatUtils.max(millis));
  }
}
