package org.cantaor.jack;

import com.sun.jna.Memory;

/** Tells JACK how late our notes are, so that a DAW records them where they were sung. */
final class Latency {
  private static final int CAPTURE = 0;
  private static final int PLAYBACK = 1;

  /** A jack_latency_range_t: the least and the most frames. */
  private final Memory range = new Memory(2 * Integer.BYTES);

  /** From the microphone to the client's inputs. */
  int ofInputs(Session session) {
    int most = 0;
    for (int input = 0; input < session.inputs; input++) {
      most = Math.max(most, read(session.ports.get(input), CAPTURE));
    }
    return most;
  }

  int leastOfInputs(Session session) {
    int least = ofInputs(session);
    for (int input = 0; input < session.inputs; input++) {
      if (read(session.ports.get(input), CAPTURE) > 0) {
        least = Math.min(least, range.getInt(0));
      }
    }
    return least;
  }

  /** {@code frames} run from the microphone to {@code midi_out}. Does nothing if JACK knows. */
  void declare(Session session, int frames) {
    boolean changed = write(session.midiOut(), CAPTURE, frames);
    int onward = Math.max(0, frames - ofInputs(session)) + read(session.midiOut(), PLAYBACK);
    for (int input = 0; input < session.inputs; input++) {
      changed |= write(session.ports.get(input), PLAYBACK, onward);
    }
    if (changed) {
      session.recomputeLatencies();
    }
  }

  private int read(long port, int mode) {
    LibJack.jack_port_get_latency_range(port, mode, range);
    return range.getInt(Integer.BYTES);
  }

  private boolean write(long port, int mode, int frames) {
    if (read(port, mode) == frames) {
      return false;
    }
    range.setInt(0, frames);
    range.setInt(Integer.BYTES, frames);
    LibJack.jack_port_set_latency_range(port, mode, range);
    return true;
  }
}
