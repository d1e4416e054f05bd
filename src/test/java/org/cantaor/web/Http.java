package org.cantaor.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Requests spelled out by hand, since HTTP clients refuse to send a wrong Host or path. */
public record Http(URI link) {
  public static final String JSON = "Content-Type: application/json";

  public record Answer(int status, String headers, byte[] bytes) {
    public String text() {
      return new String(bytes, UTF_8);
    }
  }

  public Http(String link) {
    this(URI.create(link));
  }

  public Answer get(String path, String... headers) throws IOException {
    return ask("GET " + path, "", headers);
  }

  public Answer post(String path, String body, String... headers) throws IOException {
    List<String> all = new ArrayList<>(List.of(headers));
    all.add(JSON);
    return ask("POST " + path, body, all.toArray(String[]::new));
  }

  public Answer ask(String request, String body, String... headers) throws IOException {
    try (Socket socket = send(request, body, headers)) {
      String answer = new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
      int split = answer.indexOf("\r\n\r\n");
      if (split < 0) {
        throw new IOException("the connection was closed with no answer");
      }
      return new Answer(
          Integer.parseInt(answer.substring(9, 12)),
          answer.substring(0, split),
          answer.substring(split + 4).getBytes(ISO_8859_1));
    }
  }

  /** Leaves the answer unread. */
  public Socket send(String request, String body, String... headers) throws IOException {
    List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1", "Connection: close"));
    lines.addAll(List.of(headers));
    if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
      lines.add("Host: " + link.getAuthority());
    }
    lines.add("Content-Length: " + body.getBytes(UTF_8).length);
    Socket socket = connect();
    socket
        .getOutputStream()
        .write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(UTF_8));
    return socket;
  }

  public Socket connect() throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(1 << 15); // So that a page that does not read soon stalls.
    socket.setSoTimeout(60_000);
    socket.connect(new InetSocketAddress(link.getHost(), link.getPort()));
    return socket;
  }
}
