package org.cantaor.jack;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.RealServerTest;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.io.TempDir;

class JackClientTest {
  @TempDir Path folder;

  @RealServerTest
  void periodsWithAudioInAndMidiOutAllocateNothing() throws Exception {
    assertThat(run(Probe.class)).contains("allocated 0 bytes in 100 periods of 256 frames");
  }

  /** Without the guard in {@link Sessions}, about one join in three jams the server. */
  @RealServerTest
  void aListenerIsHeardThoughAnotherProgramLeftAsWeJoined() throws Exception {
    assertThat(run(Joiner.class)).isEqualTo("heard 8 of 8\n");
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
      "--enable-native-access=ALL-UNNAMED",
      "-cp",
      System.getProperty("java.class.path"),
      main.getName()
    };
  }

  /** Joins while short-lived programs come and go, and then plays to a new listener. */
  static final class Joiner {
    private static final int JOINS = 8;

    public static void main(String[] arguments) throws Exception {
      int heard = 0;
      while (heard < JOINS && joinAndPlay()) {
        heard++;
      }
      System.out.println("heard " + heard + " of " + JOINS);
      Runtime.getRuntime().halt(0); // A jammed server does not let a client close.
    }

    private static boolean joinAndPlay() throws Exception {
      Process visitors =
          new ProcessBuilder("sh", "-c", "for n in 1 2 3 4; do jack_lsp; done")
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      JackClient client = JackClient.open(JackClient.NAME, 0, true);
      visitors.waitFor();
      CountDownLatch heard = new CountDownLatch(1);
      JackReadBack listener = new JackReadBack(client.midiPortName(), message -> heard.countDown());
      for (int attempt = 0; !heard.await(10, TimeUnit.MILLISECONDS); attempt++) {
        if (attempt == 1000) {
          return false;
        }
        client.sendMidi(0xB0, 123, 0, 3);
      }
      listener.close();
      client.close();
      return true;
    }
  }

  /** As the studio: a port, an input, and a list of devices that is read again and again. */
  static final class Pair {
    public static void main(String[] arguments) throws Exception {
      CountDownLatch back = new CountDownLatch(2);
      try (JackClient port = JackClient.open(JackClient.NAME, 0, true);
          JackClient input = JackClient.open("cantaor-in", 1, false)) {
        Consumer<String> notices =
            notice -> {
              System.out.println(notice);
              if (notice.contains("reconnected")) {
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
      client.sendMidi(0xB0, 1, periods % 128, 3);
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
