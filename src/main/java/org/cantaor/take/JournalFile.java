package org.cantaor.take;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.util.function.Consumer;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;

/** Appends to a live take's journal. What a full disk refuses waits in memory for room. */
final class JournalFile {
  private static final int USUAL_BYTES = 64 << 10;

  /** Half an hour of the pitch curve. From then on only notes are kept, for many hours more. */
  private static final int MAX_CURVE_BYTES = 8 << 20;

  private static final int MAX_BYTES = 16 << 20;

  private final FileChannel file;
  private final Consumer<Message> notices;
  private ByteBuffer waiting = ByteBuffer.allocate(USUAL_BYTES);
  private volatile long writtenBytes;
  private boolean failing;
  private boolean warned;

  JournalFile(FileChannel file, Consumer<Message> notices) {
    this.file = file;
    this.notices = notices;
  }

  long writtenBytes() {
    return writtenBytes;
  }

  /** A note goes to the system at once, so that killing the process cannot lose it. */
  synchronized void append(byte[] entry) {
    boolean isFrame = entry[0] == JournalEntry.FRAME;
    if (waiting.position() + entry.length > (isFrame ? MAX_CURVE_BYTES : MAX_BYTES)) {
      return;
    }
    if (waiting.remaining() < entry.length) {
      waiting = ByteBuffer.allocate(2 * waiting.capacity()).put(waiting.flip());
    }
    waiting.put(entry);
    if (!failing && (!isFrame || waiting.position() > USUAL_BYTES / 2)) {
      tryFlush();
    }
  }

  synchronized void tryFlush() {
    try {
      flush();
    } catch (IOException e) {
      if (!warned) {
        warned = true;
        notices.accept(Message.of("take.no-journal", Failures.reason(e)));
      }
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Written only under the lock.
  synchronized void flush() throws IOException {
    failing = true;
    waiting.flip();
    try {
      while (waiting.hasRemaining()) {
        writtenBytes += file.write(waiting, writtenBytes);
      }
      failing = false;
    } finally {
      waiting.compact();
    }
  }

  void force() throws IOException {
    file.force(false);
  }

  /** All of the journal, from the disk and from memory. */
  synchronized void copyTo(OutputStream out) throws IOException {
    WritableByteChannel copy = Channels.newChannel(out);
    for (long at = 0, moved = 1; at < writtenBytes && moved > 0; at += moved) {
      moved = file.transferTo(at, writtenBytes - at, copy);
    }
    out.write(waiting.array(), 0, waiting.position());
  }

  void close() throws IOException {
    file.close();
  }
}
