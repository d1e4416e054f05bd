package org.cantaor.take;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * One event of a journal, as it lies on disk. The layout is version 1 of docs/files.md. One object
 * is filled again and again, so that writing allocates nothing.
 */
final class JournalEntry {
  static final int BYTES = 41;

  static final byte FRAME = 'F';
  static final byte NOTE = 'N';
  static final byte LIVE = 'W';
  static final byte END = 'E';
  static final byte GUESSING = 'G';
  static final byte GUITAR = 'S';
  static final byte CHORD = 'C';
  static final byte BEAT = 'B';
  static final byte CLOCK = 'K';
  static final byte TAP = 'T';

  // Bits of a {@link #CLOCK} entry's scale.
  static final int BEGINS = 1;
  static final int OF_DAW = 2;

  /** The key of a {@link #GUITAR} entry that is no chord's number. */
  static final int STROKE = -1;

  private static final int FIRST_NUMBER = 5;
  private static final int CHECKSUM = BYTES - Integer.BYTES;

  private final byte[] bytes = new byte[BYTES];
  private final ByteBuffer fields = ByteBuffer.wrap(bytes);
  private final CRC32C crc = new CRC32C();

  byte[] bytes() {
    return bytes;
  }

  /** Leaves the entry incomplete until {@link #seal}. */
  void begin(byte kind, int key, int velocity, int scale) {
    fields.clear().put(kind).put((byte) key).put((byte) velocity).putShort((short) scale);
  }

  byte[] seal(double first, double second, double third, double fourth) {
    fields.putDouble(first).putDouble(second).putDouble(third).putDouble(fourth).putInt(checksum());
    return bytes;
  }

  /** False for what a power cut tore or left as zeros. */
  boolean intact() {
    return fields.getInt(CHECKSUM) == checksum();
  }

  byte kind() {
    return bytes[0];
  }

  int key() {
    return bytes[1];
  }

  int velocity() {
    return bytes[2];
  }

  int scale() {
    return fields.getShort(3);
  }

  double number(int index) {
    return fields.getDouble(FIRST_NUMBER + index * Double.BYTES);
  }

  private int checksum() {
    crc.reset();
    crc.update(bytes, 0, CHECKSUM);
    return (int) crc.getValue();
  }
}
