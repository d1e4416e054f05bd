package org.cantaor.midi;

import com.sun.jna.Platform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import org.cantaor.jack.JackClient;
import org.jspecify.annotations.Nullable;

/** Makes the virtual port, or finds an existing one. Every error's message is for the user. */
public final class MidiPorts {
  static final String VIRTUAL_NAME = "cantaor";

  private interface Maker {
    MidiPort make() throws IOException;
  }

  private final @Nullable JackClient sharedClient;
  private final Consumer<String> notices;

  /** {@code sharedClient} is the one that takes the audio, if any. Its owner closes it. */
  public MidiPorts(@Nullable JackClient sharedClient, Consumer<String> notices) {
    this.sharedClient = sharedClient;
    this.notices = notices;
  }

  /** The ports that {@link #named} can open. */
  public static List<String> existing() {
    List<String> names = new ArrayList<>(javaSoundDevices().keySet());
    names.addAll(jackDestinations());
    return names;
  }

  /** A line for each way to a virtual port here: that it works, or what is missing. */
  public static List<String> virtualPortReport() {
    List<String> lines = new ArrayList<>();
    new MidiPorts(null, message -> {})
        .virtualMakers()
        .forEach(
            (system, maker) -> {
              try {
                maker.make().close();
                lines.add(system + ": ready");
              } catch (IOException e) {
                lines.add(system + ": " + e.getMessage());
              }
            });
    return lines;
  }

  /** The port named cantaor, on the first system here that can make it. */
  public MidiPort virtual() throws IOException {
    if (sharedClient != null) {
      return jack();
    }
    List<String> reasons = new ArrayList<>();
    for (Maker maker : virtualMakers().values()) {
      try {
        return maker.make();
      } catch (IOException e) {
        reasons.add(String.valueOf(e.getMessage()));
      }
    }
    throw new IOException(String.join("; and ", reasons));
  }

  /** A port by part of its name; or {@code jack} or {@code alsa} for a virtual port there. */
  public MidiPort named(String part) throws IOException {
    if (part.equalsIgnoreCase("jack")) {
      return jack();
    }
    if (part.equalsIgnoreCase("alsa")) {
      return AlsaPort.open();
    }
    List<String> names = existing();
    List<String> matches = matching(part, names);
    if (matches.size() > 1) {
      throw new IOException(
          "\""
              + part
              + "\" fits several MIDI ports: "
              + String.join(", ", matches)
              + ". Give more of the name");
    }
    if (matches.size() == 1) {
      String name = matches.get(0);
      return javaSoundDevices().containsKey(name) ? javaSound(name) : jackConnectedTo(name);
    }
    return alsaConnectedTo(part)
        .orElseThrow(
            () ->
                new IOException(
                    "there is no MIDI port with \""
                        + part
                        + "\" in its name. See: cantaor devices"));
  }

  /** The whole name wins, so that "Bus 1" is not taken for "Bus 10". */
  static List<String> matching(String part, List<String> names) {
    List<String> whole = names.stream().filter(part::equalsIgnoreCase).toList();
    String wanted = part.toLowerCase(Locale.ROOT);
    return whole.isEmpty()
        ? names.stream().filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted)).toList()
        : whole;
  }

  private Map<String, Maker> virtualMakers() {
    Map<String, Maker> makers = new LinkedHashMap<>();
    if (Platform.isMac()) {
      makers.put("CoreMIDI", CoreMidiPort::open);
    } else if (Platform.isWindows()) {
      makers.put("loopMIDI", MidiPorts::loopback);
    } else {
      makers.put("JACK", this::jack);
      makers.put("ALSA", AlsaPort::open);
    }
    return makers;
  }

  private JackPort jack() throws IOException {
    if (sharedClient != null && sharedClient.hasMidiOut()) {
      return new JackPort(sharedClient, false);
    }
    JackClient client = JackClient.open(0, true);
    client.watch(notices, () -> {});
    return new JackPort(client, true);
  }

  private MidiPort jackConnectedTo(String destination) throws IOException {
    JackPort port = jack();
    try {
      port.client().connectMidi(destination);
    } catch (IOException e) {
      port.close();
      throw e;
    }
    return port;
  }

  /** Java Sound sees ALSA's hardware ports only, and not those of programs. */
  private static Optional<MidiPort> alsaConnectedTo(String destination) {
    try {
      AlsaPort port = AlsaPort.open();
      if (port.connect(destination)) {
        return Optional.of(port);
      }
      port.close();
      return Optional.empty();
    } catch (IOException noSequencer) {
      return Optional.empty();
    }
  }

  private static MidiPort loopback() throws IOException {
    List<String> matches = matching(VIRTUAL_NAME, List.copyOf(javaSoundDevices().keySet()));
    if (matches.isEmpty()) {
      throw new IOException("install loopMIDI, and add a port named cantaor in it");
    }
    return javaSound(matches.get(0));
  }

  private static MidiPort javaSound(String name) throws IOException {
    return new ExistingPort(name, () -> Optional.ofNullable(javaSoundDevices().get(name)));
  }

  private static Map<String, MidiDevice> javaSoundDevices() {
    Map<String, MidiDevice> devices = new LinkedHashMap<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      device(info)
          .filter(device -> !(device instanceof Sequencer || device instanceof Synthesizer))
          .filter(device -> device.getMaxReceivers() != 0)
          .ifPresent(device -> devices.putIfAbsent(info.getName(), device));
    }
    return devices;
  }

  private static Optional<MidiDevice> device(MidiDevice.Info info) {
    try {
      return Optional.of(MidiSystem.getMidiDevice(info));
    } catch (MidiUnavailableException | IllegalArgumentException justUnplugged) {
      return Optional.empty();
    }
  }

  private static List<String> jackDestinations() {
    try {
      return JackClient.midiDestinations();
    } catch (IOException noServer) {
      return List.of();
    }
  }
}
