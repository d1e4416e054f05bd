package org.cantaor.midi;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import javax.sound.midi.ShortMessage;
import org.cantaor.text.Problem;

/** A {@code snd_seq_event_t} that goes at once to all subscribers of a port. */
final class AlsaEvent implements AutoCloseable {
  private static final int BYTES = 28;
  private static final int QUEUE = 3;
  private static final int SOURCE_PORT = 13;
  private static final int DESTINATION_CLIENT = 14;
  private static final int DESTINATION_PORT = 15;
  private static final byte QUEUE_DIRECT = (byte) 253;
  private static final byte ADDRESS_UNKNOWN = (byte) 253;
  private static final byte ADDRESS_SUBSCRIBERS = (byte) 254;

  private final Memory event = new Memory(BYTES);
  private final Pointer encoder;

  AlsaEvent() throws IOException {
    encoder = newCoder();
  }

  /** A snd_midi_event_t, to be freed. */
  static Pointer newCoder() throws IOException {
    PointerByReference made = new PointerByReference();
    if (LibAsound.snd_midi_event_new(new NativeLong(16), made) < 0) {
      throw new Problem("midi.alsa-memory");
    }
    return made.getValue();
  }

  /** The next call overwrites the result. */
  Pointer encode(ShortMessage message, int sourcePort) {
    event.clear();
    LibAsound.snd_midi_event_encode_byte(encoder, message.getStatus(), event);
    LibAsound.snd_midi_event_encode_byte(encoder, message.getData1(), event);
    if (message.getLength() == 3) {
      LibAsound.snd_midi_event_encode_byte(encoder, message.getData2(), event);
    }
    event.setByte(QUEUE, QUEUE_DIRECT);
    event.setByte(SOURCE_PORT, (byte) sourcePort);
    event.setByte(DESTINATION_CLIENT, ADDRESS_SUBSCRIBERS);
    event.setByte(DESTINATION_PORT, ADDRESS_UNKNOWN);
    return event;
  }

  @Override
  public void close() {
    LibAsound.snd_midi_event_free(encoder);
  }
}
