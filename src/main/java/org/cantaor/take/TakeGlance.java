package org.cantaor.take;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.Instant;
import java.time.ZoneId;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;

/** What a list needs to know of a take. Reading it costs the same however long the take is. */
public final class TakeGlance {
  /** A take that was cut off has no end, but a frame among its last entries. */
  private static final int LAST_ENTRIES = 32;

  private TakeGlance() {}

  public static boolean isUnfinished(TakeFolder take) {
    return take.unfinishedMark().toFile().exists();
  }

  /** By its folder's name, which a copy keeps; else by the file that is written first. */
  public static Instant started(TakeFolder take) {
    return take.namedTime()
        .map(time -> time.atZone(ZoneId.systemDefault()).toInstant())
        .orElseGet(() -> Instant.ofEpochMilli(take.manifest().toFile().lastModified()));
  }

  /**
   * The length of a finished take.
   *
   * @throws IOException with a message for the user, if the take is damaged or of a newer version
   */
  public static double seconds(TakeFolder take) throws IOException {
    Manifest.read(take.manifest());
    ByteBuffer tail = ByteBuffer.allocate(LAST_ENTRIES * JournalEntry.BYTES);
    try (FileChannel file = FileChannel.open(take.journal())) {
      long first = Math.max(0, file.size() / JournalEntry.BYTES - LAST_ENTRIES);
      file.read(tail, first * JournalEntry.BYTES);
      JournalEntry entry = new JournalEntry();
      double seconds = 0;
      for (tail.flip(); tail.remaining() >= JournalEntry.BYTES; ) {
        tail.get(entry.bytes());
        seconds = Math.max(seconds, entry.intact() ? entry.number(0) : 0);
      }
      // A power cut may leave a long run of zeros at the end.
      return seconds > 0 ? seconds : new Journal(file).summary().seconds();
    } catch (IOException e) {
      throw new Problem(e, "text.cannot-read", take.journal(), Failures.reason(e));
    }
  }
}
