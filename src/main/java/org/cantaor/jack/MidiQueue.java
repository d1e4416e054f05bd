package org.cantaor.jack;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;

/** Short MIDI messages on their way to JACK, each for a frame of its own. */
final class MidiQueue {
  private static final int CAPACITY = 4096;

  private static final class Message {
    int bytes;
    int length;
    int frameTime;
  }

  // Nobody waits on this ring; the strategy is the one whose signal takes no lock.
  private final RingBuffer<Message> ring =
      RingBuffer.createMultiProducer(Message::new, CAPACITY, new BusySpinWaitStrategy());
  private final Sequence written = new Sequence();

  MidiQueue() {
    ring.addGatingSequences(written);
  }

  boolean offer(int status, int data1, int data2, int length, int frameTime) {
    if (!ring.hasAvailableCapacity(1)) {
      return false;
    }
    long sequence = ring.next();
    Message message = ring.get(sequence);
    message.bytes = status | data1 << 8 | data2 << 16;
    message.length = length;
    message.frameTime = frameTime;
    ring.publish(sequence);
    return true;
  }

  boolean isEmpty() {
    return written.get() == ring.getCursor();
  }

  /**
   * Each message leaves one period after its frame time, which keeps their spacing, and none shares
   * a frame, or a DAW might reorder or drop it. One that is late leaves at once.
   */
  void drainTo(long portBuffer, int startFrameTime, int frames) {
    int free = 0;
    for (long next = written.get() + 1; ring.isAvailable(next); next++) {
      Message message = ring.get(next);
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
      written.set(next);
    }
  }
}
