package org.cantaor.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.fixtures.JackServer;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NothingLeaksTest {
  private static final int PERFORMANCES = 50;

  /** A performance holds several times this, so even one that is kept shows. */
  private static final long HEAP_SLACK_BYTES = 1 << 20;

  private record Holdings(long threads, long descriptors, long heapBytes) {
    static Holdings parse(String line) {
      String[] words = line.split(" ", -1);
      return new Holdings(
          Long.parseLong(words[1]), Long.parseLong(words[3]), Long.parseLong(words[5]));
    }

    Holdings least(Holdings other) {
      return new Holdings(
          Math.min(threads, other.threads),
          Math.min(descriptors, other.descriptors),
          Math.min(heapBytes, other.heapBytes));
    }
  }

  @TempDir Path folder;

  @Test
  void fiftyPerformancesInARowLeaveNoThreadPortDescriptorOrHeap() throws Exception {
    Path log = folder.resolve("log");
    Path takes = folder.resolve("takes");
    try (JackServer jack = new JackServer();
        DatagramSocket osc = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Process process =
          jack.spawn(
              log,
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:+UseSerialGC",
              "-XX:MarkSweepDeadRatio=0", // Or a collection leaves some garbage counted.
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              ManyPerformances.class.getName(),
              "" + PERFORMANCES,
              takes.toString(),
              "" + osc.getLocalPort());
      for (int count = 1; count <= PERFORMANCES; count++) {
        int wanted = count;
        Tools.await("performance " + count, () -> !process.isAlive() || held(log).size() >= wanted);
      }
      Tools.await("the end", () -> !process.isAlive() || Files.readString(log).contains("done"));
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      assertThat(jack.run("jack_lsp")).contains("system:").doesNotContain("cantaor");
    }
    // The least of a few, since a thread that has been told to end may not have done so yet.
    List<Holdings> all = held(log);
    Holdings early = all.subList(2, 8).stream().reduce(Holdings::least).orElseThrow();
    Holdings late = all.subList(44, 50).stream().reduce(Holdings::least).orElseThrow();
    System.out.println("After a few performances: " + early + ". After fifty: " + late);
    assertThat(late.threads()).isLessThanOrEqualTo(early.threads());
    assertThat(late.descriptors()).isLessThanOrEqualTo(early.descriptors());
    assertThat(late.heapBytes()).isLessThan(early.heapBytes() + HEAP_SLACK_BYTES);
    try (Stream<Path> files = Files.walk(takes)) {
      assertThat(files.filter(file -> file.endsWith("take.mid"))).hasSize(PERFORMANCES);
    }
  }

  private static List<Holdings> held(Path log) throws Exception {
    return Files.readAllLines(log).stream()
        .filter(line -> line.startsWith("holds ") && line.endsWith(" bytes"))
        .map(Holdings::parse)
        .toList();
  }
}
