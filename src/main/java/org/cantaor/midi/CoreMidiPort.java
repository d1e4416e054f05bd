package org.cantaor.midi;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;

/** A virtual source on macOS. */
final class CoreMidiPort implements MidiPort {
  /** "cant". DAWs remember a source by this number, so it must never change. */
  static final int UNIQUE_ID = 0x63616E74;

  /** The MIDI server is another process, and needs a moment to pass the last note-off on. */
  static final long LINGER_NANOS = 50_000_000;

  /** A second cantaor takes the next number, and so on. */
  private static final int UNIQUE_IDS = 16;

  private final int client = CoreMidiClient.reference();
  private final PacketList packets = new PacketList();
  private final int source;

  CoreMidiPort() throws IOException {
    source =
        CoreMidiClient.create((name, made) -> LibCoreMidi.MIDISourceCreate(client, name, made));
    long property = LibCoreMidi.property("kMIDIPropertyUniqueID");
    for (int id = UNIQUE_ID; id < UNIQUE_ID + UNIQUE_IDS; id++) {
      if (LibCoreMidi.MIDIObjectSetIntegerProperty(source, property, id) == 0) {
        break;
      }
    }
  }

  @Override
  public String name() {
    return MidiPorts.VIRTUAL_NAME + " (CoreMIDI)";
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    int status = LibCoreMidi.MIDIReceived(source, packets.of((ShortMessage) message));
    if (status != 0) {
      throw new IllegalStateException("CoreMIDI error " + status);
    }
  }

  @Override
  public Closeable readBack(IntConsumer heard) throws IOException {
    return CoreMidiInput.from(source, (message, nanos, frame) -> heard.accept(message));
  }

  @Override
  public void close() {
    LockSupport.parkNanos(LINGER_NANOS);
    LibCoreMidi.MIDIEndpointDispose(source);
  }
}
