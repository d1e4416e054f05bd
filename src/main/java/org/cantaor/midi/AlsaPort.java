package org.cantaor.midi;

import com.sun.jna.Pointer;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.Patched;
import org.cantaor.text.Message;

/**
 * A virtual port on the ALSA sequencer. A synth that restarts is connected again.
 *
 * <p>When one subscriber has stopped reading, the kernel reports an error though all the others got
 * the message. So an error is no failure of the port: nothing is held back or sent again. The one
 * that missed something counts as a new listener instead, and so gets All Notes Off when it wakes.
 */
final class AlsaPort implements MidiPort {
  private static final long LOOK_MILLIS = 200;
  private static final int LOOKS_BETWEEN_RELEASES = 5;

  private final AlsaSequencer sequencer;
  private final AlsaEvent event;
  private final int port;
  private final Consumer<Message> notices;
  private final String name;
  private final AlsaConnections connections;
  private final PortWatcher watcher = new PortWatcher();
  private final AtomicInteger connectionVersion = new AtomicInteger();
  private final Object looking = new Object();
  private volatile boolean missed;

  // Guarded by looking.
  private long looks;
  private boolean toldOfStall;

  private AlsaPort(AlsaSequencer sequencer, String name, Consumer<Message> notices)
      throws IOException {
    this.name = name;
    this.sequencer = sequencer;
    this.notices = notices;
    port = sequencer.createPort(name, AlsaSequencer.CAN_BE_READ);
    connections = new AlsaConnections(sequencer, port, name, false);
    event = new AlsaEvent();
  }

  static AlsaPort open(String name, Consumer<Message> notices) throws IOException {
    AlsaSequencer sequencer = AlsaSequencer.open(name);
    try {
      AlsaPort made = new AlsaPort(sequencer, name, notices);
      made.watcher.start(LOOK_MILLIS, made::look);
      return made;
    } catch (IOException e) {
      sequencer.close();
      throw e;
    }
  }

  /** Now, and whenever that port comes back. */
  boolean connect(Destination destination) {
    return connections.keep(destination.name());
  }

  @Override
  public Optional<Patched> patches() {
    return Optional.of(connections);
  }

  @Override
  public String name() {
    return name + " (ALSA)";
  }

  @Override
  public int connectionVersion() {
    return connectionVersion.get();
  }

  @Override
  public boolean present() {
    return connections.hasAllKept();
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (watcher.isStopped()) {
      throw new IllegalStateException("closed");
    }
    Pointer encoded = event.encode((ShortMessage) message, port);
    if (LibAsound.snd_seq_event_output_direct(sequencer.handle, encoded) < 0) {
      missed = true;
    }
  }

  @Override
  public Closeable readBack(IntConsumer heard) throws IOException {
    return AlsaInput.open("cantaor-doctor", "in", (message, nanos, frame) -> heard.accept(message))
        .connect(sequencer.client() + ":" + port);
  }

  @Override
  public void close() {
    synchronized (looking) {
      synchronized (this) {
        if (!watcher.isStopped()) {
          watcher.stop();
          event.close();
          sequencer.close();
        }
      }
    }
  }

  private void look() {
    synchronized (looking) {
      if (watcher.isStopped()) {
        return;
      }
      if (connections.refresh()) {
        connectionVersion.incrementAndGet();
      }
      if (++looks % LOOKS_BETWEEN_RELEASES == 0 && missed) {
        missed = false;
        connectionVersion.incrementAndGet();
        if (!toldOfStall) {
          toldOfStall = true;
          notices.accept(Message.of("midi.reader-stalled", name()));
        }
      }
    }
  }
}
