package org.cantaor.audio;

import java.io.IOException;
import java.util.Optional;
import org.cantaor.text.Message;

/** Another source, of which a subclass changes only the reading. */
public abstract class ForwardingSource implements AudioSource {
  protected final AudioSource source;

  protected ForwardingSource(AudioSource source) {
    this.source = source;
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
  public Optional<Message> warning() {
    return source.warning();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
