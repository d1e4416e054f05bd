package org.cantaor.live;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cantaor.audio.InputDevice;
import org.cantaor.jack.AudioServer;
import org.cantaor.jack.CaptureDevice;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The device on JACK or PipeWire that a source names.
 *
 * @param device null on a server that has none, where the user patches the inputs
 */
record ServerInput(AudioServer server, @Nullable CaptureDevice device) {
  /** Before a device's name, it keeps Java Sound's devices from being looked at. */
  static final String PREFIX = "jack:";

  /** Null leaves the source to Java Sound. */
  static @Nullable ServerInput find(String source) throws IOException {
    if (source.equalsIgnoreCase("jack")) {
      return systemsInput(AudioServer.running());
    }
    if (source.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
      String part = source.substring(PREFIX.length());
      ServerInput found = named(AudioServer.running(), part);
      if (found == null) {
        throw new Problem("live.no-such-device", part);
      }
      return found;
    }
    AudioServer server = AudioServer.find().orElse(null);
    if (server == null) {
      return null;
    }
    if (source.isEmpty()) {
      return hasSystemsInput(server) ? systemsInput(server) : null;
    }
    boolean javaSounds =
        InputDevice.all().stream().anyMatch(device -> device.name().equalsIgnoreCase(source));
    return server.isPipeWire() && !javaSounds ? named(server, source) : null;
  }

  /** PipeWire may run for video alone. JACK is started beside the desktop's own sound. */
  static boolean hasSystemsInput(AudioServer server) {
    return !server.devices().isEmpty() && (server.isPipeWire() || InputDevice.all().isEmpty());
  }

  String name() {
    return device == null || !server.isPipeWire()
        ? server.name()
        : "\"" + device.name() + "\" on " + server.name();
  }

  List<String> ports() {
    return device == null ? List.of() : device.ports();
  }

  private static ServerInput systemsInput(AudioServer server) {
    return new ServerInput(server, server.devicesDefaultFirst().stream().findFirst().orElse(null));
  }

  private static @Nullable ServerInput named(AudioServer server, String part) throws IOException {
    String wanted = part.toLowerCase(Locale.ROOT);
    List<CaptureDevice> found =
        server.devices().stream()
            .filter(device -> device.name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    for (CaptureDevice device : found) {
      if (found.size() == 1 || device.name().equalsIgnoreCase(part)) {
        return new ServerInput(server, device);
      }
    }
    if (found.isEmpty()) {
      return null;
    }
    String names = found.stream().map(CaptureDevice::name).collect(Collectors.joining(", "));
    throw new Problem("audio.several-inputs", part, names);
  }
}
