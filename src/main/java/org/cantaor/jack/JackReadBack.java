package org.cantaor.jack;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.cantaor.text.Problem;

/** A client that listens to one MIDI port, as a synth would. */
public final class JackReadBack implements Closeable {
  static final String NAME = "cantaor-doctor";

  private final Session session;

  /** {@code heard} gets each short message, the first byte lowest. */
  public JackReadBack(String source, IntConsumer heard) throws IOException {
    session = Sessions.open(NAME, 0, false);
    long port = session.register("midi_in", LibJack.MIDI_TYPE, LibJack.PORT_IS_INPUT);
    MidiInlet inlet = new MidiInlet("midi_in", (message, nanos, frame) -> heard.accept(message));
    session.activate(
        (frames, argument) -> {
          inlet.read(session, port, frames);
          return 0;
        });
    if (LibJack.jack_connect(session.client, source, LibJack.jack_port_name(port)) != 0) {
      session.close();
      throw new Problem("jack.read-back-refused", source);
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
