package org.cantaor.audio;

import java.io.IOException;
import org.cantaor.jack.JackClient;
import org.jspecify.annotations.Nullable;

/** The input ports of a JACK client, at the first server's rate whatever a later one's is. */
public final class JackInput implements LiveInput {
  private final JackClient jack;
  private final SampleFormat format;
  private final DeviceClock clock;
  private volatile int periodFrames;

  // Owned by JACK's thread.
  private @Nullable BlockResampler resampler;

  /** The client stays the caller's to close, because it also carries the MIDI. */
  public JackInput(JackClient jack, int channels) throws IOException {
    this.jack = jack;
    format = SampleFormat.of("the JACK server", jack.sampleRateHz(), channels);
    clock = new DeviceClock(format, System::nanoTime);
  }

  @Override
  public String name() {
    return "JACK";
  }

  @Override
  public SampleFormat format() {
    return format;
  }

  @Override
  public void start(BlockSink sink) {
    clock.start(sink);
    jack.capture(this::received);
  }

  private void received(float[] interleaved, int frames, long lostFrames) {
    periodFrames = frames;
    int rateHz = jack.sampleRateHz();
    if (rateHz == format.rateHz()) {
      clock.received(interleaved, frames, lostFrames);
      return;
    }
    if (resampler == null || resampler.fromHz() != rateHz) {
      resampler = new BlockResampler(rateHz, format);
    }
    int converted = resampler.convert(interleaved, frames);
    clock.received(resampler.output(), converted, lostFrames * format.rateHz() / rateHz);
  }

  @Override
  public boolean poll() {
    clock.poll();
    return true;
  }

  @Override
  public boolean stalled() {
    return clock.stalled();
  }

  @Override
  public long dropouts() {
    return clock.dropouts();
  }

  @Override
  public double blockMillis() {
    return 1000.0 * periodFrames / jack.sampleRateHz();
  }

  @Override
  public void close() {
    clock.stop();
  }
}
