package org.cantaor.midi;

import javax.sound.midi.ShortMessage;
import org.cantaor.jack.MidiHeard;
import org.cantaor.jack.NoteTiming;

/** Short messages as numbers, the status lowest. */
final class MidiBytes {
  private MidiBytes() {}

  static int packed(byte[] bytes, int from, int length) {
    int message = 0;
    for (int at = 0; at < length; at++) {
      message |= (bytes[from + at] & 0xFF) << (8 * at);
    }
    return message;
  }

  /** Tells each message in bytes that have no running status, and passes over system exclusive. */
  static void split(byte[] bytes, int length, MidiHeard listener) {
    long nanos = System.nanoTime();
    for (int at = 0; at < length; at++) {
      int status = bytes[at] & 0xFF;
      int size =
          status < ShortMessage.MIDI_TIME_CODE - 1
              ? MessageSink.length(status)
              : status == ShortMessage.SONG_POSITION_POINTER ? 3 : 1;
      if (status >= ShortMessage.NOTE_OFF && at + size <= length) {
        listener.heard(packed(bytes, at, size), nanos, NoteTiming.UNKNOWN);
      }
    }
  }
}
