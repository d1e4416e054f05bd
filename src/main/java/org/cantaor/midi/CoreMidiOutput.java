package org.cantaor.midi;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;

/** Sends to an existing destination on macOS, and finds it again when it returns. */
final class CoreMidiOutput implements MidiPort {
  private static final long LOOK_MILLIS = 500;
  private static final int NONE = 0;

  private final int client = CoreMidiClient.reference();
  private final PacketList packets = new PacketList();
  private final PortWatcher watcher = new PortWatcher();
  private final AtomicInteger connectionVersion = new AtomicInteger();
  private final Destination destination;
  private final int port;
  private volatile int endpoint;

  CoreMidiOutput(Destination destination) throws IOException {
    this.destination = destination;
    port =
        CoreMidiClient.create((name, made) -> LibCoreMidi.MIDIOutputPortCreate(client, name, made));
    look();
    watcher.start(LOOK_MILLIS, this::look);
  }

  @Override
  public String name() {
    return destination.name();
  }

  @Override
  public int connectionVersion() {
    return connectionVersion.get();
  }

  @Override
  public boolean present() {
    return endpoint != NONE;
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    int to = endpoint;
    if (to == NONE || LibCoreMidi.MIDISend(port, to, packets.of((ShortMessage) message)) != 0) {
      throw new IllegalStateException("it has been unplugged");
    }
  }

  @Override
  public void close() {
    watcher.stop();
    LockSupport.parkNanos(CoreMidiPort.LINGER_NANOS);
    LibCoreMidi.MIDIPortDispose(port);
  }

  private void look() {
    int found = CoreMidiClient.endpoints().getOrDefault(destination, NONE);
    if (found != endpoint) {
      connectionVersion.incrementAndGet();
      endpoint = found;
    }
  }
}
