package org.cantaor.midi;

import static javax.sound.midi.ShortMessage.CHANNEL_PRESSURE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static javax.sound.midi.ShortMessage.PITCH_BEND;

import java.util.BitSet;
import java.util.function.Consumer;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Sends to a receiver that may fail. After a failure it sends nothing until {@link #recover} has
 * released what the receiver was left holding.
 */
final class GuardedReceiver implements MessageSink {
  private static final int NOW = -1;

  private final Receiver receiver;
  private final @Nullable Echoes echoes;
  private final Consumer<Message> notices;
  private final ShortMessage reused = new ShortMessage();
  private final BitSet heldKeys = new BitSet(16 * 128);
  private final BitSet bentChannels = new BitSet(16);
  private final BitSet pressedChannels = new BitSet(16);
  private boolean failed;
  private boolean warned;

  GuardedReceiver(Receiver receiver, @Nullable Echoes echoes, Consumer<Message> notices) {
    this.echoes = echoes;
    this.receiver = receiver;
    this.notices = notices;
  }

  boolean failed() {
    return failed;
  }

  int connectionVersion() {
    return receiver instanceof MidiPort port ? port.connectionVersion() : 0;
  }

  @Override
  public void send(double seconds, int status, int data1, int data2) {
    int command = status & 0xF0;
    int channel = status & 0x0F;
    int key = 128 * channel + data1;
    if (failed
        || (command == NOTE_OFF && !heldKeys.get(key))
        || !deliver(seconds, status, data1, data2)) {
      return;
    }
    if (command == NOTE_ON || command == NOTE_OFF) {
      heldKeys.set(key, command == NOTE_ON);
    } else if (command == PITCH_BEND) {
      bentChannels.set(channel, data1 != 0 || data2 != 64);
    } else if (command == CHANNEL_PRESSURE) {
      pressedChannels.set(channel, data1 != 0);
    }
  }

  /** Tries the receiver again. Whether it works may show only at the next message. */
  void recover() {
    failed = false;
    for (int on = pressedChannels.nextSetBit(0); on >= 0; on = pressedChannels.nextSetBit(on + 1)) {
      send(0, CHANNEL_PRESSURE | on, 0, 0);
    }
    for (int key = heldKeys.nextSetBit(0); key >= 0; key = heldKeys.nextSetBit(key + 1)) {
      send(0, NOTE_OFF | key / 128, key % 128, 64);
    }
    for (int on = bentChannels.nextSetBit(0); on >= 0; on = bentChannels.nextSetBit(on + 1)) {
      send(0, PITCH_BEND | on, 0, 64);
    }
  }

  private boolean deliver(double seconds, int status, int data1, int data2) {
    if (echoes != null) {
      echoes.sent(status, data1, data2, Echoes.THRU_NANOS);
    }
    try {
      if (receiver instanceof MidiPort port) {
        reused.setMessage(status, data1, data2);
        port.sendDecided(reused, seconds);
      } else {
        receiver.send(new ShortMessage(status, data1, data2), NOW); // It may keep the message.
      }
    } catch (InvalidMidiDataException | RuntimeException e) {
      failed = true;
      if (!warned) {
        warned = true;
        notices.accept(Message.of("midi.lost", name(), Failures.reason(e)));
      }
      return false;
    }
    if (warned) {
      warned = false;
      notices.accept(Message.of("midi.back", name()));
    }
    return true;
  }

  private String name() {
    return receiver instanceof MidiPort port ? port.name() : "the receiver";
  }
}
