package org.cantaor.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cantaor.audio.InputDevice;
import org.cantaor.jack.JackClient;
import org.cantaor.midi.MidiPorts;
import org.cantaor.text.Failures;

/** What a performance could open on this machine, as lines for the user. */
public final class Devices {
  private Devices() {}

  public static List<String> audioInputs() {
    List<String> inputs = new ArrayList<>();
    for (InputDevice device : InputDevice.all()) {
      inputs.add(device.name() + ": " + device.channels() + " channels, " + device.description());
    }
    if (inputs.isEmpty()) {
      inputs.add("no sound card was found");
    }
    inputs.add("jack: " + jackInputs());
    return inputs;
  }

  public static List<String> midiPorts() {
    return MidiPorts.existing();
  }

  /** For each way to a virtual port: that it works, or what is missing. */
  public static List<String> virtualPortReport() {
    return MidiPorts.virtualPortReport();
  }

  private static String jackInputs() {
    try (JackClient jack = JackClient.open(0, false)) {
      return jack.physicalInputs().size() + " channels at " + jack.sampleRateHz() + " Hz";
    } catch (IOException e) {
      return Failures.describe(e);
    }
  }
}
