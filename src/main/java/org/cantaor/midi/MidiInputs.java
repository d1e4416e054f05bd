package org.cantaor.midi;

import com.sun.jna.Platform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cantaor.jack.AudioServer;
import org.cantaor.jack.JackClient;
import org.cantaor.jack.MidiHeard;
import org.cantaor.jack.Patched;
import org.cantaor.jack.Transport;
import org.cantaor.midi.Destination.Api;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/** Makes a virtual MIDI input, or listens to an existing port. Its errors are for the user. */
public final class MidiInputs {
  /** What a user calls the virtual input, and what it is named. */
  public static final String VIRTUAL = "midi";

  public static final String VIRTUAL_PORT = "midi_in";

  private record OnJack(JackClient client, boolean ownsClient, Runnable undo) implements MidiInput {
    @Override
    public Optional<Patched> patches() {
      return Optional.ofNullable(ownsClient ? client : null);
    }

    @Override
    public void close() {
      undo.run();
      if (ownsClient) {
        client.close();
      }
    }
  }

  private final @Nullable JackClient sharedClient;

  /** {@code sharedClient} is the one that has our name on JACK, if any. It outlives the inputs. */
  public MidiInputs(@Nullable JackClient sharedClient) {
    this.sharedClient = sharedClient;
  }

  /** The ports that send MIDI, as they are now. */
  public static List<Destination> existing() {
    List<Destination> all =
        new ArrayList<>(
            Platform.isMac() ? CoreMidiClient.sources().keySet() : JavaSoundDevices.sources());
    List<Destination> onSequencer = AlsaSequencer.ports(AlsaSequencer.CAN_BE_READ);
    all.addAll(0, onSequencer); // Java Sound would take the device for itself alone.
    AudioServer.find().map(AudioServer::midiSources).orElse(List.of()).stream()
        .filter(port -> onSequencer.isEmpty() || !port.startsWith(MidiPorts.ALSA_BRIDGE))
        .forEach(port -> all.add(new Destination(port, port, Api.JACK)));
    return all;
  }

  /**
   * Opens an input.
   *
   * @param source part of a port's name, or {@link #VIRTUAL}
   * @param port the name of our end, where there is one
   */
  public MidiInput open(String source, String port, MidiHeard heard) throws IOException {
    if (source.equalsIgnoreCase(VIRTUAL)) {
      return virtual(heard);
    }
    List<Destination> matches = MidiPorts.choose(source, existing());
    if (matches.isEmpty()) {
      throw new Problem("midi.no-such-input", source);
    }
    String name = MidiPorts.theOne(source, matches).name();
    return switch (matches.get(0).api()) {
      case JACK -> onJack(client -> client.listen(port, name, heard));
      case ALSA -> AlsaInput.open(MidiPorts.VIRTUAL_NAME, port, heard).connect(name);
      case CORE_MIDI -> CoreMidiInput.from(matches.get(0), heard);
      case JAVA_SOUND -> new JavaSoundInput(name, heard);
    };
  }

  /** JACK's transport, which is no port, but comes and goes as one does. */
  public MidiInput transport(Transport.Listener listener) throws IOException {
    return onJack(
        client -> {
          client.follow(new Transport(listener));
          return () -> client.follow(null);
        });
  }

  private MidiInput virtual(MidiHeard heard) throws IOException {
    if (Platform.isMac()) {
      return CoreMidiInput.virtual(heard);
    }
    if (Platform.isWindows()) {
      List<Destination> loopbacks = Destination.matching(VIRTUAL_PORT, JavaSoundDevices.sources());
      if (loopbacks.isEmpty()) {
        throw new Problem("midi.no-input-loopback");
      }
      return new JavaSoundInput(loopbacks.get(loopbacks.size() - 1).name(), heard);
    }
    boolean onJack =
        sharedClient != null
            || AudioServer.find().filter(it -> !MidiPorts.prefersSequencerTo(it)).isPresent();
    if (!onJack && !AlsaSequencer.isUsable()) {
      throw new Problem("midi.no-virtual-input");
    }
    return onJack
        ? onJack(client -> client.listen(VIRTUAL_PORT, null, heard))
        : AlsaInput.open(MidiPorts.VIRTUAL_NAME, VIRTUAL_PORT, heard);
  }

  private interface Use {
    Runnable begin(JackClient client) throws IOException;
  }

  private MidiInput onJack(Use use) throws IOException {
    if (sharedClient != null) {
      return new OnJack(sharedClient, false, use.begin(sharedClient));
    }
    JackClient own = JackClient.open(JackClient.NAME, 0, false);
    try {
      return new OnJack(own, true, use.begin(own));
    } catch (IOException e) {
      own.close();
      throw e;
    }
  }
}
