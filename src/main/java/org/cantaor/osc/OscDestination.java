package org.cantaor.osc;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** One address that is sent to. It never waits for the network, and outlasts its failures. */
public final class OscDestination implements Closeable {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?:(\\[[^\\]]+\\]|[^:/\\s]+):)?([0-9]{1,5})");
  private static final long OUTAGE_OVER_NANOS = 10_000_000_000L;

  private final InetSocketAddress target;
  private final Consumer<Message> notices;
  private final DatagramChannel channel;
  private long lastFailureNanos = System.nanoTime() - OUTAGE_OVER_NANOS;

  /**
   * Throws a message for the user if the host is unknown. {@code notices} gets a line an outage.
   */
  public OscDestination(InetSocketAddress address, Consumer<Message> notices) throws IOException {
    target = resolved(address);
    this.notices = notices;
    channel = DatagramChannel.open().setOption(StandardSocketOptions.SO_BROADCAST, true);
    channel.configureBlocking(false);
  }

  /**
   * Reads {@code HOST:PORT}, or a port of this computer, without looking the host up.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static InetSocketAddress parseAddress(String text) {
    Matcher parts = HOST_AND_PORT.matcher(text.strip());
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 65_535) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a host and a port from 1 to 65535, such as localhost:9000");
    }
    String host = parts.group(1);
    return InetSocketAddress.createUnresolved(host == null ? "localhost" : host, port);
  }

  static InetSocketAddress resolved(InetSocketAddress address) throws IOException {
    InetSocketAddress found = new InetSocketAddress(address.getHostString(), address.getPort());
    if (found.isUnresolved()) {
      throw new Problem("osc.no-host", address.getHostString());
    }
    return found;
  }

  /** A refusal is reported at the datagram after the refused one, which deserves another try. */
  void send(OscMessage message) {
    if (!trySend(message)) {
      trySend(message);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private boolean trySend(OscMessage message) {
    try {
      if (!channel.isConnected()) {
        channel.connect(target); // Only a connected socket learns that nobody listens.
      }
      channel.write(message.packet());
      return true;
    } catch (IOException e) {
      long now = System.nanoTime();
      if (now - lastFailureNanos >= OUTAGE_OVER_NANOS) {
        Message reason =
            e instanceof PortUnreachableException
                ? Message.of("osc.nobody-listens")
                : Failures.reason(e);
        notices.accept(Message.of("osc.lost", target.getHostString(), target.getPort(), reason));
      }
      lastFailureNanos = now;
      return false;
    }
  }
}
