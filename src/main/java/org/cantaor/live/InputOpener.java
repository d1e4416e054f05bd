package org.cantaor.live;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.JackInput;
import org.cantaor.audio.LineInput;
import org.cantaor.audio.LiveInput;
import org.cantaor.audio.SelectedChannels;
import org.cantaor.audio.StreamInput;
import org.cantaor.audio.WavStream;
import org.cantaor.engine.SungTrack;
import org.cantaor.jack.CaptureDevice;
import org.cantaor.jack.JackClient;
import org.cantaor.midi.MidiPorts;
import org.jspecify.annotations.Nullable;

/** Opens the input that the settings name. */
public final class InputOpener {
  /** Leaves the name cantaor to the client that has the MIDI port. */
  private static final String INPUT_ONLY_NAME = "cantaor-in";

  private final InputSettings settings;
  private final LiveObserver observer;
  private @Nullable ServerInput onServer;

  public InputOpener(InputSettings settings, LiveObserver observer) {
    this.settings = settings;
    this.observer = observer;
  }

  /** The client that is to carry the sound, and the MIDI too, if the sound comes from a server. */
  public @Nullable JackClient joinJack(OutputSettings outputs) throws IOException {
    String source = settings.source();
    if (source == null || source.equals("-")) {
      return null;
    }
    boolean plainJack = source.equalsIgnoreCase("jack");
    ServerInput found = plainJack || !isFile(source) ? ServerInput.find(source) : null;
    onServer = found;
    if (found == null) {
      return null;
    }
    boolean midiOut =
        outputs.wantsMidi()
            && (plainJack
                || "jack".equalsIgnoreCase(outputs.port())
                || !MidiPorts.prefersSequencerTo(found.server()));
    String name = plainJack || midiOut ? JackClient.NAME : INPUT_ONLY_NAME;
    return JackClient.open(name, jackChannels(found).size(), midiOut);
  }

  /** Called once the MIDI port exists, since a pipe's writer may be waiting for that. */
  public LiveInput open(@Nullable JackClient jack) throws IOException {
    String source = settings.source();
    if (jack != null && onServer != null) {
      connectDevice(jack, onServer);
      jack.watch(observer::notice);
      return new JackInput(jack, onServer.name(), jackChannels(onServer).size(), observer::notice);
    }
    if (source == null) {
      return stream(Demo.open(), true);
    }
    if (source.equals("-")) {
      return stream(new WavStream("stdin", new FileInputStream(FileDescriptor.in)), false);
    }
    if (isFile(source)) {
      return stream(SungTrack.open(Path.of(source), settings.track()), true);
    }
    return new LineInput(source, settings.channels(), settings.bufferFrames(), observer::notice);
  }

  private LiveInput stream(AudioSource source, boolean paced) throws IOException {
    return new StreamInput(
        SelectedChannels.of(source, settings.channels()), paced, observer::warning);
  }

  private static boolean isFile(String source) {
    try {
      return !source.isEmpty() && Files.exists(Path.of(source));
    } catch (InvalidPathException aDeviceName) {
      return false;
    }
  }

  /** Plain {@code jack} always has two ports, for the user to patch. */
  private List<Integer> jackChannels(ServerInput input) {
    if (!settings.channels().isEmpty()) {
      return settings.channels();
    }
    boolean mono = input.ports().size() == 1 && !"jack".equalsIgnoreCase(settings.source());
    return mono ? List.of(1) : List.of(1, 2);
  }

  /** Channels that the user named must exist. The usual two are connected if they do. */
  private void connectDevice(JackClient jack, ServerInput input) throws IOException {
    List<String> ports = input.ports();
    CaptureDevice device = input.device();
    String called =
        device == null || !input.server().isPipeWire()
            ? "JACK's sound card"
            : "\"" + device.name() + "\"";
    SelectedChannels.require(called, ports.size(), settings.channels());
    jack.connectInputs(
        jackChannels(input).stream()
            .filter(channel -> channel <= ports.size())
            .map(channel -> ports.get(channel - 1))
            .toList());
  }
}
