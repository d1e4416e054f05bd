package org.cantaor.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Finds that a recorder went on writing samples past the length in its file's header. */
final class StaleLength {
  /** Less may be padding to a disk's block. */
  private static final int LEAST_BYTES = 4096;

  /** After any padding: a tag, or a chunk's name and a size that has a zero at one end. */
  private static final Pattern NO_SAMPLES =
      Pattern.compile(
          "(?s)\\x00{0,7}(ID3|TAG|APETAG|RIFF|[A-Za-z_][\\w ]{3}(\\x00|...\\x00|.\\xF3.\\x11))");

  private StaleLength() {}

  /** {@code end} is where the header has the samples end. */
  static boolean soundFollows(Path file, long end) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) - end <= LEAST_BYTES) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(end);
      return !NO_SAMPLES.matcher(new String(in.readNBytes(16), ISO_8859_1)).lookingAt();
    }
  }
}
