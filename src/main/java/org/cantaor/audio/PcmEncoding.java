package org.cantaor.audio;

import java.nio.ByteBuffer;

/** The little-endian sample encodings of WAV files and sound cards. */
public enum PcmEncoding {
  UNSIGNED_8(1),
  SIGNED_16(2),
  SIGNED_24(3),
  SIGNED_32(4),
  FLOAT_32(4),
  FLOAT_64(8);

  final int bytes;

  PcmEncoding(int bytes) {
    this.bytes = bytes;
  }

  /** Decodes the first samples of a little-endian buffer, whatever its position. */
  void decode(ByteBuffer from, float[] into, int samples) {
    for (int i = 0; i < samples; i++) {
      into[i] = sample(from, i * bytes);
    }
  }

  private float sample(ByteBuffer from, int at) {
    return switch (this) {
      case UNSIGNED_8 -> ((from.get(at) & 0xFF) - 128) * 0x1p-7f;
      case SIGNED_16 -> from.getShort(at) * 0x1p-15f;
      case SIGNED_24 -> ((from.getShort(at + 1) << 8) | (from.get(at) & 0xFF)) * 0x1p-23f;
      case SIGNED_32 -> from.getInt(at) * 0x1p-31f;
      case FLOAT_32 -> from.getFloat(at);
      case FLOAT_64 -> (float) from.getDouble(at);
    };
  }
}
