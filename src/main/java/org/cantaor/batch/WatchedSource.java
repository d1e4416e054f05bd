package org.cantaor.batch;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.ForwardingSource;

/** Reports, with each block, the share of a source that has been read. */
final class WatchedSource extends ForwardingSource {
  private final DoubleConsumer progress;
  private long framesRead;

  WatchedSource(AudioSource source, DoubleConsumer progress) {
    super(source);
    this.progress = progress;
  }

  @Override
  public int read(float[] interleaved) throws IOException {
    int frames = source.read(interleaved);
    framesRead += frames;
    double seconds = expectedSeconds();
    progress.accept(seconds > 0 ? Math.min(1, format().seconds(framesRead) / seconds) : 0);
    return frames;
  }
}
