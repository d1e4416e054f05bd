package org.cantaor.audio;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Writes a new WAV file from start to end. Its header is valid once it is closed. */
public final class WavWriter implements Closeable {
  private final FileChannel file;
  private final WavLayout layout;

  private WavWriter(Path path, SampleFormat format, PcmEncoding encoding) throws IOException {
    layout = new WavLayout(format.rateHz(), format.channels(), encoding, false);
    file = FileChannel.open(path, CREATE_NEW, WRITE).position(layout.headerBytes());
  }

  /** 32-bit floats, which may exceed full scale. */
  public static WavWriter ofFloats(Path path, SampleFormat format) throws IOException {
    return new WavWriter(path, format, PcmEncoding.FLOAT_32);
  }

  /** 16-bit samples, which every program reads. */
  public static WavWriter ofShorts(Path path, SampleFormat format) throws IOException {
    return new WavWriter(path, format, PcmEncoding.SIGNED_16);
  }

  public void write(float[] interleaved, int frames) throws IOException {
    write(interleaved, 0, frames);
  }

  public void write(float[] interleaved, int firstFrame, int frames) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(frames * layout.frameBytes()).order(ByteOrder.LITTLE_ENDIAN);
    if (file.position() + bytes.capacity() > WavLayout.MAX_RIFF_BYTES) {
      throw new IOException("each part would pass the 4 GB that a WAV file holds. Split it");
    }
    for (int at = firstFrame * layout.channels(); bytes.hasRemaining(); at++) {
      if (layout.encoding() == PcmEncoding.FLOAT_32) {
        bytes.putFloat(interleaved[at]);
      } else {
        int sample = Math.round(interleaved[at] * 0x1p15f);
        bytes.putShort((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample)));
      }
    }
    writeFully(bytes.flip());
  }

  @Override
  public void close() throws IOException {
    try (file) {
      ByteBuffer header = layout.header(file.position() - layout.headerBytes());
      file.position(0);
      writeFully(header);
    }
  }

  private void writeFully(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }
}
