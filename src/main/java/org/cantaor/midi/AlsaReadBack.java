package org.cantaor.midi;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.IntConsumer;
import javax.sound.midi.ShortMessage;

/** A second client, which subscribes to our port as a synth would, and reports its note-ons. */
final class AlsaReadBack implements Closeable {
  private static final long POLL_MILLIS = 2;

  // Of a snd_seq_event_t.
  private static final int NOTE_ON_TYPE = 6;
  private static final int CHANNEL = 16;
  private static final int KEY = 17;
  private static final int VELOCITY = 18;

  private final AlsaSequencer sequencer = AlsaSequencer.open("cantaor-doctor");
  private final PortWatcher reader = new PortWatcher();

  AlsaReadBack(int client, int port, IntConsumer heard) throws IOException {
    try {
      int ours = sequencer.createPort("in", AlsaSequencer.CAN_BE_WRITTEN | AlsaSequencer.HIDDEN);
      AlsaSequencer.check(LibAsound.snd_seq_connect_from(sequencer.handle, ours, client, port));
    } catch (IOException e) {
      sequencer.close();
      throw e;
    }
    reader.start(POLL_MILLIS, () -> read(heard));
  }

  private synchronized void read(IntConsumer heard) {
    PointerByReference next = new PointerByReference();
    while (!reader.isStopped() && LibAsound.snd_seq_event_input(sequencer.handle, next) >= 0) {
      Pointer event = next.getValue();
      if (event.getByte(0) == NOTE_ON_TYPE) {
        int status = ShortMessage.NOTE_ON | event.getByte(CHANNEL);
        heard.accept(status | event.getByte(KEY) << 8 | event.getByte(VELOCITY) << 16);
      }
    }
  }

  @Override
  public synchronized void close() {
    if (!reader.isStopped()) {
      reader.stop();
      sequencer.close();
    }
  }
}
