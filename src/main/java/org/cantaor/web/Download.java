package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers with a file, or with the range of it that a player asks for when it seeks. */
public final class Download {
  private static final int HTTP_BAD_RANGE = 416;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,15})-(\\d{0,15})");

  private Download() {}

  /** The stream holds {@code size} bytes, and stays the caller's to close. */
  public static void serve(Request request, String type, InputStream in, long size)
      throws IOException {
    Matcher range = RANGE.matcher(request.header("Range"));
    boolean partial = range.matches();
    long from = partial ? Long.parseLong(range.group(1)) : 0;
    boolean bounded = partial && !range.group(2).isEmpty();
    long until = bounded ? Math.min(size, Long.parseLong(range.group(2)) + 1) : size;
    if (partial && from >= until) {
      request.answerHeader("Content-Range", "bytes */" + size);
      throw new Refusal(HTTP_BAD_RANGE, "That range is outside the file.");
    }
    request.answerHeader("Accept-Ranges", "bytes");
    if (partial) {
      request.answerHeader("Content-Range", "bytes " + from + "-" + (until - 1) + "/" + size);
    }
    in.skipNBytes(from);
    OutputStream out = request.beginAnswer(partial ? HTTP_PARTIAL : HTTP_OK, type, until - from);
    byte[] chunk = new byte[CHUNK_BYTES];
    for (long left = until - from; left > 0; ) {
      int read = in.read(chunk, 0, (int) Math.min(chunk.length, left));
      if (read < 0) {
        throw new EOFException("the file became shorter while it was sent");
      }
      out.write(chunk, 0, read);
      left -= read;
    }
  }
}
