package org.cantaor.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cantaor.audio.InputDevice;
import org.cantaor.jack.AudioServer;
import org.cantaor.jack.CaptureDevice;
import org.cantaor.midi.Destination;
import org.cantaor.midi.MidiInputs;
import org.cantaor.midi.MidiPorts;
import org.cantaor.text.Failures;

/**
 * What a performance could open on this machine. Each call looks afresh, and is safe during one.
 */
public final class Devices {
  /**
   * A microphone or sound card.
   *
   * @param source for {@link InputSettings}
   * @param isDefault it is what the empty source opens
   */
  public record Input(String source, String name, int channels, boolean isDefault) {}

  /**
   * A synth, a loopback or a device that takes MIDI.
   *
   * @param port for {@link OutputSettings}
   */
  public record Port(String port, String name) {}

  private Devices() {}

  /** Those of JACK or PipeWire come first. */
  public static List<Input> inputs() {
    List<Input> inputs = new ArrayList<>();
    Optional<AudioServer> server = AudioServer.find();
    boolean serverIsDefault = server.filter(ServerInput::hasSystemsInput).isPresent();
    for (CaptureDevice device : server.map(AudioServer::devicesDefaultFirst).orElse(List.of())) {
      inputs.add(
          new Input(
              ServerInput.PREFIX + device.name(),
              device.name() + " (" + server.orElseThrow().name() + ")",
              device.ports().size(),
              serverIsDefault && inputs.isEmpty()));
    }
    int onServer = inputs.size();
    for (InputDevice device : InputDevice.all()) {
      boolean isDefault = !serverIsDefault && inputs.size() == onServer;
      inputs.add(new Input(device.name(), device.name(), device.channels(), isDefault));
    }
    return inputs;
  }

  public static List<Port> ports() {
    return MidiPorts.existing().stream().map(port -> new Port(port.name(), shown(port))).toList();
  }

  /** As lines for the user. */
  public static List<String> audioInputs() {
    List<String> lines = new ArrayList<>();
    String onJack;
    try {
      AudioServer server = AudioServer.running();
      List<CaptureDevice> devices = server.devicesDefaultFirst();
      for (CaptureDevice device : server.isPipeWire() ? devices : List.<CaptureDevice>of()) {
        String role = lines.isEmpty() ? ", the system's input" : "";
        lines.add(device.name() + ": " + channels(device.ports().size()) + ", PipeWire" + role);
      }
      int first = devices.isEmpty() ? 0 : devices.get(0).ports().size();
      onJack = channels(first) + " at " + server.rateHz() + " Hz";
    } catch (IOException e) {
      onJack = Failures.describe(e).toString();
    }
    for (InputDevice device : InputDevice.all()) {
      lines.add(device.name() + ": " + channels(device.channels()) + ", " + device.description());
    }
    if (lines.isEmpty()) {
      lines.add("no sound card was found");
    }
    lines.add("jack: " + onJack);
    return lines;
  }

  /** The names of the ports that send MIDI. */
  public static List<String> midiInputs() {
    return MidiInputs.existing().stream().map(Destination::name).toList();
  }

  /** For each way to a virtual port: that it works, or what is missing. */
  public static List<String> virtualPortReport() {
    return MidiPorts.virtualPortReport();
  }

  private static String shown(Destination port) {
    return port.api() == Destination.Api.ALSA
        ? port.name() + " (ALSA " + port.alias() + ")"
        : port.name();
  }

  private static String channels(int count) {
    return count == 1 ? "1 channel" : count + " channels";
  }
}
