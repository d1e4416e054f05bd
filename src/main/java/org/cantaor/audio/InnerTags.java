package org.cantaor.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.bytedeco.ffmpeg.avcodec.AVPacket;

/** Takes tags out of an MP3 stream: at its end, and where two files were joined. */
final class InnerTags {
  private static final int ID3V1_BYTES = 128;
  private static final long ID3V2_HEADER_BYTES = 10;
  private static final long APE_HEADER_BYTES = 32;
  private static final long RIFF_HEADER_BYTES = 8;
  private static final int MOST_TRAILER_BYTES = 2048;
  private static final byte FRAME_START = (byte) 0xFF;

  private final byte[] start = new byte[16];

  /** A tag with a picture is dealt out over many packets. */
  private long tagBytesLeft;

  /** Editors leave notes of many kinds after the last frame. More than a little is lost sound. */
  static boolean isTrailer(AVPacket packet, long fileBytes) {
    return packet.size() > 0
        && packet.data().get(0) != FRAME_START
        && fileBytes - packet.pos() <= MOST_TRAILER_BYTES;
  }

  /** Leaves in the packet what is no tag, which may be nothing. */
  void strip(AVPacket packet) {
    while (packet.size() > 0) {
      tagBytesLeft = tagBytesLeft > 0 ? tagBytesLeft : tagBytes(packet);
      int cut = (int) Math.min(tagBytesLeft, packet.size());
      if (cut == 0) {
        return;
      }
      tagBytesLeft -= cut;
      packet.data(packet.data().getPointer(cut)).size(packet.size() - cut);
    }
  }

  private long tagBytes(AVPacket packet) {
    if (packet.size() < start.length) {
      return 0;
    }
    packet.data().get(start);
    String text = new String(start, ISO_8859_1);
    if (text.startsWith("ID3")) {
      return ID3V2_HEADER_BYTES
          + (text.charAt(6) << 21 | text.charAt(7) << 14 | text.charAt(8) << 7 | text.charAt(9));
    }
    if (text.startsWith("APETAGEX")) {
      return APE_HEADER_BYTES + (text.charAt(12) | text.charAt(13) << 8 | text.charAt(14) << 16);
    }
    if (text.startsWith("LIST")) {
      return RIFF_HEADER_BYTES + (text.charAt(4) | text.charAt(5) << 8 | text.charAt(6) << 16);
    }
    return text.startsWith("TAG") ? ID3V1_BYTES : 0;
  }
}
