package org.cantaor.midi;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import org.cantaor.text.Problem;

/** The MIDI ports that Java Sound knows. */
final class JavaSoundDevices {
  /** One close would shut a device for all its users in this process. */
  private static final Map<MidiDevice, Integer> USERS = new HashMap<>();

  private JavaSoundDevices() {}

  static List<Destination> destinations() {
    return outputs().values().stream()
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

  /** A loopback has an input with its output's name. Of a pair, B hears what A is sent. */
  static Closeable listen(String name, IntConsumer heard) throws IOException {
    MidiDevice input =
        devices(device -> device.getMaxTransmitters() != 0).get(name.replace("(A)", "(B)"));
    if (input == null) {
      throw new Problem("midi.no-input-side");
    }
    try {
      input.open();
      input.getTransmitter().setReceiver(new Listener(heard));
    } catch (MidiUnavailableException e) {
      input.close();
      throw new IOException(e.getMessage(), e);
    }
    return input::close;
  }

  private record Listener(IntConsumer heard) implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (message instanceof ShortMessage data) {
        heard.accept(data.getStatus() | data.getData1() << 8 | data.getData2() << 16);
      }
    }

    @Override
    public void close() {}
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
