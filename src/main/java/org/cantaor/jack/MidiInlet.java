package org.cantaor.jack;

import com.sun.jna.Memory;

/** Reads a MIDI input port in each period, without allocating. */
final class MidiInlet {
  // A jack_midi_event_t.
  private static final int EVENT_BYTES = 24;
  private static final int SIZE = 8;
  private static final int DATA = 16;

  final String name;
  private final MidiHeard listener;
  private final Memory event = new Memory(EVENT_BYTES);

  MidiInlet(String name, MidiHeard listener) {
    this.name = name;
    this.listener = listener;
  }

  void read(Session session, long port, int frames) {
    long buffer = LibJack.jack_port_get_buffer(port, frames);
    for (int index = 0; LibJack.jack_midi_event_get(event, buffer, index) == 0; index++) {
      long size = event.getLong(SIZE);
      if (size <= 3) {
        int message = 0;
        for (int at = 0; at < size; at++) {
          message |= (LibJack.MEMORY.getByte(event.getLong(DATA) + at) & 0xFF) << (8 * at);
        }
        int frame = event.getInt(0);
        listener.heard(
            message,
            System.nanoTime() + (long) (1e9 * (frame - frames) / session.rateHz()),
            Integer.toUnsignedLong(LibJack.jack_last_frame_time(session.client) + frame));
      }
    }
  }
}
