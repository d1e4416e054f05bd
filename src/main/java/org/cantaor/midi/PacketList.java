package org.cantaor.midi;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import javax.sound.midi.ShortMessage;
import org.cantaor.jack.MidiHeard;
import org.cantaor.midi.LibCoreMidi.Mach;

/** CoreMIDI's MIDIPacketList with one packet. It is packed to 4 bytes on Intel and ARM alike. */
final class PacketList {
  private static final int PACKET_COUNT = 0;
  private static final int TIME_STAMP = 4;
  private static final int LENGTH = 12;
  private static final int DATA = 14;
  private static final int BYTES = 272;

  private final Memory list = new Memory(BYTES);

  PacketList() {
    list.clear();
    list.setInt(PACKET_COUNT, 1);
    list.setLong(TIME_STAMP, Mach.mach_absolute_time()); // So that the first note loads nothing.
  }

  /** The next call overwrites the result. */
  Pointer of(ShortMessage message) {
    // For a virtual source a time of 0 does not mean now.
    list.setLong(TIME_STAMP, Mach.mach_absolute_time());
    list.setShort(LENGTH, (short) message.getLength());
    list.setByte(DATA, (byte) message.getStatus());
    list.setByte(DATA + 1, (byte) message.getData1());
    list.setByte(DATA + 2, (byte) message.getData2());
    return list;
  }

  /** Tells the messages of a list that CoreMIDI has made. */
  static void read(Pointer list, MidiHeard listener) {
    long packet = 0;
    for (int left = list.getInt(PACKET_COUNT); left > 0; left--) {
      int length = Short.toUnsignedInt(list.getShort(packet + LENGTH));
      MidiBytes.split(list.getByteArray(packet + DATA, length), length, listener);
      packet += DATA - TIME_STAMP + length;
      packet = Platform.isARM() ? (packet + 3) & ~3 : packet; // As MIDIPacketNext has it.
    }
  }
}
