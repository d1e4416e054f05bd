package org.cantaor.web;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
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
 */
public record Address(@Nullable String host, int port) {
  private static final Pattern INTERNAL =
      Pattern.compile("docker|br-|virbr|veth|vmnet|vboxnet|bridge|lx[cd]br|u?tun|wg|tailscale");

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

  /** A phone cannot reach the bridges of containers and virtual machines, so they come last. */
  private static InetAddress networkAddress() throws SocketException {
    List<NetworkInterface> networks = Collections.list(NetworkInterface.getNetworkInterfaces());
    networks.sort(Comparator.comparing(network -> INTERNAL.matcher(network.getName()).lookingAt()));
    for (NetworkInterface network : networks) {
      for (InetAddress address : Collections.list(network.getInetAddresses())) {
        if (network.isUp()
            && address instanceof Inet4Address
            && !address.isLoopbackAddress()
            && !address.isLinkLocalAddress()) {
          return address;
        }
      }
    }
    return InetAddress.getLoopbackAddress();
  }
}
