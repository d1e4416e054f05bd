package org.cantaor.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cantaor.fixtures.OscDump;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OscSenderTest {
  private final List<String> said = new ArrayList<>();

  @Test
  void oscdumpReadsEveryMessageEvenIfItStartsLate(@TempDir Path folder) throws Exception {
    try (OscDump dump = new OscDump(folder);
        OscSender sender =
            new OscSender(
                OscSender.parseAddress(dump.address()), line -> said.add(line.toString()))) {
      for (int i = 0; i < 50; i++) {
        sender.noteOff(0, 1);
      }
      assertThat(said).singleElement().asString().contains(dump.address(), "nothing listens");

      dump.start();
      sender.noteOn(1, 69, 69.25, 90);
      sender.voice(1, true, 69, -15, 0.5, 0);
      sender.noteOff(2, 69);
      sender.repeated(2, 3, 10.5, 12, 4);
      sender.finished(3, 0);
      Tools.await("the last message", () -> dump.messages().size() == 9);
      assertThat(dump.messages())
          .containsExactly(
              "/cantaor/note/on iif 69 90 69.250000",
              "/cantaor/voice i 1",
              "/cantaor/level ff 0.750000 -15.000000",
              "/cantaor/pitch ff 69.000000 440.000000",
              "/cantaor/brightness f 0.500000",
              "/cantaor/note/off i 69",
              "/cantaor/pattern iifff 2 3 10.500000 12.000000 4.000000",
              "/cantaor/voice i 0",
              "/cantaor/level ff 0.000000 -60.000000");
    }
  }

  @Test
  void aChordIsToldAgainEachSecondAndEndsWithThePerformance(@TempDir Path folder) throws Exception {
    try (OscDump dump = new OscDump(folder);
        OscSender sender = new OscSender(OscSender.parseAddress(dump.address()), line -> {})) {
      dump.start();
      sender.stroke(1, 0.75);
      sender.beat(1, 3, 96);
      sender.chord(1, "Bb:maj");
      sender.voice(1, false, 0, -15, 0.5, 0);
      sender.finished(3, 0);
      Tools.await("the last message", () -> dump.messages().size() == 9);
      assertThat(dump.messages())
          .filteredOn(message -> message.matches(".*(guitar|beat).*"))
          .containsExactly(
              "/cantaor/guitar/stroke f 0.750000",
              "/cantaor/beat if 3 96.000000",
              "/cantaor/guitar/chord si \"Bb:maj\" 10",
              "/cantaor/guitar/chord si \"Bb:maj\" 10",
              "/cantaor/guitar/chord si \"N\" -1");
    }
  }

  @Test
  void readsAddresses() {
    assertThat(OscSender.parseAddress("9000"))
        .isEqualTo(InetSocketAddress.createUnresolved("localhost", 9000));
    assertThat(OscSender.parseAddress("[::1]:7").getHostString()).isEqualTo("[::1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "localhost:0", "localhost:65536", ":9000", "udp://a:1", ""})
  void refusesWhatIsNoAddress(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OscSender.parseAddress(text))
        .withMessageContaining("localhost:9000");
  }
}
