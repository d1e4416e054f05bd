package org.cantaor.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.cantaor.text.Failures;
import org.cantaor.text.Message;
import org.cantaor.text.Problem;

/** Uncompressed WAV from a file or a pipe. It hands samples on as soon as they arrive. */
public final class WavStream implements AudioSource {
  private final String name;
  private final InputStream in;
  private final WavHeader header;
  private final byte[] bytes = new byte[1 << 16];
  private final ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private int heldBytes;
  private long unreadBytes;
  private boolean stale;

  /** Reads the header. */
  public WavStream(String name, InputStream in) throws IOException {
    this.name = name;
    this.in = in;
    header = WavHeader.read(name, in);
    unreadBytes = header.dataBytes().orElse(Long.MAX_VALUE);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public SampleFormat format() {
    return header.format();
  }

  /** For a file that has been read up to its first sample, which lies at that place. */
  void distrustLength(Path file, long place) throws IOException {
    stale = header.dataBytes().isPresent() && StaleLength.soundFollows(file, place + unreadBytes);
    unreadBytes = stale ? Long.MAX_VALUE : unreadBytes;
  }

  /** The most that a file of this size can hold. */
  double secondsAtMost(long fileBytes) {
    return format().seconds(Math.min(unreadBytes, fileBytes) / header.frameBytes());
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    int frameBytes = header.frameBytes();
    while (heldBytes < frameBytes) {
      if (!receive()) {
        return 0;
      }
    }
    int frames = Math.min(heldBytes / frameBytes, interleaved.length / format().channels());
    header.encoding().decode(view, interleaved, frames * format().channels());
    heldBytes -= frames * frameBytes;
    System.arraycopy(bytes, frames * frameBytes, bytes, 0, heldBytes);
    return frames;
  }

  private boolean receive() throws IOException {
    int received;
    try {
      received = in.read(bytes, heldBytes, (int) Math.min(unreadBytes, bytes.length - heldBytes));
    } catch (IOException e) {
      throw new Problem(e, "text.cannot-read", name, Failures.reason(e));
    }
    if (received <= 0) {
      return false;
    }
    heldBytes += received;
    unreadBytes -= received;
    return true;
  }

  @Override
  public Optional<Message> warning() {
    if (stale) {
      return Optional.of(Message.of("audio.stale-length", name));
    }
    return header.dataBytes().isPresent() && unreadBytes >= header.frameBytes()
        ? Optional.of(AudioFile.cutShort(name))
        : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
