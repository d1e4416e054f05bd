package org.cantaor.studio;

import io.nayuki.qrcodegen.QrCode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cantaor.web.Address;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/**
 * A second server, for phones. It exists only while the user wants it, each time with a new token.
 */
final class PhoneServer implements AutoCloseable {
  /** {@code modules} are the rows of its QR code, with 1 for dark. */
  record Link(String url, List<String> modules) {
    static Link of(String url) {
      QrCode code = QrCode.encodeText(url, QrCode.Ecc.MEDIUM);
      return new Link(url, IntStream.range(0, code.size).mapToObj(y -> row(code, y)).toList());
    }

    private static String row(QrCode code, int y) {
      return IntStream.range(0, code.size)
          .mapToObj(x -> code.getModule(x, y) ? "1" : "0")
          .collect(Collectors.joining());
    }
  }

  /** The same port each time, so that a firewall can be told. */
  private static final Address EVERYWHERE = new Address("0.0.0.0", 8767, true);

  private final Consumer<WebServer> starter;
  private @Nullable WebServer server;

  PhoneServer(Consumer<WebServer> starter) {
    this.starter = starter;
  }

  /** Empty while the network is closed. */
  synchronized Map<String, Link> links() {
    if (server == null) {
      return Map.of();
    }
    String link = server.link();
    return Map.of("watch", Link.of(link.substring(0, link.indexOf('?'))), "control", Link.of(link));
  }

  synchronized Map<String, Link> serve(boolean wanted) throws IOException {
    if (!wanted) {
      close();
    } else if (server == null) {
      WebServer bound = new WebServer(EVERYWHERE, "--port");
      starter.accept(bound);
      server = bound;
    }
    return links();
  }

  @Override
  public synchronized void close() {
    if (server != null) {
      server.close();
      server = null;
    }
  }
}
