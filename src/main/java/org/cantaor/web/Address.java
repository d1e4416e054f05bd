package org.cantaor.web;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a page is served.
 *
 * @param host an address or name of this computer, or null for loopback, which needs no token
 * @param port 0 for any free one
 * @param orAny another will do if that one cannot be had
 */
public record Address(@Nullable String host, int port, boolean orAny) {
  /** By an adapter's name, or on Windows, where all are "eth" or "wlan", by its description. */
  private static final Pattern INTERNAL =
      Pattern.compile(
          "^(docker|br-|virbr|veth|vmnet|vboxnet|bridge|lx[cd]br|u?tun|tap|wg|zt)"
              + "|(?i:virtual|hyper-v|vmware|vpn|tunnel|tap-windows|tailscale|zerotier|bluetooth)");

  /** One of this computer's addresses. */
  record Adapter(String description, InetAddress address) {}

  public Address(@Nullable String host, int port) {
    this(host, port, false);
  }

  InetAddress resolve() throws IOException {
    if (host == null) {
      return InetAddress.getLoopbackAddress();
    }
    try {
      InetAddress address = InetAddress.getByName(host);
      if (address.isAnyLocalAddress()
          || address.isLoopbackAddress()
          || NetworkInterface.getByInetAddress(address) != null) {
        return address;
      }
      throw notOurs();
    } catch (UnknownHostException unknown) {
      throw notOurs();
    }
  }

  /** The host as another device would type it. */
  String hostInLink(InetAddress bound) throws SocketException {
    String name =
        bound.isAnyLocalAddress()
            ? networkAddress().getHostAddress()
            : host == null ? bound.getHostAddress() : host;
    return name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
  }

  private IOException notOurs() {
    return new IOException(
        "--stage-host " + host + " is not an address of this computer. 0.0.0.0 means all of them");
  }

  private static InetAddress networkAddress() throws SocketException {
    List<Adapter> adapters = new ArrayList<>();
    for (NetworkInterface network : Collections.list(NetworkInterface.getNetworkInterfaces())) {
      if (network.isUp()) {
        String description = network.getName() + " " + network.getDisplayName();
        network.inetAddresses().forEach(address -> adapters.add(new Adapter(description, address)));
      }
    }
    return forPhones(adapters);
  }

  /**
   * A phone cannot reach containers, virtual machines or tunnels, so they come last. Hyper-V may
   * hold the real address too, and gives its own networks those that begin with 172.
   */
  static InetAddress forPhones(List<Adapter> adapters) {
    return adapters.stream()
        .filter(
            one ->
                one.address instanceof Inet4Address
                    && !one.address.isLoopbackAddress()
                    && !one.address.isLinkLocalAddress())
        .min(
            Comparator.comparing((Adapter one) -> INTERNAL.matcher(one.description).find())
                .thenComparing(one -> one.address.getHostAddress().startsWith("172.")))
        .map(Adapter::address)
        .orElse(InetAddress.getLoopbackAddress());
  }
}
