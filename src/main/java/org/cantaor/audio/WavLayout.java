package org.cantaor.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The header of every WAV file that cantaor writes.
 *
 * @param growable keeps a JUNK chunk, which at 4 GB turns into ds64 and the file into RF64 (EBU
 *     Tech 3306)
 */
public record WavLayout(int rateHz, int channels, PcmEncoding encoding, boolean growable) {
  static final long MAX_RIFF_BYTES = 0xFFFF_FFFEL;

  private static final int PLAIN_BYTES = 44;
  private static final int DS64_BYTES = 28;
  private static final int FLOAT_EXTRA_BYTES = 14;
  private static final int SEE_DS64 = -1;
  private static final short PCM = 1;
  private static final short IEEE_FLOAT = 3;

  public int headerBytes() {
    return PLAIN_BYTES + (growable ? 8 + DS64_BYTES : 0) + (isFloat() ? FLOAT_EXTRA_BYTES : 0);
  }

  public int frameBytes() {
    return channels * encoding.bytes;
  }

  /** Ready to be written. An odd {@code dataBytes} must be followed by a byte of padding. */
  public ByteBuffer header(long dataBytes) {
    long riffBytes = headerBytes() - 8 + dataBytes + dataBytes % 2;
    long frames = dataBytes / frameBytes();
    boolean large = growable && riffBytes > MAX_RIFF_BYTES;
    ByteBuffer header = ByteBuffer.allocate(headerBytes()).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(tag(large ? "RF64" : "RIFF"))
        .putInt(large ? SEE_DS64 : (int) riffBytes)
        .put(tag("WAVE"));
    if (growable) {
      header.put(tag(large ? "ds64" : "JUNK")).putInt(DS64_BYTES);
      header.putLong(riffBytes).putLong(dataBytes).putLong(frames).putInt(0);
    }
    header.put(tag("fmt ")).putInt(isFloat() ? 18 : 16).putShort(isFloat() ? IEEE_FLOAT : PCM);
    header.putShort((short) channels).putInt(rateHz).putInt(rateHz * frameBytes());
    header.putShort((short) frameBytes()).putShort((short) (Byte.SIZE * encoding.bytes));
    if (isFloat()) {
      header.putShort((short) 0).put(tag("fact")).putInt(4).putInt((int) frames);
    }
    return header.put(tag("data")).putInt(large ? SEE_DS64 : (int) dataBytes).flip();
  }

  private boolean isFloat() {
    return encoding == PcmEncoding.FLOAT_32 || encoding == PcmEncoding.FLOAT_64;
  }

  private static byte[] tag(String name) {
    return name.getBytes(US_ASCII);
  }
}
