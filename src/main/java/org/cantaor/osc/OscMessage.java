package org.cantaor.osc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** An OSC 1.0 message of strings and then 32-bit numbers. All but the numbers is encoded once. */
final class OscMessage {
  private final ByteBuffer bytes;
  private final int firstNumber;

  /** {@code types} has an {@code i} or an {@code f} for each number. */
  OscMessage(String address, String types, String... strings) {
    List<String> texts =
        new ArrayList<>(List.of(address, "," + "s".repeat(strings.length) + types));
    texts.addAll(List.of(strings));
    firstNumber = texts.stream().mapToInt(text -> padded(text.length())).sum();
    bytes = ByteBuffer.allocateDirect(firstNumber + Integer.BYTES * types.length());
    int at = 0;
    for (String text : texts) {
      bytes.put(at, text.getBytes(StandardCharsets.US_ASCII));
      at += padded(text.length());
    }
  }

  OscMessage integer(int number, int value) {
    bytes.putInt(firstNumber + Integer.BYTES * number, value);
    return this;
  }

  OscMessage real(int number, double value) {
    bytes.putFloat(firstNumber + Float.BYTES * number, (float) value);
    return this;
  }

  ByteBuffer packet() {
    return bytes.clear();
  }

  /** A string ends in one to four zeros. */
  static int padded(int length) {
    return (length + 4) & ~3;
  }
}
