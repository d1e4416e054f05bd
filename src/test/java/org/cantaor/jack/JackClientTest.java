package org.cantaor.jack;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Tools;
import org.cantaor.text.Message;
import org.junit.jupiter.api.io.TempDir;

class JackClientTest {
  @TempDir Path folder;

  @RealServerTest
  void periodsWithAudioInAndMidiOutAllocateNothing() throws Exception {
    assertThat(run(Probe.class)).contains("allocated 0 bytes in 100 periods of 256 frames");
  }

  @RealServerTest
  void aListenerIsHeardThoughAnotherProgramLeftAsWeJoined() throws Exception {
    Path leaving = folder.resolve("leaver.log");
    Path joining = folder.resolve("joiner.log");
    Path dump = folder.resolve("midi.log");
    Tools.require("jack_midi_dump");
    try (JackServer jack = new JackServer()) {
      Process leaver = jack.spawn(leaving, command(Leaver.class));
      Tools.await("the other program", () -> Files.readString(leaving).contains("joined"));
      jack.spawn(joining, command(Joiner.class));
      Tools.await("our client", () -> Files.readString(joining).contains("joined"));
      leaver.waitFor();
      jack.spawn(dump, "stdbuf", "-oL", "jack_midi_dump");
      Tools.await("All Notes Off", () -> Files.readString(dump).contains("b0 7b 00"));
    }
  }

  @RealServerTest
  void twoClientsOfOneProcessSurviveARestartWhileTheDevicesAreListed() throws Exception {
    try (JackServer jack = new JackServer()) {
      Path log = folder.resolve("pair.log");
      Process pair = jack.spawn(log, command(Pair.class));
      Tools.await("both clients", () -> Files.readString(log).contains("joined"));
      jack.stop();
      Tools.await("the loss", () -> Files.readString(log).contains("gone"));
      jack.start(JackServer.RATE_HZ);
      assertThat(pair.waitFor(1, TimeUnit.MINUTES)).as(Files.readString(log)).isTrue();
      assertThat(pair.exitValue()).as(Files.readString(log)).isZero();
    }
  }

  private static String run(Class<?> main) throws Exception {
    try (JackServer jack = new JackServer()) {
      return jack.run(command(main));
    }
  }

  private static String[] command(Class<?> main) {
    return new String[] {
      Path.of(System.getProperty("java.home"), "bin", "java").toString(),
      "-XX:+UseSerialGC",
      "-XX:TieredStopAtLevel=1",
      "--enable-native-access=ALL-UNNAMED",
      "-cp",
      System.getProperty("java.class.path"),
      main.getName()
    };
  }

  /** Leaves the moment that the server makes cantaor's semaphore. */
  static final class Leaver {
    public static void main(String[] arguments) throws Exception {
      Sessions.open("rehearsal", 0, false).close();
      Session session = Sessions.open("leaver", 0, false);
      String server = System.getenv("JACK_DEFAULT_SERVER");
      Object user = Files.getAttribute(Path.of("/proc/self"), "unix:uid");
      Path semaphore = Path.of("/dev/shm/jack_sem." + user + "_" + server + "_" + Joiner.NAME);
      Files.deleteIfExists(semaphore); // A killed server leaves its own behind.
      System.out.println("joined");
      while (!Files.exists(semaphore)) {
        LockSupport.parkNanos(200_000);
      }
      session.close();
    }
  }

  /** Plays All Notes Off to the listener, once there is one. */
  static final class Joiner {
    static final String NAME = "joiner";

    public static void main(String[] arguments) throws Exception {
      JackClient client = JackClient.open(NAME, 0, true);
      Runtime.getRuntime().addShutdownHook(new Thread(client::close));
      System.out.println("joined");
      while (true) {
        LockSupport.parkNanos(20_000_000);
        try {
          client.connectMidi("midi-monitor:input");
          client.sendMidi(0xB0, 123, 0, 3, Double.NaN);
        } catch (IOException notYet) {
          continue;
        }
      }
    }
  }

  /** As the studio: a port, an input, and a list of devices that is read again and again. */
  static final class Pair {
    public static void main(String[] arguments) throws Exception {
      CountDownLatch back = new CountDownLatch(2);
      try (JackClient port = JackClient.open(JackClient.NAME, 0, true);
          JackClient input = JackClient.open("cantaor-in", 1, false)) {
        Consumer<Message> notices =
            notice -> {
              System.out.println(notice);
              if (notice.toString().contains("reconnected")) {
                back.countDown();
              }
            };
        port.watch(notices);
        input.watch(notices);
        System.out.println("joined");
        while (!back.await(20, TimeUnit.MILLISECONDS)) {
          AudioServer.find();
        }
        assertThat(port.midiPortName()).isEqualTo("cantaor:midi_out");
      }
    }
  }

  /** In a process of its own, because JACK finds its server in the environment. */
  static final class Probe implements JackClient.Capture {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final CompletableFuture<String> result = new CompletableFuture<>();
    private final JackClient client;
    private int periods;
    private long bytesAtWarm;

    Probe(JackClient client) {
      this.client = client;
    }

    public static void main(String[] arguments) throws Exception {
      try (JackClient client = JackClient.open(JackClient.NAME, 2, true)) {
        Probe probe = new Probe(client);
        client.capture(probe);
        System.out.println(probe.result.get());
      }
    }

    @Override
    public void heard(float[] interleaved, int frames, long lostFrames) {
      client.sendMidi(0xB0, 1, periods % 128, 3, Double.NaN);
      long bytes = threads.getCurrentThreadAllocatedBytes();
      if (++periods == 20) {
        bytesAtWarm = bytes;
      } else if (periods == 120) {
        long more = bytes - bytesAtWarm;
        result.complete("allocated " + more + " bytes in 100 periods of " + frames + " frames");
      }
    }
  }
}
