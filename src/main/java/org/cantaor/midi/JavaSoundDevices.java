package org.cantaor.midi;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;

/** The MIDI ports that Java Sound knows. */
final class JavaSoundDevices {
  /** One close would shut a device for all its users in this process. */
  private static final Map<MidiDevice, Integer> USERS = new HashMap<>();

  private JavaSoundDevices() {}

  static List<Destination> destinations() {
    return named(outputs());
  }

  static List<Destination> sources() {
    return named(inputs());
  }

  static Optional<MidiDevice> input(String name) {
    return Optional.ofNullable(inputs().get(name));
  }

  private static List<Destination> named(Map<String, MidiDevice> devices) {
    return devices.values().stream()
        .map(MidiDevice::getDeviceInfo)
        .map(
            info ->
                new Destination(info.getName(), info.getDescription(), Destination.Api.JAVA_SOUND))
        .toList();
  }

  static Optional<MidiDevice> output(String name) {
    return Optional.ofNullable(outputs().get(name));
  }

  static synchronized void open(MidiDevice device) throws MidiUnavailableException {
    device.open();
    USERS.merge(device, 1, Integer::sum);
  }

  static synchronized void close(MidiDevice device) {
    if (USERS.merge(device, -1, Integer::sum) <= 0) {
      USERS.remove(device);
      device.close();
    }
  }

  private static Map<String, MidiDevice> inputs() {
    return devices(device -> device.getMaxTransmitters() != 0);
  }

  private static Map<String, MidiDevice> outputs() {
    return devices(device -> device.getMaxReceivers() != 0);
  }

  private static Map<String, MidiDevice> devices(Predicate<MidiDevice> wanted) {
    Map<String, MidiDevice> devices = new LinkedHashMap<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      device(info)
          .filter(device -> !(device instanceof Sequencer || device instanceof Synthesizer))
          .filter(wanted)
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
}
