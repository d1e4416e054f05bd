package org.cantaor.midi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import javax.sound.midi.ShortMessage;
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

  /** The first three bytes of a list's first packet, the first byte lowest. 0 if it has fewer. */
  static int firstMessage(Pointer list) {
    if (list.getInt(PACKET_COUNT) == 0 || list.getShort(LENGTH) < 3) {
      return 0;
    }
    byte[] bytes = list.getByteArray(DATA, 3);
    return (bytes[0] & 0xFF) | bytes[1] << 8 | bytes[2] << 16;
  }
}
