package org.cantaor.take;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cantaor.audio.PcmEncoding;
import org.cantaor.audio.WavLayout;
import org.cantaor.text.Problem;

/**
 * A 24-bit WAV file that can be played while it grows. The file's size is all the state there is.
 */
final class GrowingWav implements Closeable {
  static final int SAMPLE_BYTES = 3;

  private static final int HEADER_BYTES = 80;
  private static final int CHANNELS_AT = 58;
  private static final int RATE_AT = 60;

  private final FileChannel file;
  private final WavLayout layout;
  private final int frameBytes;

  private GrowingWav(FileChannel file, int rateHz, int channels) {
    this.file = file;
    layout = new WavLayout(rateHz, channels, PcmEncoding.SIGNED_24, true);
    frameBytes = layout.frameBytes();
  }

  static GrowingWav create(Path path, int rateHz, int channels) throws IOException {
    GrowingWav wav = new GrowingWav(FileChannel.open(path, CREATE_NEW, WRITE), rateHz, channels);
    try {
      wav.sync();
    } catch (IOException e) {
      wav.close();
      throw e;
    }
    return wav;
  }

  /** Makes the header of an interrupted file cover all its whole frames. */
  static void repair(Path path) throws IOException {
    try (FileChannel file = FileChannel.open(path, READ, WRITE)) {
      ByteBuffer found = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      if (file.read(found, 0) == HEADER_BYTES && isOurs(found)) {
        new GrowingWav(file, found.getInt(RATE_AT), found.getShort(CHANNELS_AT)).finish();
      }
    }
  }

  /** Makes a file of a part of another, sample for sample. */
  static void copy(Path from, Span span, Path to) throws IOException {
    try (FileChannel source = FileChannel.open(from, READ)) {
      ByteBuffer found = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      if (source.read(found, 0) != HEADER_BYTES || !isOurs(found)) {
        throw new Problem("take.sound-replaced", from);
      }
      int rateHz = found.getInt(RATE_AT);
      try (GrowingWav part = create(to, rateHz, found.getShort(CHANNELS_AT))) {
        long at = HEADER_BYTES + Math.round(span.from() * rateHz) * part.frameBytes;
        long end =
            Math.min(
                source.size(), HEADER_BYTES + Math.round(span.until() * rateHz) * part.frameBytes);
        part.file.position(HEADER_BYTES);
        while (at < end) {
          at += source.transferTo(at, end - at, part.file);
        }
      }
    }
  }

  /** Frames that were skipped are silent. */
  void write(long firstFrame, ByteBuffer samples) throws IOException {
    writeFully(samples, HEADER_BYTES + firstFrame * frameBytes);
  }

  /** May be called while another thread writes. */
  synchronized void sync() throws IOException {
    writeFully(layout.header(dataBytes()), 0);
    file.force(false);
  }

  synchronized void finish() throws IOException {
    long dataBytes = dataBytes();
    file.truncate(HEADER_BYTES + dataBytes);
    writeFully(layout.header(dataBytes), 0);
    writeFully(ByteBuffer.allocate((int) (dataBytes % 2)), HEADER_BYTES + dataBytes);
    file.force(false);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private long dataBytes() throws IOException {
    return Math.max(0, file.size() - HEADER_BYTES) / frameBytes * frameBytes;
  }

  private void writeFully(ByteBuffer bytes, long position) throws IOException {
    for (long at = position; bytes.hasRemaining(); ) {
      at += file.write(bytes, at);
    }
  }

  /** The user may have saved the file again from an editor, with another layout. */
  private static boolean isOurs(ByteBuffer found) {
    String text = StandardCharsets.ISO_8859_1.decode(found.rewind()).toString();
    return text.startsWith("fmt ", 48)
        && text.startsWith("data", 72)
        && found.getShort(70) == 24
        && found.getShort(CHANNELS_AT) > 0;
  }
}
