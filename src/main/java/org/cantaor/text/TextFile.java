package org.cantaor.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The one place where a user's text file is decoded, however an editor or spreadsheet saved it. */
public final class TextFile {
  private static final int MAX_MEGABYTES = 100;
  private static final int SNIFFED_BYTES = 4096;

  private TextFile() {}

  /** The file's lines, whatever their ends. Line {@code n} is at index {@code n - 1}. */
  public static List<String> lines(Path file) throws IOException {
    return lines(file, bytes(file));
  }

  /** The lines of a file that {@link #bytes} has read already. */
  public static List<String> lines(Path file, byte[] bytes) throws IOException {
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new IOException(file + " is not a text file. Export it as CSV or plain text");
    }
    // Files that were joined carry a byte-order mark at each seam.
    return text.replace("\uFEFF", "").replace('\u00A0', ' ').lines().toList();
  }

  /** The whole of a file or pipe, or an error in the user's terms. */
  public static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a file");
    }
    int limit = MAX_MEGABYTES << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new IOException(file + " is larger than " + MAX_MEGABYTES + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new IOException(file + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + " cannot be read: permission denied", e);
    }
  }

  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Every code page agrees on digits and column names, and this one has the Spanish letters.
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Unmarked UTF-16 shows as a zero in every other byte. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes[2 * pair + parity] == 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }
}
