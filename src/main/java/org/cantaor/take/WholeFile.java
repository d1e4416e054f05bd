package org.cantaor.take;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;

/** Writes a file beside its place and then renames it, so that it appears whole or not at all. */
public final class WholeFile {
  private static final String PART_PREFIX = ".cantaor-";
  private static final String PART_SUFFIX = ".part";
  static final String PART_GLOB = PART_PREFIX + "*" + PART_SUFFIX;

  /** What goes into the file. */
  public interface Content {
    /** The stream is buffered, and is to be left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Replaces the file if it exists.
   *
   * @throws IOException with a message for the user, which names the file
   */
  public static void write(Path file, Content content) throws IOException {
    Path part = file.resolveSibling(partName());
    try {
      try (FileChannel channel = FileChannel.open(part, CREATE_NEW, WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      PatientMove.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } finally {
      part.toFile().delete();
    }
  }

  /** Unless it is there. Early builds of Java 17 refuse a link to a folder. */
  public static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  static String partName() {
    return PART_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PART_SUFFIX;
  }

  static IOException cannotWrite(Path path, IOException cause) {
    return new Problem(cause, "text.cannot-write", path, Failures.reason(cause));
  }
}
