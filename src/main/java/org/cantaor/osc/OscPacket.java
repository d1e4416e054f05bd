package org.cantaor.osc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads OSC 1.0 packets where they lie, so that a flood of them makes no garbage. */
final class OscPacket {
  /** The time tag that means at once. */
  static final long NOW = 1;

  private static final byte[] BUNDLE = "#bundle\0".getBytes(StandardCharsets.US_ASCII);
  private static final int DEEPEST_BUNDLE = 8;
  private static final int LONGEST_PATTERN = 255;
  private static final int LARGEST_DATAGRAM = 1 << 16;
  private static final int BAD = -1;

  /** To be filled from its start. */
  final ByteBuffer bytes = ByteBuffer.allocate(LARGEST_DATAGRAM);

  private final byte[] data = bytes.array();

  // Of the message in hand.
  private int address;
  private int addressEnd;
  private int firstType;
  private int firstValue;
  private long time;

  /** Runs {@code each} for every message in order, or for none if any part is malformed. */
  boolean read(int length, Runnable each) {
    return element(0, length, NOW, 0, null) && element(0, length, NOW, 0, each);
  }

  boolean matches(byte[] method) {
    return AddressPattern.matches(data, address, addressEnd, method);
  }

  /** As NTP counts it. */
  long time() {
    return time;
  }

  /** The message's first value: a number, a string, or null. True and false are 1 and 0. */
  @Nullable Object argument() {
    return switch (firstType) {
      case 'i' -> Integer.valueOf(bytes.getInt(firstValue));
      case 'h' -> Long.valueOf(bytes.getLong(firstValue));
      case 'f' -> Float.valueOf(bytes.getFloat(firstValue));
      case 'd' -> Double.valueOf(bytes.getDouble(firstValue));
      case 'T' -> Integer.valueOf(1);
      case 'F' -> Integer.valueOf(0);
      case 's', 'S' ->
          new String(
              data, firstValue, zero(firstValue, data.length) - firstValue, StandardCharsets.UTF_8);
      default -> null;
    };
  }

  private boolean element(int from, int end, long when, int depth, @Nullable Runnable each) {
    if (from == end || (end - from) % Integer.BYTES != 0) {
      return false;
    }
    if (data[from] == '/') {
      time = when;
      boolean whole = message(from, end);
      if (whole && each != null) {
        each.run();
      }
      return whole;
    }
    int at = from + BUNDLE.length + Long.BYTES;
    if (at > end
        || depth == DEEPEST_BUNDLE
        || !Arrays.equals(data, from, from + BUNDLE.length, BUNDLE, 0, BUNDLE.length)) {
      return false;
    }
    long own = bytes.getLong(from + BUNDLE.length);
    long later = Long.compareUnsigned(own, when) > 0 ? own : when;
    while (at < end) {
      int size = bytes.getInt(at);
      at += Integer.BYTES;
      if (size < 0 || size > end - at || !element(at, at + size, later, depth + 1, each)) {
        return false;
      }
      at += size;
    }
    return true;
  }

  private boolean message(int from, int end) {
    address = from;
    addressEnd = zero(from, end);
    firstType = 0;
    int types = afterString(from, end);
    if (types == BAD || addressEnd - from > LONGEST_PATTERN) {
      return false;
    }
    if (types == end) {
      return true; // Old senders leave the types out.
    }
    int at = data[types] == ',' ? afterString(types, end) : BAD;
    firstType = data[types + 1];
    firstValue = at;
    for (int type = types + 1; at != BAD && data[type] != 0; type++) {
      at = afterValue(data[type], at, end);
    }
    return at == end;
  }

  private int afterValue(byte type, int at, int end) {
    int after =
        switch (type) {
          case 'i', 'f', 'c', 'r', 'm' -> at + Integer.BYTES;
          case 'h', 'd', 't' -> at + Long.BYTES;
          case 's', 'S' -> afterString(at, end);
          case 'b' -> afterBlob(at, end);
          case 'T', 'F', 'N', 'I', '[', ']' -> at;
          default -> BAD;
        };
    return after <= end ? after : BAD;
  }

  private int afterBlob(int at, int end) {
    int size = at < end ? bytes.getInt(at) : BAD;
    return size < 0 || size > end ? BAD : at + Integer.BYTES + OscMessage.padded(size - 1);
  }

  private int afterString(int at, int end) {
    int zero = zero(at, end);
    return zero == end ? BAD : at + OscMessage.padded(zero - at);
  }

  private int zero(int from, int end) {
    int at = from;
    while (at < end && data[at] != 0) {
      at++;
    }
    return at;
  }
}
