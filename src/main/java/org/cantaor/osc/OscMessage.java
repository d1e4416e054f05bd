package org.cantaor.osc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** An OSC 1.0 message of 32-bit numbers, whose address and types are encoded once. */
final class OscMessage {
  private final ByteBuffer bytes;
  private final int firstArgument;

  /** {@code types} has an {@code i} or an {@code f} for each argument. */
  OscMessage(String address, String types) {
    this(address, "", types);
  }

  /** A {@code text} that is not empty goes before the numbers, as a string. */
  OscMessage(String address, String text, String types) {
    String tags = (text.isEmpty() ? "," : ",s") + types;
    int afterTags = padded(address) + padded(tags);
    firstArgument = afterTags + (text.isEmpty() ? 0 : padded(text));
    bytes = ByteBuffer.allocateDirect(firstArgument + Integer.BYTES * types.length());
    bytes.put(0, address.getBytes(StandardCharsets.US_ASCII));
    bytes.put(padded(address), tags.getBytes(StandardCharsets.US_ASCII));
    bytes.put(afterTags, text.getBytes(StandardCharsets.US_ASCII));
  }

  OscMessage integer(int argument, int value) {
    bytes.putInt(firstArgument + Integer.BYTES * argument, value);
    return this;
  }

  OscMessage real(int argument, double value) {
    bytes.putFloat(firstArgument + Float.BYTES * argument, (float) value);
    return this;
  }

  ByteBuffer packet() {
    return bytes.clear();
  }

  /** A string ends in one to four zeros. */
  private static int padded(String text) {
    return (text.length() + 4) & ~3;
  }
}
