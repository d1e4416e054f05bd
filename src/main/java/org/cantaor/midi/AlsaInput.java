package org.cantaor.midi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cantaor.jack.MidiHeard;
import org.cantaor.jack.NoteTiming;
import org.cantaor.jack.Patched;
import org.cantaor.ring.Threads;
import org.cantaor.text.Problem;

/** An input on the ALSA sequencer. A device that is plugged back in is connected again. */
final class AlsaInput implements MidiInput {
  private static final int LOOK_MILLIS = 200;
  private static final int POLL_FD_BYTES = 8;
  private static final short POLL_IN = 1;
  private static final int LONGEST_EVENT_BYTES = 12;

  private final AlsaSequencer sequencer;
  private final AlsaConnections connections;
  private final MidiHeard listener;
  private final Pointer decoder = AlsaEvent.newCoder();
  private final Memory descriptor = new Memory(POLL_FD_BYTES);
  private final long[] event = new long[1];
  private final byte[] bytes = new byte[LONGEST_EVENT_BYTES];
  private final Thread thread = Threads.daemon("midi-in", this::listen);
  private final AtomicBoolean closed = new AtomicBoolean();

  private AlsaInput(AlsaSequencer sequencer, String name, MidiHeard listener) throws IOException {
    this.sequencer = sequencer;
    this.listener = listener;
    int port = sequencer.createPort(name, AlsaSequencer.CAN_BE_WRITTEN);
    connections = new AlsaConnections(sequencer, port, name, true);
    LibAsound.snd_midi_event_no_status(decoder, 1);
    LibAsound.snd_seq_poll_descriptors(sequencer.handle, descriptor, 1, POLL_IN);
    thread.start();
  }

  static AlsaInput open(String client, String port, MidiHeard listener) throws IOException {
    AlsaSequencer sequencer = AlsaSequencer.open(client);
    try {
      return new AlsaInput(sequencer, port, listener);
    } catch (IOException e) {
      sequencer.close();
      throw e;
    }
  }

  /** By its name or its address. It is closed if that fails. */
  AlsaInput connect(String source) throws IOException {
    if (!connections.keep(source)) {
      close();
      throw new Problem("midi.sequencer-refused", source);
    }
    return this;
  }

  @Override
  public Optional<Patched> patches() {
    return Optional.of(connections);
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      Threads.join(thread, 0);
      LibAsound.snd_midi_event_free(decoder);
      sequencer.close();
    }
  }

  private void listen() {
    long lookedNanos = System.nanoTime();
    while (!closed.get()) {
      LibAsound.Libc.poll(descriptor, 1, LOOK_MILLIS);
      while (!closed.get() && LibAsound.snd_seq_event_input(sequencer.handle, event) >= 0) {
        int length = LibAsound.snd_midi_event_decode(decoder, bytes, bytes.length, event[0]);
        if (length > 0 && length <= 3) {
          listener.heard(MidiBytes.packed(bytes, 0, length), System.nanoTime(), NoteTiming.UNKNOWN);
        }
      }
      if (System.nanoTime() - lookedNanos >= TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS)) {
        lookedNanos = System.nanoTime();
        connections.refresh();
      }
    }
  }
}
