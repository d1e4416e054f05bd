package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cantaor.text.Json;

/** One request and its answer. */
public final class Request {
  public static final String JSON = "application/json";
  public static final long UNKNOWN_LENGTH = 0;

  private static final long NO_BODY = -1;

  private final HttpExchange exchange;

  Request(HttpExchange exchange) {
    this.exchange = exchange;
  }

  public String method() {
    return exchange.getRequestMethod();
  }

  public boolean onlyReads() {
    return method().equals("GET") || method().equals("HEAD");
  }

  /** Not decoded: no route has a character that needs encoding. */
  public String path() {
    return Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
  }

  /** The path and the query, not decoded. */
  String target() {
    String query = exchange.getRequestURI().getRawQuery();
    return query == null ? path() : path() + "?" + query;
  }

  /** Empty when the header is absent. */
  public String header(String name) {
    return String.join(",", exchange.getRequestHeaders().getOrDefault(name, List.of()));
  }

  public InetAddress localAddress() {
    return exchange.getLocalAddress().getAddress();
  }

  /** A value of the query, not decoded. */
  public String parameter(String name) throws Refusal {
    return optionalParameter(name)
        .orElseThrow(() -> new Refusal(HTTP_BAD_REQUEST, "web.missing-parameter", name));
  }

  /** The page's language, or else the browser's. */
  public String language() {
    return optionalParameter("language").orElse(header("Accept-Language"));
  }

  /** A value of the query, decoded. */
  public Optional<String> text(String name) {
    return optionalParameter(name).map(value -> URLDecoder.decode(value, UTF_8));
  }

  Optional<String> optionalParameter(String name) {
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    for (String pair : query.split("&", -1)) {
      if (pair.startsWith(name + "=")) {
        return Optional.of(pair.substring(name.length() + 1));
      }
    }
    return Optional.empty();
  }

  public int wholeNumber(String name) throws Refusal {
    String digits = parameter(name);
    if (!digits.matches("\\d{1,7}")) {
      throw new Refusal(HTTP_BAD_REQUEST, "web.whole-parameter", name);
    }
    return Integer.parseInt(digits);
  }

  public <T> T body(Class<T> type, int maxBytes) throws IOException {
    // A form on another site cannot send this type without the browser asking first.
    if (!header("Content-Type").startsWith(JSON)) {
      throw new Refusal(HTTP_UNSUPPORTED_TYPE, "web.body-type", JSON);
    }
    byte[] body = exchange.getRequestBody().readNBytes(maxBytes + 1);
    if (body.length > maxBytes) {
      throw new Refusal(HTTP_ENTITY_TOO_LARGE, "web.body-size", maxBytes);
    }
    return Json.read(new String(body, UTF_8), type);
  }

  /** The body as it arrives. The caller checks its type and limits its length. */
  public InputStream bodyStream() {
    return exchange.getRequestBody();
  }

  /** Replaces any earlier value, the server's own included. */
  public void answerHeader(String name, String value) {
    exchange.getResponseHeaders().set(name, value);
  }

  public void answerJson(Object value) throws IOException {
    answer(HTTP_OK, JSON, Json.write(value, language()).getBytes(UTF_8));
  }

  public void answer(int status, String type, byte[] body) throws IOException {
    if (body.length == 0 || method().equals("HEAD")) {
      answerHeader("Content-Type", type);
      exchange.sendResponseHeaders(status, NO_BODY);
    } else {
      beginAnswer(status, type, body.length).write(body);
    }
  }

  /** The server closes the stream. */
  public OutputStream beginAnswer(int status, String type, long length) throws IOException {
    answerHeader("Content-Type", type);
    exchange.sendResponseHeaders(status, length);
    return exchange.getResponseBody();
  }

  /** Sends the rest of the answer now, for a route whose next step closes the server. */
  public void endAnswer() throws IOException {
    exchange.getResponseBody().close();
  }

  public boolean answered() {
    return exchange.getResponseCode() > 0;
  }
}
