package org.cantaor.audio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cantaor.jack.JackClient;
import org.cantaor.text.Message;

/**
 * The input ports of a JACK client. The rate that they have at the start is kept: if the server
 * takes another, the sound is converted, so the pitch, the clock and the take all stay true.
 */
public final class JackInput implements LiveInput {
  /** Ready beforehand, so that a change to one of these allocates nothing. */
  private static final int[] USUAL_RATES_HZ = {44_100, 48_000, 88_200, 96_000};

  private final JackClient jack;
  private final String name;
  private final Consumer<Message> notices;
  private final SampleFormat format;
  private final DeviceClock clock;
  private volatile int periodFrames;

  /** JACK's frame time of the input's first sample, were the rate always the present one. */
  private volatile int firstFrameTime;

  /** Owned by JACK's thread. */
  private final List<BlockResampler> resamplers = new ArrayList<>();

  /** Owned by the thread that polls. */
  private boolean toldOfUnplugging;

  /** The client stays the caller's to close, because it also carries the MIDI. */
  public JackInput(JackClient jack, String name, int channels, Consumer<Message> notices)
      throws IOException {
    this.jack = jack;
    this.name = name;
    this.notices = notices;
    format = SampleFormat.of("the JACK server", jack.sampleRateHz(), channels);
    clock = new DeviceClock(format, System::nanoTime);
    Arrays.stream(USUAL_RATES_HZ).filter(hz -> hz != format.rateHz()).forEach(this::resampler);
  }

  @Override
  public String name() {
    return name;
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
    // Before the analysis can hear these frames, and so ask for their time.
    long before = Math.round(format.seconds(clock.writtenFrames()) * rateHz) + lostFrames;
    firstFrameTime = jack.heardFrameTime() - (int) before;
    if (rateHz == format.rateHz()) {
      clock.received(interleaved, frames, lostFrames);
      return;
    }
    BlockResampler resampler = resampler(rateHz);
    int converted = resampler.convert(interleaved, frames);
    clock.received(resampler.output(), converted, lostFrames * format.rateHz() / rateHz);
  }

  private BlockResampler resampler(int fromHz) {
    for (int i = 0; i < resamplers.size(); i++) {
      if (resamplers.get(i).fromHz() == fromHz) {
        return resamplers.get(i);
      }
    }
    BlockResampler made = new BlockResampler(fromHz, format, JackClient.MAX_BLOCK_FRAMES);
    resamplers.add(made);
    return made;
  }

  @Override
  public boolean poll() {
    clock.poll();
    if (jack.deviceGone() != toldOfUnplugging) {
      toldOfUnplugging = !toldOfUnplugging;
      notices.accept(
          toldOfUnplugging
              ? Message.of("audio.input-gone", name)
              : Message.of("audio.input-back", name));
    }
    return true;
  }

  @Override
  public boolean stalled() {
    return clock.stalled() || jack.deviceGone();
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
  public long jackFrameAt(double seconds) {
    return Integer.toUnsignedLong(
        firstFrameTime + (int) Math.round(seconds * jack.sampleRateHz()) - 1);
  }

  @Override
  public double secondsAtJackFrame(long frame, double near) {
    int after = (int) (frame - jackFrameAt(near) - 1);
    return near + (double) after / jack.sampleRateHz() + jack.leastInputLatencySeconds();
  }

  @Override
  public double latencySeconds() {
    return jack.inputLatencySeconds();
  }

  @Override
  public void close() {
    clock.stop();
  }
}
