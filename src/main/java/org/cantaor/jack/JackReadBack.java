package org.cantaor.jack;

import com.sun.jna.Memory;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.cantaor.text.Problem;

/** A client that listens to one MIDI port, as a synth would. */
public final class JackReadBack implements Closeable {
  static final String NAME = "cantaor-doctor";

  // A jack_midi_event_t.
  private static final int EVENT_BYTES = 24;
  private static final int SIZE = 8;
  private static final int DATA = 16;

  private final Memory event = new Memory(EVENT_BYTES);
  private final Session session;

  /** {@code heard} gets each message of three bytes, the first byte lowest. */
  public JackReadBack(String source, IntConsumer heard) throws IOException {
    session = Sessions.open(NAME, 0, false);
    long port = session.register("midi_in", LibJack.MIDI_TYPE, LibJack.PORT_IS_INPUT);
    session.activate((frames, argument) -> read(LibJack.jack_port_get_buffer(port, frames), heard));
    if (LibJack.jack_connect(session.client, source, LibJack.jack_port_name(port)) != 0) {
      session.close();
      throw new Problem("jack.read-back-refused", source);
    }
  }

  private int read(long buffer, IntConsumer heard) {
    for (int index = 0; LibJack.jack_midi_event_get(event, buffer, index) == 0; index++) {
      if (event.getLong(SIZE) == 3) {
        byte[] bytes = event.getPointer(DATA).getByteArray(0, 3);
        heard.accept((bytes[0] & 0xFF) | bytes[1] << 8 | bytes[2] << 16);
      }
    }
    return 0;
  }

  @Override
  public void close() {
    session.close();
  }
}
