package org.cantaor.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Set;
import org.cantaor.text.Problem;

/**
 * What precedes the samples of a WAV stream: plain, extensible, broadcast or RF64.
 *
 * @param dataBytes empty where the writer did not know the length
 */
record WavHeader(SampleFormat format, PcmEncoding encoding, OptionalLong dataBytes) {
  /** The stream is not WAV, or holds compressed samples. */
  static final class NotPcmWavException extends Problem {
    NotPcmWavException(String name) {
      super("audio.not-wav", name);
    }
  }

  private static final Set<String> CONTAINERS = Set.of("RIFF", "RF64", "BW64");
  private static final int TAG_INTEGER = 1;
  private static final int TAG_FLOAT = 3;
  private static final int TAG_EXTENSIBLE = 0xFFFE;
  private static final int PLAIN_FORMAT_BYTES = 16;
  private static final int EXTENSIBLE_FORMAT_BYTES = 40;
  private static final long SEE_DS64 = 0xFFFF_FFFFL;

  /** Writers to a pipe give a length just under 2 or 4 GiB, if not zero. */
  private static final long PLACEHOLDER_SPREAD = 0x1_0000;

  /** Reads up to the first sample. */
  static WavHeader read(String name, InputStream in) throws IOException {
    ByteBuffer start = littleEndian(readUpTo(in, 12));
    if (start.limit() == 0) {
      throw new Problem("audio.empty", name);
    }
    if (start.limit() < 12 || !CONTAINERS.contains(id(start, 0)) || !id(start, 8).equals("WAVE")) {
      throw new NotPcmWavException(name);
    }
    try {
      return readChunks(name, in);
    } catch (EOFException e) {
      throw new Problem(e, "audio.no-sample", name);
    }
  }

  int frameBytes() {
    return format.channels() * encoding.bytes;
  }

  private static WavHeader readChunks(String name, InputStream in) throws IOException {
    ByteBuffer format = littleEndian(new byte[0]);
    long largeDataBytes = 0;
    while (true) {
      ByteBuffer chunk = readStartOf(in, 8);
      long size = Integer.toUnsignedLong(chunk.getInt(4));
      if (id(chunk, 0).equals("data")) {
        long known = size == SEE_DS64 ? largeDataBytes : isPlaceholder(size) ? 0 : size;
        return of(name, format, known > 0 ? OptionalLong.of(known) : OptionalLong.empty());
      }
      ByteBuffer body = readStartOf(in, size + size % 2);
      if (id(chunk, 0).equals("fmt ")) {
        format = body;
      } else if (id(chunk, 0).equals("ds64") && body.limit() >= 16) {
        largeDataBytes = body.getLong(8);
      }
    }
  }

  private static boolean isPlaceholder(long size) {
    return Math.abs(size - (1L << 31)) <= PLACEHOLDER_SPREAD
        || (1L << 32) - size <= PLACEHOLDER_SPREAD;
  }

  private static WavHeader of(String name, ByteBuffer chunk, OptionalLong dataBytes)
      throws IOException {
    if (chunk.limit() < PLAIN_FORMAT_BYTES) {
      throw new NotPcmWavException(name);
    }
    int tag = Short.toUnsignedInt(chunk.getShort(0));
    if (tag == TAG_EXTENSIBLE && chunk.limit() == EXTENSIBLE_FORMAT_BYTES) {
      tag = chunk.getShort(24);
    }
    SampleFormat format =
        SampleFormat.of(name, chunk.getInt(4), Short.toUnsignedInt(chunk.getShort(2)));
    int frameBytes = Short.toUnsignedInt(chunk.getShort(12));
    for (PcmEncoding encoding : PcmEncoding.values()) {
      boolean isFloat = encoding == PcmEncoding.FLOAT_32 || encoding == PcmEncoding.FLOAT_64;
      if (tag == (isFloat ? TAG_FLOAT : TAG_INTEGER)
          && frameBytes == encoding.bytes * format.channels()) {
        return new WavHeader(format, encoding, dataBytes);
      }
    }
    throw new NotPcmWavException(name);
  }

  /** Passes over so many bytes and keeps the first few. It reads, because a pipe cannot seek. */
  private static ByteBuffer readStartOf(InputStream in, long bytes) throws IOException {
    byte[] start = readUpTo(in, (int) Math.min(bytes, EXTENSIBLE_FORMAT_BYTES));
    for (long left = bytes - start.length; left > 0; ) {
      int passed = readUpTo(in, (int) Math.min(left, 1 << 16)).length;
      if (passed == 0) {
        throw new EOFException();
      }
      left -= passed;
    }
    return littleEndian(start);
  }

  /** On Java 17 the {@code readNBytes} that returns an array seeks, and so fails on a pipe. */
  private static byte[] readUpTo(InputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    return Arrays.copyOf(bytes, in.readNBytes(bytes, 0, count));
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String id(ByteBuffer bytes, int at) {
    return StandardCharsets.ISO_8859_1.decode(bytes.slice(at, 4)).toString();
  }
}
