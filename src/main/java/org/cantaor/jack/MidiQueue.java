package org.cantaor.jack;

import org.cantaor.ring.Mailbox;

/** Short MIDI messages on their way to JACK, each for a frame of its own. */
final class MidiQueue {
  private static final int CAPACITY = 4096;

  private static final class Message {
    int bytes;
    int length;
    int frameTime;
  }

  private final Mailbox<Message> waiting = new Mailbox<>(CAPACITY, Message::new);

  boolean offer(int status, int data1, int data2, int length, int frameTime) {
    long slot = waiting.claim();
    if (slot == Mailbox.FULL) {
      return false;
    }
    Message message = waiting.slot(slot);
    message.bytes = status | data1 << 8 | data2 << 16;
    message.length = length;
    message.frameTime = frameTime;
    waiting.post(slot);
    return true;
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /**
   * Each message leaves one period after its frame time, which keeps their spacing, and none shares
   * a frame, or a DAW might reorder or drop it. One that is late leaves at once.
   */
  void drainTo(long portBuffer, int startFrameTime, int frames) {
    int free = 0;
    for (Message message = waiting.peek(); message != null; message = waiting.peek()) {
      int due = message.frameTime + frames - startFrameTime;
      // One that seems further ahead is of a clock that has since started anew.
      int frame = due >= 2 * frames ? free : Math.max(free, due);
      long address =
          frame >= frames || LibJack.jack_midi_max_event_size(portBuffer) < message.length
              ? 0
              : LibJack.jack_midi_event_reserve(portBuffer, frame, message.length);
      if (address == 0) {
        return;
      }
      for (int i = 0; i < message.length; i++) {
        LibJack.MEMORY.setByte(address + i, (byte) (message.bytes >> (8 * i)));
      }
      free = frame + 1;
      waiting.remove();
    }
  }
}
