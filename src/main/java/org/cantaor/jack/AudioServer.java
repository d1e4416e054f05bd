package org.cantaor.jack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The running JACK or PipeWire server, at one moment.
 *
 * @param isSystems any JACK program finds it, without {@code pw-jack}
 * @param midiDestinations the ports of other programs that take MIDI
 * @param midiSources and those that send it
 */
public record AudioServer(
    boolean isPipeWire,
    boolean isSystems,
    String version,
    int rateHz,
    List<CaptureDevice> devices,
    List<String> midiDestinations,
    List<String> midiSources) {
  private static final Pattern PIPEWIRE_VERSION = Pattern.compile("PipeWire ([^)]+)");

  /** Throws a message for the user if none is running. */
  public static AudioServer running() throws IOException {
    return Sessions.ask(AudioServer::read);
  }

  public static Optional<AudioServer> find() {
    try {
      return Optional.of(running());
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  public String name() {
    return isPipeWire ? "PipeWire" : "JACK";
  }

  /** Asks PipeWire which is the system's input, which takes a moment. */
  public List<CaptureDevice> devicesDefaultFirst() {
    String chosen = isPipeWire && devices.size() > 1 ? PipeWire.defaultSource().orElse("") : "";
    return devices.stream()
        .sorted(Comparator.comparing(device -> !device.name().equals(chosen)))
        .toList();
  }

  private static AudioServer read(Session session, JackLibrary library) {
    String version = library.version();
    Matcher pipeWire = PIPEWIRE_VERSION.matcher(version);
    boolean isPipeWire = pipeWire.find();
    return new AudioServer(
        isPipeWire,
        library.isSystems(),
        isPipeWire ? pipeWire.group(1) : version,
        session.rateHz(),
        devices(session, isPipeWire),
        midiPorts(session, LibJack.PORT_IS_INPUT),
        midiPorts(session, LibJack.PORT_IS_OUTPUT));
  }

  private static List<String> midiPorts(Session session, int flags) {
    return session.portNames(LibJack.MIDI_TYPE, flags).stream()
        .filter(port -> !port.matches(JackClient.NAME + "(-[\\w-]+)?:.*"))
        .toList();
  }

  /** PipeWire's virtual microphones, such as a noise filter's, do not count as physical. */
  private static List<CaptureDevice> devices(Session session, boolean isPipeWire) {
    int physical = LibJack.PORT_IS_OUTPUT | LibJack.PORT_IS_PHYSICAL;
    Set<String> cards = new HashSet<>(session.portNames(LibJack.AUDIO_TYPE, physical));
    Map<String, List<String>> byClient = new LinkedHashMap<>();
    for (String port : session.portNames(LibJack.AUDIO_TYPE, LibJack.PORT_IS_OUTPUT)) {
      int colon = isPipeWire ? port.lastIndexOf(':') : port.indexOf(':');
      if (cards.contains(port) || (isPipeWire && port.startsWith(":capture_", colon))) {
        byClient.computeIfAbsent(port.substring(0, colon), name -> new ArrayList<>()).add(port);
      }
    }
    List<CaptureDevice> devices = new ArrayList<>();
    byClient.forEach((name, ports) -> devices.add(new CaptureDevice(name, List.copyOf(ports))));
    return List.copyOf(devices);
  }
}
