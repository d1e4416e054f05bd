package org.cantaor.midi;

import java.io.IOException;
import java.lang.ref.Reference;
import org.cantaor.jack.MidiHeard;
import org.cantaor.text.Problem;

/** An input on macOS: a virtual destination, or a port that an existing source is connected to. */
final class CoreMidiInput implements MidiInput {
  /** Beyond those of our sources. It must never change either. */
  private static final int UNIQUE_ID = CoreMidiPort.UNIQUE_ID + 0x100;

  private static final long LOOK_MILLIS = 500;

  private final int client = CoreMidiClient.reference();
  private final PortWatcher watcher = new PortWatcher();
  private final LibCoreMidi.ReadProc read;
  private final boolean isVirtual;
  private final int reference;
  private int connected;

  private CoreMidiInput(boolean isVirtual, MidiHeard listener) throws IOException {
    this.isVirtual = isVirtual;
    read = (list, argument, from) -> PacketList.read(list, listener);
    reference =
        CoreMidiClient.create(
            (name, made) ->
                isVirtual
                    ? LibCoreMidi.MIDIDestinationCreate(client, name, read, 0, made)
                    : LibCoreMidi.MIDIInputPortCreate(client, name, read, 0, made));
  }

  static MidiInput virtual(MidiHeard listener) throws IOException {
    CoreMidiInput input = new CoreMidiInput(true, listener);
    LibCoreMidi.MIDIObjectSetIntegerProperty(
        input.reference, LibCoreMidi.property("kMIDIPropertyUniqueID"), UNIQUE_ID);
    return input;
  }

  static MidiInput from(Destination source, MidiHeard listener) throws IOException {
    CoreMidiInput input = new CoreMidiInput(false, listener);
    input.look(source);
    input.watcher.start(LOOK_MILLIS, () -> input.look(source));
    return input;
  }

  /** One of our own sources, which no list has to show. */
  static MidiInput from(int source, MidiHeard listener) throws IOException {
    CoreMidiInput input = new CoreMidiInput(false, listener);
    int status = LibCoreMidi.MIDIPortConnectSource(input.reference, source, 0);
    if (status != 0) {
      input.close();
      throw new Problem("midi.core-midi-refused", status);
    }
    return input;
  }

  @Override
  public synchronized void close() {
    watcher.stop();
    try {
      if (isVirtual) {
        LibCoreMidi.MIDIEndpointDispose(reference);
      } else {
        LibCoreMidi.MIDIPortDispose(reference);
      }
    } finally {
      Reference.reachabilityFence(read);
    }
  }

  private synchronized void look(Destination source) {
    int found = CoreMidiClient.sources().getOrDefault(source, 0);
    if (found != connected && !watcher.isStopped()) {
      connected =
          found != 0 && LibCoreMidi.MIDIPortConnectSource(reference, found, 0) == 0 ? found : 0;
    }
  }
}
