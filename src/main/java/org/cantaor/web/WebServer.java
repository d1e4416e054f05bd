package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cantaor.ring.Threads;
import org.cantaor.text.Failures;
import org.jspecify.annotations.Nullable;

/** Serves the pages' files and a table of routes, all behind a {@link Guard}. */
public final class WebServer implements AutoCloseable {
  /** Answers a request. An {@link IllegalArgumentException} means that the request was wrong. */
  public interface Route {
    void serve(Request request) throws IOException;
  }

  public static final int MAX_CONNECTIONS = 128;
  public static final int MAX_HEADER_BYTES = 32 * 1024;

  private static final int MAX_REQUEST_SECONDS = 20;
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
              "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
          "Cross-Origin-Resource-Policy", "same-origin",
          "X-Content-Type-Options", "nosniff",
          "Referrer-Policy", "same-origin",
          "Cache-Control", "no-store");

  static {
    // The JDK's server takes its limits only as properties, read once.
    System.setProperty("jdk.httpserver.maxConnections", "" + MAX_CONNECTIONS);
    System.setProperty("sun.net.httpserver.maxReqHeaderSize", "" + MAX_HEADER_BYTES);
    System.setProperty("sun.net.httpserver.maxReqTime", "" + MAX_REQUEST_SECONDS);
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final Guard guard;
  private final String link;
  private final ExecutorService threads = Executors.newCachedThreadPool(WebServer::background);
  private boolean started;

  /**
   * Takes the port, but answers nothing before {@link #start}.
   *
   * @param portFlag the option with which the user chooses another port
   * @throws BindException if the port cannot be had
   */
  public WebServer(Address address, String portFlag) throws IOException {
    InetAddress host = address.resolve();
    server = bind(host, address.port(), address.orAny(), portFlag);
    guard = new Guard(address.host());
    link =
        "http://%s:%s/%s"
            .formatted(address.hostInLink(host), server.getAddress().getPort(), guard.query());
  }

  /**
   * {@code routes} are keyed like "GET /api/feed". A key that ends in a slash and a star takes
   * every path that starts so. The longest key wins.
   */
  public void start(String homePage, Map<String, Route> routes) {
    Map<String, Route> all = new HashMap<>(routes);
    all.put("GET /api/access", it -> it.answerJson(Map.of("mayChange", hasToken(it))));
    server.createContext("/", exchange -> handle(exchange, homePage, all));
    server.setExecutor(threads);
    server.start();
    started = true;
  }

  public String link() {
    return link;
  }

  public boolean hasToken(Request request) {
    return guard.hasToken(request);
  }

  /** The same routes, of which even reading needs the token. */
  public Map<String, Route> keptPrivate(Map<String, Route> routes) {
    Map<String, Route> guarded = new HashMap<>();
    routes.forEach(
        (key, route) ->
            guarded.put(
                key,
                request -> {
                  if (!hasToken(request)) {
                    throw new Refusal(HTTP_FORBIDDEN, "web.link-needed");
                  }
                  route.serve(request);
                }));
    return guarded;
  }

  @Override
  public void close() {
    if (!started) {
      server.start(); // The JDK's server gives its port back only once it has run.
      started = true;
    }
    // First, because stopping waits for the lock of a thread that is stuck on a stalled page.
    threads.shutdownNow();
    server.stop(0);
  }

  public static Thread background(Runnable work) {
    return Threads.daemon("web", work);
  }

  private static HttpServer bind(InetAddress host, int port, boolean orAny, String portFlag)
      throws IOException {
    try {
      return HttpServer.create(new InetSocketAddress(host, port), MAX_CONNECTIONS);
    } catch (BindException refused) {
      if (orAny) {
        return bind(host, 0, false, portFlag);
      }
      boolean denied = String.valueOf(refused.getMessage()).contains("ermission");
      throw new BindException(
          "port %s is %s. Choose another, or any free one with %s 0"
              .formatted(port, denied ? "reserved" : "already in use", portFlag));
    }
  }

  /** What it throws makes the JDK's server drop the connection. */
  private void handle(HttpExchange exchange, String homePage, Map<String, Route> routes)
      throws IOException {
    Request request = new Request(exchange);
    HEADERS.forEach(request::answerHeader);
    try {
      guard.check(request);
      route(request, homePage, routes);
    } catch (IOException | RuntimeException failure) {
      if (request.answered()) {
        throw failure;
      }
      String message = Failures.describeRefusal(failure).in(request.language());
      request.answer(status(failure), "text/plain; charset=utf-8", message.getBytes(UTF_8));
    }
    // Not exchange.close(), which hides a failure and so leaves a dead connection counted.
    exchange.getResponseBody().close();
  }

  private static void route(Request request, String homePage, Map<String, Route> routes)
      throws IOException {
    String path = request.path();
    Route route = find(routes, request.method() + " " + path);
    if (route != null) {
      route.serve(request);
    } else if (request.onlyReads()) {
      Assets.serve(request, path.equals("/") ? homePage : path);
    } else {
      throw new Refusal(HTTP_BAD_METHOD, "web.read-only");
    }
  }

  private static @Nullable Route find(Map<String, Route> routes, String key) {
    Route route = routes.get(key);
    for (int slash = key.lastIndexOf('/');
        route == null && slash >= 0;
        slash = key.lastIndexOf('/', slash - 1)) {
      route = routes.get(key.substring(0, slash) + "/*");
    }
    return route;
  }

  private static int status(Exception failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.status();
    }
    return failure instanceof IllegalArgumentException ? HTTP_BAD_REQUEST : HTTP_INTERNAL_ERROR;
  }
}
