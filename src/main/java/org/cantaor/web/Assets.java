package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.regex.Matcher.quoteReplacement;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Pattern;
import org.cantaor.text.Json;
import org.cantaor.text.Words;

/** The pages' own files, which are resources of the package that the path's folder names. */
public final class Assets {
  /** One folder and one plain name, so that no path can lead anywhere else. */
  private static final Pattern PATH =
      Pattern.compile("/(web|stage|editor|report|studio)/[a-z0-9-]+\\.(html|js|css|svg)");

  private static final Pattern WORDS = Pattern.compile("<!-- words: ([a-z ]+) -->");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private Assets() {}

  public static byte[] read(String path) throws IOException {
    // Two folders also answer to the names that they were released under.
    String file = path.replaceFirst("^/shared/", "/web/").replaceFirst("^/live/", "/stage/");
    try (InputStream in =
        PATH.matcher(file).matches()
            ? Assets.class.getResourceAsStream("/org/cantaor" + file)
            : null) {
      if (in == null) {
        throw new Refusal(HTTP_NOT_FOUND, "web.no-such-page");
      }
      byte[] bytes = in.readAllBytes();
      return file.endsWith(".html") ? withWords(new String(bytes, UTF_8)).getBytes(UTF_8) : bytes;
    }
  }

  public static void serve(Request request, String path) throws IOException {
    byte[] content = read(path);
    String extension = path.substring(path.lastIndexOf('.') + 1);
    request.answer(HTTP_OK, TYPES.getOrDefault(extension, "text/plain"), content);
  }

  /** A page names the packages whose words it needs, and web/language.js finds them in it. */
  private static String withWords(String page) {
    return WORDS
        .matcher(page)
        .replaceAll(asked -> quoteReplacement(words(asked.group(1).split(" "))));
  }

  private static String words(String[] packages) {
    Object both = Map.of("en", Words.of("en", packages), "es", Words.of("es", packages));
    return "<script id=\"words\" type=\"application/json\">" + Json.write(both) + "</script>";
  }
}
