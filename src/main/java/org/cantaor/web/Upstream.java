package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_BAD_GATEWAY;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.cantaor.text.Failures;

/** Another {@link WebServer} of this program, known by its link with the token. */
public record Upstream(String link) {
  private static final List<String> ASKED =
      List.of("Content-Type", "Range", "Accept-Language", "Accept-Encoding");
  private static final String OWN_HEADERS =
      "(?i)date|connection|content-length|transfer-encoding|keep-alive";
  private static final int CHUNK_BYTES = 1 << 16;

  /** Has it answer a request, in constant memory. An answer that breaks off does so here too. */
  public void forward(Request request, Map<String, String> headers) throws IOException {
    HttpURLConnection call = open(request.target());
    try {
      call.setRequestMethod(request.method());
      headers.forEach(call::setRequestProperty);
      ASKED.stream()
          .filter(name -> !request.header(name).isEmpty())
          .forEach(name -> call.setRequestProperty(name, request.header(name)));
      int status = send(request, call);
      call.getHeaderFields()
          .forEach(
              (name, values) -> {
                if (name != null && !name.matches(OWN_HEADERS)) {
                  request.answerHeader(name, values.get(0));
                }
              });
      long length = call.getContentLengthLong();
      try (InputStream body =
          status < HTTP_BAD_REQUEST ? call.getInputStream() : call.getErrorStream()) {
        if (body == null || length == 0 || request.method().equals("HEAD")) {
          request.answer(status, call.getContentType(), new byte[0]);
        } else {
          body.transferTo(
              request.beginAnswer(
                  status, call.getContentType(), Math.max(Request.UNKNOWN_LENGTH, length)));
        }
      }
    } catch (IOException e) {
      call.disconnect();
      throw e;
    }
  }

  public String text(String path, String language, int patienceMillis) throws IOException {
    HttpURLConnection call = open(path);
    call.setRequestProperty("Accept-Language", language);
    call.setReadTimeout(patienceMillis);
    try (InputStream body = call.getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }

  private static int send(Request request, HttpURLConnection call) throws IOException {
    try {
      if (!request.onlyReads()) {
        call.setDoOutput(true);
        call.setChunkedStreamingMode(CHUNK_BYTES);
        request.bodyStream().transferTo(call.getOutputStream());
      }
      return call.getResponseCode();
    } catch (IOException e) {
      throw new Refusal(HTTP_BAD_GATEWAY, "web.broke-off", Failures.reason(e));
    }
  }

  private HttpURLConnection open(String target) throws IOException {
    String[] parts = link.split("/\\?token=", 2);
    HttpURLConnection call =
        (HttpURLConnection) URI.create(parts[0] + target).toURL().openConnection(Proxy.NO_PROXY);
    call.setRequestProperty(Guard.TOKEN_HEADER, parts[1]);
    return call;
  }
}
