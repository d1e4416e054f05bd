package org.cantaor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cantaor.audio.LiveInput;
import org.cantaor.jack.JackClient;
import org.cantaor.jack.MidiHeard;
import org.cantaor.midi.MidiInput;
import org.cantaor.midi.MidiInputs;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiPorts;
import org.cantaor.take.TakeRecorder;
import org.jspecify.annotations.Nullable;

/** All that a performance may have to wait for: the JVM's compiler, devices, ports and the disk. */
class Equipment {
  private final LiveObserver observer;
  private @Nullable InputOpener opener;
  private volatile @Nullable JackClient jack;
  private String warmMethods = "";

  Equipment(LiveObserver observer) {
    this.observer = observer;
  }

  void warmUp(LiveSettings settings) throws IOException {
    String methods = settings.methods().tracker() + " " + settings.methods().segmenter();
    if (!methods.equals(warmMethods)) {
      Demo.warmUp(settings);
      warmMethods = methods;
    }
  }

  /** Joins the input's server, if it has one. Ports that are opened next share its client. */
  InputOpener join(InputSettings input, OutputSettings outputs) throws IOException {
    InputOpener joined = new InputOpener(input, observer);
    jack = joined.joinJack(outputs);
    opener = joined;
    return joined;
  }

  /** {@link #leave} must follow, whether or not this succeeds. */
  LiveInput openInput(InputSettings input) throws IOException {
    return (opener == null ? join(input, OutputSettings.NONE) : opener).open(jack);
  }

  /** Once the input, and any port that shares its client, is closed. */
  void leave() {
    if (jack != null) {
      jack.close();
    }
    jack = null;
    opener = null;
  }

  /** Without a name, the virtual port. */
  MidiPort openPort(@Nullable String name) throws IOException {
    MidiPorts ports = new MidiPorts(jack, observer::outputNotice);
    return name == null ? ports.virtual() : ports.named(name);
  }

  /** That of the input, while it is open on JACK. */
  Optional<JackClient> jackClient() {
    return Optional.ofNullable(jack);
  }

  MidiInput openMidiInput(String source, String port, @Nullable JackClient on, MidiHeard heard)
      throws IOException {
    return new MidiInputs(on).open(source, port, heard);
  }

  MidiPort openLamps(String name) throws IOException {
    return MidiPorts.forLamps(name, observer::outputNotice);
  }

  /** From any thread. */
  TakeRecorder startRecorder(Path takes, TakeRecorder.Setup setup) throws IOException {
    return TakeRecorder.start(takes, setup);
  }
}
