package org.cantaor.batch;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SampleFormat;

/** Reports, with each block, the share of a source that has been read. */
final class WatchedSource implements AudioSource {
  private final AudioSource source;
  private final DoubleConsumer progress;
  private long framesRead;

  WatchedSource(AudioSource source, DoubleConsumer progress) {
    this.source = source;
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

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public SampleFormat format() {
    return source.format();
  }

  @Override
  public double expectedSeconds() {
    return source.expectedSeconds();
  }

  @Override
  public Optional<String> warning() {
    return source.warning();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
