package org.cantaor.web;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps other web sites away from the pages, and other people away from the controls. */
final class Guard {
  static final String TOKEN_HEADER = "X-Cantaor-Token";
  private static final int TOKEN_BYTES = 16;
  private static final Pattern HOST =
      Pattern.compile("([a-z0-9._-]+|\\[[0-9a-f.]*:[0-9a-f:.]*])(:\\d{1,5})?");

  private final String hostName;
  private final @Nullable String token;

  /** {@code openedTo} is the user's name for the address, or null for this computer only. */
  Guard(@Nullable String openedTo) {
    hostName = openedTo == null ? "localhost" : openedTo.toLowerCase(Locale.ROOT);
    token = openedTo == null ? null : newToken();
  }

  /** What a link needs after its path to be allowed to change things. */
  String query() {
    return token == null ? "" : "?token=" + token;
  }

  void check(Request request) throws Refusal {
    String host = request.header("Host").toLowerCase(Locale.ROOT);
    // A foreign name that resolves to this machine is how a web site would read a local server.
    if (!isOurs(host, request.localAddress())) {
      throw new Refusal(HTTP_FORBIDDEN, "web.unknown-host");
    }
    String origin = request.header("Origin");
    if (!origin.isEmpty() && !origin.equalsIgnoreCase("http://" + host)) {
      throw new Refusal(HTTP_FORBIDDEN, "web.other-site");
    }
    if (!request.onlyReads() && !hasToken(request)) {
      throw new Refusal(HTTP_FORBIDDEN, "web.link-to-change");
    }
  }

  /**
   * Links and audio cannot send a header, so a request that only reads may have it in its query.
   */
  boolean hasToken(Request request) {
    String given = request.header(TOKEN_HEADER);
    if (given.isEmpty() && request.onlyReads()) {
      given = request.optionalParameter("token").orElse("");
    }
    return token == null || MessageDigest.isEqual(token.getBytes(UTF_8), given.getBytes(UTF_8));
  }

  private boolean isOurs(String host, InetAddress local) {
    Matcher parts = HOST.matcher(host);
    if (!parts.matches()) {
      return false;
    }
    String name = parts.group(1);
    return name.equals("localhost")
        || name.equals(hostName)
        || name.equals(local.getHostAddress())
        || (local instanceof Inet6Address && name.startsWith("[") && isLiteralOf(local, name));
  }

  /** A name in brackets is only parsed, never looked up. */
  private static boolean isLiteralOf(InetAddress local, String bracketed) {
    try {
      return InetAddress.getByName(bracketed).equals(local);
    } catch (UnknownHostException malformed) {
      return false;
    }
  }

  private static String newToken() {
    byte[] bytes = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
