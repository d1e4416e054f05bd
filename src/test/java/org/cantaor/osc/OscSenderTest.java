package org.cantaor.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cantaor.fixtures.OscDump;
import org.cantaor.fixtures.Tools;
import org.cantaor.music.Tonality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OscSenderTest {
  private final List<String> said = new ArrayList<>();

  @Test
  void oscdumpReadsEveryMessageEvenIfItStartsLate(@TempDir Path folder) throws Exception {
    try (OscDump dump = new OscDump(folder);
        OscSender sender = sender(dump)) {
      for (int i = 0; i < 50; i++) {
        sender.stroke(0, 1);
      }
      assertThat(said).singleElement().asString().contains(dump.address(), "nothing listens");

      dump.start();
      sender.noteOn(1, 69, 69.25, 90);
      sender.voice(1, true, 69, -15, 0.5, 0);
      sender.noteOff(2, 69);
      sender.repeated(2, 3, 10.5, 12, 4);
      sender.finished(3, 0);
      Tools.await("the last message", () -> dump.messages().size() == 12);
      assertThat(dump.messages())
          .containsExactly(
              "/cantaor/phrase i 1",
              "/cantaor/note/on iif 69 90 69.250000",
              "/cantaor/voice i 1",
              "/cantaor/level ff 0.750000 -15.000000",
              "/cantaor/pitch ff 69.000000 440.000000",
              "/cantaor/height f 0.500000",
              "/cantaor/brightness f 0.500000",
              "/cantaor/note/off i 69",
              "/cantaor/pattern iifff 2 3 10.500000 12.000000 4.000000",
              "/cantaor/phrase i 0",
              "/cantaor/voice i 0",
              "/cantaor/level ff 0.000000 -60.000000");
    }
  }

  @Test
  void aChordIsToldAgainEachSecondAndEndsWithThePerformance(@TempDir Path folder) throws Exception {
    try (OscDump dump = new OscDump(folder);
        OscSender sender = sender(dump)) {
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
  void everyDestinationHearsABlackoutAsSilenceAndWhatStillHoldsAfterIt(
      @TempDir Path one, @TempDir Path other) throws Exception {
    try (OscDump first = new OscDump(one);
        OscDump second = new OscDump(other);
        OscSender sender = sender(first, second)) {
      first.start();
      second.start();
      sender.chord(0, "A:maj");
      sender.noteOn(1, 69, 69, 90);
      sender.blackout(true);
      sender.noteOff(2, 69);
      sender.noteOn(2, 70, 70, 90);
      sender.key(Tonality.parse("A phrygian"));
      sender.stroke(2, 1);
      sender.beat(2, 1, 90);
      sender.voice(2, true, 70, -15, 0.5, 0);
      sender.blackout(false);
      sender.noteOff(3, 70);
      sender.state("mute", true);
      Tools.await("the state", () -> second.messages().contains("/cantaor/state/mute i 1"));
      Tools.await("the same", () -> first.messages().equals(second.messages()));

      assertThat(String.join("\n", first.messages()).replace("/cantaor/", ""))
          .endsWith(
              """
              note/on iif 69 90 69.000000
              note/off i 69
              guitar/chord si "N" -1
              phrase i 0
              voice i 0
              level ff 0.000000 -60.000000
              voice i 0
              level ff 0.000000 -60.000000
              guitar/chord si "A:maj" 9
              key ss "A" "phrygian"
              state/mute i 1""");
    }
  }

  @Test
  void heightSpansThisSingersRangeWithoutItsStrays() {
    SingersRange range = new SingersRange();
    range.add(84, 0.1);
    IntStream.rangeClosed(48, 62).forEach(key -> range.add(key, 1));

    assertThat(DoubleStream.of(40, 47.5, 55, 62.5).map(range::height))
        .containsExactly(0.0, 0.0, 0.5, 1.0);
    range.forget();
    assertThat(range.height(72)).isEqualTo(0.5);
  }

  @Test
  void readsAddresses() {
    assertThat(OscDestination.parseAddress("9000"))
        .isEqualTo(InetSocketAddress.createUnresolved("localhost", 9000));
    assertThat(OscDestination.parseAddress("[::1]:7").getHostString()).isEqualTo("[::1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "localhost:0", "localhost:65536", ":9000", "udp://a:1", ""})
  void refusesWhatIsNoAddress(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OscDestination.parseAddress(text))
        .withMessageContaining("localhost:9000");
  }

  private OscSender sender(OscDump... dumps) throws IOException {
    List<OscDestination> all = new ArrayList<>();
    for (OscDump dump : dumps) {
      all.add(
          new OscDestination(
              OscDestination.parseAddress(dump.address()), line -> said.add(line.toString())));
    }
    return new OscSender(all);
  }
}
