package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers with a file, or with the range of it that a player asks for when it seeks. */
public final class Download {
  /** What is served. */
  public interface Bytes {
    byte[] at(long position, int length) throws IOException;
  }

  private static final int HTTP_BAD_RANGE = 416;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,15})-(\\d{0,15})");

  private Download() {}

  public static void serve(Request request, String type, Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      serve(
          request,
          type,
          in.length(),
          (position, length) -> {
            byte[] chunk = new byte[length];
            in.seek(position);
            in.readFully(chunk);
            return chunk;
          });
    }
  }

  public static void serve(Request request, String type, long size, Bytes bytes)
      throws IOException {
    Matcher range = RANGE.matcher(request.header("Range"));
    boolean partial = range.matches();
    long from = partial ? Long.parseLong(range.group(1)) : 0;
    boolean bounded = partial && !range.group(2).isEmpty();
    long until = bounded ? Math.min(size, Long.parseLong(range.group(2)) + 1) : size;
    if (partial && from >= until) {
      request.answerHeader("Content-Range", "bytes */" + size);
      throw new Refusal(HTTP_BAD_RANGE, "web.bad-range");
    }
    request.answerHeader("Accept-Ranges", "bytes");
    if (partial) {
      request.answerHeader("Content-Range", "bytes " + from + "-" + (until - 1) + "/" + size);
    }
    OutputStream out = request.beginAnswer(partial ? HTTP_PARTIAL : HTTP_OK, type, until - from);
    for (long at = from; at < until; at += CHUNK_BYTES) {
      out.write(bytes.at(at, (int) Math.min(CHUNK_BYTES, until - at)));
    }
  }
}
