package org.cantaor.midi;

import static javax.sound.midi.ShortMessage.CHANNEL_PRESSURE;
import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static javax.sound.midi.ShortMessage.PITCH_BEND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;

/** Keeps the state that a synth would, and notes each message that a synth should never get. */
class Synth implements MidiPort {
  final List<String> messages = new ArrayList<>();
  final List<String> faults = new ArrayList<>();
  final Set<Integer> held = new HashSet<>();
  final double[] bends = new double[16];
  final int[] pressures = new int[16];
  boolean unplugged;
  int audience;
  int bytes;

  private final int[] ranges = new int[16];
  private final int[] parameters = new int[16];
  private int channel;
  private int key;

  Synth() {
    Arrays.fill(ranges, 2);
    Arrays.fill(parameters, 127);
  }

  /** Of the latest note. */
  double pitch() {
    return key + bends[channel] * ranges[channel];
  }

  /** The messages since the last call, in hexadecimal. */
  List<String> take() {
    List<String> taken = List.copyOf(messages);
    messages.clear();
    return taken;
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (unplugged) {
      throw new IllegalStateException("unplugged");
    }
    ShortMessage data = (ShortMessage) message;
    String hex = HexFormat.of().formatHex(data.getMessage());
    messages.add(hex);
    bytes += data.getLength();
    if (!obey(data.getCommand(), data.getChannel(), data.getData1(), data.getData2())) {
      faults.add(hex);
    }
  }

  private boolean obey(int command, int on, int first, int second) {
    if (command == NOTE_ON) {
      channel = on;
      key = first;
      return second > 0 && held.add(128 * on + first) && held.size() <= 2;
    } else if (command == NOTE_OFF) {
      return held.remove(128 * on + first);
    } else if (command == PITCH_BEND) {
      bends[on] = (128 * second + first - 8192) / 8192.0;
    } else if (command == CHANNEL_PRESSURE) {
      pressures[on] = first;
    } else if (command == CONTROL_CHANGE && first == 100) {
      parameters[on] = second;
    } else if (command == CONTROL_CHANGE && first == 6 && parameters[on] == 0) {
      ranges[on] = second;
    }
    return true;
  }

  @Override
  public String name() {
    return "the synth";
  }

  @Override
  public int connectionVersion() {
    return audience;
  }

  @Override
  public void close() {}
}
