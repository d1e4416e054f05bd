package org.cantaor.take;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.cantaor.dsp.FrameClock;
import org.cantaor.text.Failures;
import org.cantaor.text.Json;
import org.cantaor.text.Message;
import org.cantaor.text.Mistake;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The edits of one recording, beside it. The file holds the whole sheet, so it opens the same
 * whatever a later release would transcribe. docs/editor.md describes it.
 */
public final class EditsFile {
  /** Someone else has written the file since it was read. */
  public static final class Conflict extends Problem {
    private Conflict(Path path) {
      super("take.edits-changed", path);
    }
  }

  public static final int VERSION = 4;

  private static final String FORMAT = "cantaor-edits";
  private static final String SUFFIX = ".edits.json";
  private static final long MAX_BYTES = 64L << 20;

  /** Decoders of different releases may disagree a little on where a file ends. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.25;

  private record Header(String format, int version) {}

  /** {@code take} is the checksum of a take's journal. Older releases left it out. */
  private record Stored(String format, int version, @Nullable String take, Sheet sheet) {
    Stored {
      Json.require(sheet, "sheet");
    }
  }

  private final Path path;
  private final @Nullable TakeFolder take;
  private @Nullable String journalChecksum;
  private String lastSeen = "";

  /** The extension stays in the name, so that solea.wav and solea.mp3 keep their edits apart. */
  public EditsFile(Path reviewed) {
    take = TakeFolder.isTake(reviewed) ? new TakeFolder(reviewed) : null;
    path =
        take != null
            ? reviewed.resolve("take" + SUFFIX)
            : reviewed.resolveSibling(reviewed.getFileName() + SUFFIX);
  }

  public Path path() {
    return path;
  }

  public Optional<Sheet> read() throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    String text = text();
    try {
      Header header = Json.read(text, Header.class);
      if (!FORMAT.equals(header.format()) || header.version() < 1) {
        throw new Mistake("take.not-edits");
      }
      if (header.version() > VERSION) {
        throw new Problem("take.newer-edits", path, header.version(), VERSION);
      }
      Stored stored = Json.read(text, Stored.class);
      if (take != null && stored.take() != null && !stored.take().equals(journalChecksum())) {
        throw unusable(Message.of("take.edits-of-another"));
      }
      lastSeen = checksum(text);
      return Optional.of(stored.sheet());
    } catch (IllegalArgumentException damaged) {
      throw unusable(Failures.reason(damaged));
    }
  }

  /** As {@link #read}, and refuses edits of a recording of another length. */
  public Optional<Sheet> readOf(double seconds) throws IOException {
    String seenBefore = lastSeen;
    Optional<Sheet> sheet = read();
    double savedSeconds =
        sheet.map(read -> FrameClock.seconds(read.curve().length)).orElse(seconds);
    if (Math.abs(savedSeconds - seconds) > LENGTH_TOLERANCE_SECONDS) {
      lastSeen = seenBefore;
      throw unusable(Message.of("take.edits-length", savedSeconds, Json.rounded(seconds)));
    }
    return sheet;
  }

  public boolean changedElsewhere() throws IOException {
    return Files.exists(path) && !checksum(text()).equals(lastSeen);
  }

  /** Saves, unless there is a {@link Conflict}. */
  public void save(Sheet sheet) throws IOException {
    if (changedElsewhere()) {
      throw new Conflict(path);
    }
    String text = Json.write(new Stored(FORMAT, VERSION, journalChecksum(), sheet)) + "\n";
    WholeFile.write(path, out -> out.write(text.getBytes(UTF_8)));
    lastSeen = checksum(text);
  }

  /** Names a sheet by its content, so that a page left open goes on after a restart. */
  public static String revision(Sheet sheet) {
    return checksum(Json.write(new Stored(FORMAT, VERSION, null, sheet)) + "\n");
  }

  private IOException unusable(Message reason) {
    return new Problem("take.edits-unusable", path, reason);
  }

  private String text() throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path) || Files.size(path) > MAX_BYTES) {
      throw unusable(Message.of("take.edits-unreadable"));
    }
    return new String(Files.readAllBytes(path), UTF_8);
  }

  private @Nullable String journalChecksum() throws IOException {
    if (take != null && journalChecksum == null) {
      try (CheckedInputStream in =
          new CheckedInputStream(Files.newInputStream(take.journal()), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        journalChecksum = Long.toHexString(in.getChecksum().getValue());
      }
    }
    return journalChecksum;
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return text.length() + "-" + Long.toHexString(sum.getValue());
  }
}
