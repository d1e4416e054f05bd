package org.cantaor.editor;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;

/** 16-bit samples in a temporary file: written once, then read anywhere by any thread. */
final class PcmFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final float FULL_SCALE = Short.MAX_VALUE;

  private final Path path = Files.createTempFile("cantaor-", ".pcm");
  private final FileChannel file = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
  private final ByteBuffer pending = littleEndian(new byte[BUFFER_BYTES]);

  PcmFile() throws IOException {}

  /** Throws {@link UncheckedIOException}, as does {@link #flush}. */
  void append(float sample) {
    pending.putShort((short) Math.round(FULL_SCALE * Math.max(-1, Math.min(1, sample))));
    if (!pending.hasRemaining()) {
      flush();
    }
  }

  void flush() {
    try {
      for (pending.flip(); pending.hasRemaining(); ) {
        file.write(pending);
      }
      pending.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(
          new Problem(e, "editor.cannot-keep-audio", path.getParent(), Failures.reason(e)));
    }
  }

  long bytes() throws IOException {
    return file.size();
  }

  /** What lies before the first sample or after the last is silence. */
  byte[] bytesAt(long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    bytes.position((int) Math.min(length, Math.max(0, -position)));
    int read = 0;
    while (bytes.hasRemaining() && read >= 0) {
      read = file.read(bytes, position + bytes.position());
    }
    return bytes.array();
  }

  void samplesAt(long first, float[] into) throws IOException {
    ByteBuffer bytes = littleEndian(bytesAt(first * Short.BYTES, into.length * Short.BYTES));
    for (int i = 0; i < into.length; i++) {
      into[i] = bytes.getShort() / FULL_SCALE;
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
