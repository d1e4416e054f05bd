package org.cantaor.midi;

import com.sun.jna.Platform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cantaor.jack.AudioServer;
import org.cantaor.jack.JackClient;
import org.cantaor.midi.Destination.Api;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/** Makes the virtual port, or finds an existing one. Every error's message is for the user. */
public final class MidiPorts {
  static final String VIRTUAL_NAME = "cantaor";

  /** PipeWire shows the ALSA sequencer's ports a second time, as this client's. */
  static final String ALSA_BRIDGE = "Midi-Bridge:";

  private interface Maker {
    MidiPort make() throws IOException;
  }

  private final @Nullable JackClient sharedClient;
  private final String clientName;
  private final Consumer<Message> notices;

  /** {@code sharedClient} is the one that takes the audio, if any. Its owner closes it. */
  public MidiPorts(@Nullable JackClient sharedClient, Consumer<Message> notices) {
    this(sharedClient, VIRTUAL_NAME, notices);
  }

  private MidiPorts(
      @Nullable JackClient sharedClient, String clientName, Consumer<Message> notices) {
    this.clientName = clientName;
    this.sharedClient = sharedClient != null && sharedClient.hasMidiOut() ? sharedClient : null;
    this.notices = notices;
  }

  /** A port that leads to a controller, and is apart from that of the notes. */
  public static MidiPort forLamps(String part, Consumer<Message> notices) throws IOException {
    return new MidiPorts(null, VIRTUAL_NAME + "-lamps", notices).named(part);
  }

  /** Empty unless the port is on JACK. */
  public static Optional<JackClient> clientOf(MidiPort port) {
    return port instanceof JackPort onJack ? Optional.of(onJack.client()) : Optional.empty();
  }

  /** The ports that {@link #named} can open, as they are now. */
  public static List<Destination> existing() {
    boolean sequencer = AlsaSequencer.isUsable();
    return all().stream()
        .filter(port -> !(sequencer && port.name().startsWith(ALSA_BRIDGE)))
        .toList();
  }

  /**
   * Whether the virtual port is better made on the ALSA sequencer than on this server. PipeWire
   * shows such a port to JACK programs too, so all programs find it.
   */
  public static boolean prefersSequencerTo(AudioServer server) {
    return !server.isSystems() && AlsaSequencer.isUsable();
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
    List<Message> reasons = new ArrayList<>();
    for (Maker maker : virtualMakers().values()) {
      try {
        return maker.make();
      } catch (IOException e) {
        reasons.add(Failures.reason(e));
      }
    }
    throw new Problem(
        reasons.stream().reduce((a, b) -> Message.of("text.and", a, b)).orElseThrow());
  }

  /**
   * A port by part of its name or description; or {@code jack} or {@code alsa} for a virtual port
   * there.
   */
  public MidiPort named(String part) throws IOException {
    if (part.equalsIgnoreCase("jack")) {
      return jack();
    }
    if (part.equalsIgnoreCase("alsa")) {
      return AlsaPort.open(clientName, notices);
    }
    List<Destination> matches = choose(part, all());
    if (matches.size() == 1) {
      return open(matches.get(0));
    }
    Optional<Destination> client = AlsaSequencer.byAddress(part);
    if (client.isPresent() && (matches.isEmpty() || matches.contains(client.get()))) {
      return open(client.get());
    }
    if (matches.isEmpty()) {
      throw new Problem("midi.no-such-port", part);
    }
    return open(theOne(part, matches));
  }

  static Destination theOne(String part, List<Destination> matches) throws IOException {
    if (matches.size() > 1) {
      String names = matches.stream().map(Destination::name).collect(Collectors.joining(", "));
      throw new Problem("midi.several-ports", part, names);
    }
    return matches.get(0);
  }

  /** One device may be reached in several ways. Short of its whole name, the first is taken. */
  static List<Destination> choose(String part, List<Destination> all) {
    List<Destination> whole =
        all.stream().filter(each -> each.name().equalsIgnoreCase(part)).limit(1).toList();
    if (!whole.isEmpty()) {
      return whole;
    }
    return all.stream()
        .collect(Collectors.groupingBy(Destination::api, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(ports -> Destination.matching(part, ports))
        .filter(matches -> !matches.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Destination> all() {
    List<Destination> all =
        new ArrayList<>(
            Platform.isMac() ? CoreMidiClient.destinations() : JavaSoundDevices.destinations());
    Optional<AudioServer> server = AudioServer.find();
    boolean sequencerFirst = server.filter(MidiPorts::prefersSequencerTo).isPresent();
    int beforeSequencer = all.size();
    all.addAll(AlsaSequencer.destinations());
    all.addAll(
        sequencerFirst ? all.size() : beforeSequencer,
        server.map(AudioServer::midiDestinations).orElse(List.of()).stream()
            .map(port -> new Destination(port, port, Api.JACK))
            .toList());
    return all;
  }

  private Map<String, Maker> virtualMakers() {
    Map<String, Maker> makers = new LinkedHashMap<>();
    if (Platform.isMac()) {
      makers.put("CoreMIDI", CoreMidiPort::new);
    } else if (Platform.isWindows()) {
      makers.put("loopback", this::loopback);
    } else {
      if (AlsaSequencer.isUsable()
          && AudioServer.find().filter(MidiPorts::prefersSequencerTo).isPresent()) {
        makers.put("ALSA", () -> AlsaPort.open(clientName, notices));
      }
      makers.put("JACK", this::jack);
      makers.putIfAbsent("ALSA", () -> AlsaPort.open(clientName, notices));
    }
    return makers;
  }

  private MidiPort open(Destination destination) throws IOException {
    String name = destination.name();
    return switch (destination.api()) {
      case JAVA_SOUND -> new ExistingPort(name, () -> JavaSoundDevices.output(name));
      case CORE_MIDI -> new CoreMidiOutput(destination);
      case JACK -> jackConnectedTo(name);
      case ALSA -> alsaConnectedTo(destination);
    };
  }

  private JackPort jack() throws IOException {
    if (sharedClient != null) {
      return new JackPort(sharedClient, false);
    }
    JackClient client = JackClient.open(clientName, 0, true);
    client.watch(notices);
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

  private MidiPort alsaConnectedTo(Destination destination) throws IOException {
    AlsaPort port = AlsaPort.open(clientName, notices);
    if (!port.connect(destination)) {
      port.close();
      throw new Problem("midi.sequencer-refused", destination.name());
    }
    return port;
  }

  private MidiPort loopback() throws IOException {
    return open(
        loopbackAmong(JavaSoundDevices.destinations())
            .orElseThrow(() -> new Problem("midi.no-loopback")));
  }

  /** One that the user has named for us, or else the one that Windows MIDI Services sets up. */
  static Optional<Destination> loopbackAmong(List<Destination> all) {
    return Stream.of(VIRTUAL_NAME + " (A)", VIRTUAL_NAME, "Default App Loopback (A)")
        .flatMap(name -> Destination.matching(name, all).stream())
        .findFirst();
  }
}
