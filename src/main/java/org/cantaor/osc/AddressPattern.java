package org.cantaor.osc;

import java.util.Arrays;

/**
 * Matches OSC 1.0 address patterns. It follows every place in the address at once, as the bits of a
 * number, so no pattern takes longer than its length, and nothing is allocated.
 */
final class AddressPattern {
  static final int LONGEST_ADDRESS = Long.SIZE - 1;

  private AddressPattern() {}

  static boolean matches(byte[] pattern, int from, int end, byte[] address) {
    long places = 1;
    for (int at = from; at < end && places != 0; at++) {
      int close = closing(pattern, at, end);
      if (close == end) {
        return false;
      }
      long after = 0;
      for (long left = places; left != 0; left &= left - 1) {
        after |= step(pattern, at, close, address, Long.numberOfTrailingZeros(left));
      }
      places = after;
      at = close;
    }
    return (places >>> address.length & 1) != 0;
  }

  /** The last byte of the part that begins here, or the end if a bracket is left open. */
  private static int closing(byte[] pattern, int at, int end) {
    int wanted = pattern[at] == '[' ? ']' : pattern[at] == '{' ? '}' : pattern[at];
    int close = at;
    while (close < end && pattern[close] != wanted) {
      close++;
    }
    return close;
  }

  private static long step(byte[] pattern, int at, int close, byte[] address, int place) {
    if (pattern[at] == '{') {
      return afterAnyOf(pattern, at + 1, close, address, place);
    }
    if (pattern[at] == '*') {
      long reached = 1L << place;
      for (int next = place; next < address.length && address[next] != '/'; next++) {
        reached |= 2L << next;
      }
      return reached;
    }
    if (place == address.length) {
      return 0;
    }
    byte letter = address[place];
    boolean fits =
        switch (pattern[at]) {
          case '?' -> letter != '/';
          case '[' -> letter != '/' && isAmong(pattern, at + 1, close, letter);
          default -> letter == pattern[at];
        };
    return fits ? 2L << place : 0;
  }

  private static long afterAnyOf(byte[] pattern, int from, int close, byte[] address, int place) {
    long reached = 0;
    for (int start = from, at = from; at <= close; at++) {
      if (at == close || pattern[at] == ',') {
        int next = place + at - start;
        if (next <= address.length && Arrays.equals(pattern, start, at, address, place, next)) {
          reached |= 1L << next;
        }
        start = at + 1;
      }
    }
    return reached;
  }

  private static boolean isAmong(byte[] pattern, int from, int close, byte letter) {
    boolean negated = pattern[from] == '!';
    for (int at = negated ? from + 1 : from; at < close; at++) {
      boolean isRange = at + 2 < close && pattern[at + 1] == '-';
      byte least = pattern[at];
      at += isRange ? 2 : 0;
      if (letter >= least && letter <= pattern[at]) {
        return !negated;
      }
    }
    return negated;
  }
}
