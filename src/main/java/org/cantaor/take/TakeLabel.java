package org.cantaor.take;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.cantaor.text.Mistake;
import org.cantaor.text.Problem;

/** The name that a user gave a take. It is kept in the folder, so it may be any text. */
public final class TakeLabel {
  public static final int MAX_LETTERS = 200;

  private static final String VERSION = "1";
  private static final long MAX_BYTES = 1 << 16;

  private TakeLabel() {}

  /** Its label; else its folder's name if the user chose that; else empty. */
  public static String read(TakeFolder take) {
    String name = stored(take).getProperty("name", "");
    return name.isEmpty() && take.namedTime().isEmpty() ? folderName(take) : name;
  }

  /** As {@link #read}, or else its folder's name. */
  public static String title(TakeFolder take) {
    String label = read(take);
    return label.isEmpty() ? folderName(take) : label;
  }

  /** An empty name takes the label away. */
  public static void write(TakeFolder take, String name) throws IOException {
    String line = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    if (line.codePointCount(0, line.length()) > MAX_LETTERS) {
      throw new Mistake("take.long-name", MAX_LETTERS);
    }
    Properties values = stored(take);
    if (!values.getProperty("version", VERSION).equals(VERSION)) {
      throw new Problem("take.newer-label", file(take));
    }
    values.setProperty("version", VERSION);
    values.setProperty("name", line);
    WholeFile.write(file(take), out -> values.store(new OutputStreamWriter(out, UTF_8), null));
  }

  /** A label that cannot be read must not hide its take. */
  private static Properties stored(TakeFolder take) {
    Path file = file(take);
    Properties values = new Properties();
    long bytes = file.toFile().length();
    try {
      if (bytes > 0 && bytes <= MAX_BYTES) {
        values.load(new StringReader(new String(Files.readAllBytes(file), UTF_8)));
      }
      return values;
    } catch (IOException | IllegalArgumentException damaged) {
      return new Properties();
    }
  }

  private static String folderName(TakeFolder take) {
    return String.valueOf(take.path().toAbsolutePath().normalize().getFileName());
  }

  private static Path file(TakeFolder take) {
    return take.path().resolve("take.label");
  }
}
