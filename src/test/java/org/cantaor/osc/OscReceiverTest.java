package org.cantaor.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cantaor.fixtures.OscDump;
import org.cantaor.fixtures.Tools;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OscReceiverTest {
  private final List<String> called = new CopyOnWriteArrayList<>();
  private InetSocketAddress address;
  private OscReceiver receiver;

  @BeforeEach
  void listen() throws IOException {
    address = new InetSocketAddress("127.0.0.1", OscDump.freePort());
    Map<String, OscReceiver.Method> methods = new LinkedHashMap<>();
    Stream.of("/a/mute", "/a/panic", "/end")
        .forEach(name -> methods.put(name, value -> called.add(name + " " + value)));
    receiver = new OscReceiver(address, methods);
  }

  @AfterEach
  void close() throws IOException {
    receiver.close();
  }

  @Test
  void readsEachTypeThatOscsendWrites() throws Exception {
    for (String message :
        List.of("", "i 1", "f 0.5", "h 7", "d 2.5", "s Soleá", "T", "F", "N", "si x 3")) {
      Tools.run(("oscsend 127.0.0.1 " + address.getPort() + " /a/mute " + message).split(" ", 0));
    }

    assertThat(untilTheEnd())
        .map(call -> call.substring(8))
        .containsExactly("null", "1", "0.5", "7", "2.5", "Soleá", "1", "0", "null", "x");
    assertThat(receiver.dropped()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /a/mute | true
      /a/mut | false
      /a/mutes | false
      /*/* | true
      /* | false
      /a?mute | false
      /?/m*t*e* | true
      /a/[k-n]ut[ae] | true
      /a/[!m]ute | false
      /a/[!a-l]ute | true
      /a/[m-]ute | true
      /a/{panic,mute} | true
      /a/{m,mu}{,u}te | true
      /a/{mute | false
      /a/[mute | false
      """)
  void patternsAreThoseOfTheSpecification(String pattern, boolean matches) {
    assertThat(AddressPattern.matches(ascii(pattern), 0, pattern.length(), ascii("/a/mute")))
        .isEqualTo(matches);
  }

  @Test
  void aBundleIsDoneInOrderAtItsTimeAndNotAtAllIfAPartIsBroken() throws Exception {
    long soon = ((System.currentTimeMillis() + 2_208_988_800_000L) / 125 + 3) << 29;
    send(bundle(soon, message("/a/mute", 3)));
    send(bundle(soon + (86_400L << 32), message("/a/mute", 4)));
    send(bundle(OscPacket.NOW, message("/a/panic", 9), ascii("/a\0\0,i\0\0")));
    send(bundle(OscPacket.NOW, message("/a/*", 1), bundle(OscPacket.NOW, message("/a/mute", 2))));
    Tools.await("the late one", () -> called.contains("/a/mute 3"));

    assertThat(System.currentTimeMillis())
        .isGreaterThanOrEqualTo((soon >>> 29) * 125 - 2_208_988_800_001L);
    called.remove("/a/mute 3");
    assertThat(untilTheEnd()).containsExactly("/a/mute 1", "/a/panic 1", "/a/mute 2");
    assertThat(receiver.dropped()).isEqualTo(2);
  }

  @Test
  void aFloodOfOneMethodIsCountedAndShutsOutNoOther() throws Exception {
    byte[][] many = Collections.nCopies(1000, message("/a/mute", 1)).toArray(byte[][]::new);
    send(bundle(OscPacket.NOW, many));
    send(message("/nobody", 1));
    send(message("/a/panic", 1));

    List<String> calls = untilTheEnd();
    assertThat(calls).hasSizeBetween(50, 65).endsWith("/a/panic 1");
    assertThat(receiver.dropped()).isEqualTo(1002 - calls.size());
  }

  @Test
  void aBusyPortIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> new OscReceiver(address, Map.of()))
        .withMessageContaining("cannot listen for OSC on 127.0.0.1:" + address.getPort());
  }

  @Test
  void noMangledPacketThrowsOrIsHalfDone() {
    byte[] texts = ascii("/*/{mute,[a-z]*}\0\0\0\0,sbd\0\0\0\0abc\0\0\0\0\1x\0\0\00012345678");
    byte[] whole = bundle(1, message("/a/mute", 1), bundle(1, texts, bundle(1)), texts);
    byte[] method = ascii("/a/mute");
    OscPacket packet = new OscPacket();
    Random random = new Random(5);
    int refused = 0;
    int rounds = 100_000 * Integer.getInteger("cantaor.fuzz", 1);
    for (int round = 0; round < rounds; round++) {
      packet.bytes.put(0, whole);
      for (int left = round % 4; left > 0; left--) {
        packet.bytes.put(
            random.nextInt(whole.length),
            (byte)
                (random.nextBoolean() ? random.nextInt() : "/#,{[*\0sb".charAt(random.nextInt(9))));
      }
      List<Object> read = new ArrayList<>();
      int length = round % 8 == 7 ? random.nextInt(whole.length) : whole.length;
      boolean isWhole =
          packet.read(length, () -> read.add(packet.matches(method) + " " + packet.argument()));
      if (round % 4 == 0) {
        assertThat(read).containsExactly("true 1", "true abc", "true abc");
      } else if (!isWhole) {
        assertThat(read).isEmpty();
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(rounds / 4);
  }

  private List<String> untilTheEnd() throws Exception {
    send(message("/end", 0));
    Tools.await("the end", () -> called.remove("/end 0"));
    return called;
  }

  private void send(byte[] packet) throws IOException {
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.send(new DatagramPacket(packet, packet.length, address));
    }
  }

  private static byte[] message(String to, int value) {
    ByteBuffer packet = new OscMessage(to, "i").integer(0, value).packet();
    byte[] bytes = new byte[packet.remaining()];
    packet.get(bytes);
    return bytes;
  }

  private static byte[] bundle(long time, byte[]... parts) {
    ByteBuffer all = ByteBuffer.allocate(16 + Stream.of(parts).mapToInt(it -> 4 + it.length).sum());
    all.put(ascii("#bundle\0")).putLong(time);
    Stream.of(parts).forEach(part -> all.putInt(part.length).put(part));
    return all.array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
