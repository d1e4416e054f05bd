package org.cantaor.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeviceClockTest {
  private static final SampleFormat FORMAT = new SampleFormat(10_000, 1);

  private long nanos;
  private final DeviceClock clock = new DeviceClock(FORMAT, () -> nanos);
  private final List<Float> written = new ArrayList<>();

  @BeforeEach
  void start() {
    clock.start(
        (block, frames) -> {
          for (int i = 0; i < frames; i++) {
            written.add(block[i]);
          }
        });
  }

  @Test
  void putsSilenceWhereSoundWasLost() {
    clock.received(new float[] {1}, 1, 0);
    clock.received(new float[] {2}, 1, 3);
    assertThat(written).containsExactly(1f, 0f, 0f, 0f, 2f);
    assertThat(clock.dropouts()).isEqualTo(1);
  }

  @Test
  void keepsTimeThroughAnOutageAndCountsItOnce() {
    nanos += 400_000_000;
    clock.poll();
    assertThat(written).isEmpty();
    nanos += 1_600_000_000;
    clock.poll();
    assertThat(clock.stalled()).isTrue();
    assertThat(written).hasSize(20_000);
    clock.received(new float[] {1}, 1, 20_500);
    assertThat(written.indexOf(1f)).isEqualTo(20_500);
    assertThat(clock.dropouts()).isEqualTo(1);
    assertThat(clock.stalled()).isFalse();
  }

  @Test
  void writesNothingOnceStopped() {
    clock.stop();
    clock.received(new float[] {1}, 1, 0);
    assertThat(written).isEmpty();
  }

  @Test
  void tellsAnOverrunFromDriftAndFromBlocksThatAreOnlyLate() {
    OverrunMeter meter = new OverrunMeter();
    double madeUp = 0;
    for (int block = 0; block < 60_000; block++) {
      double lost = block >= 30_000 ? 0.08 : 0;
      double late = block % 500 < 20 ? 0.01 * (20 - block % 500) : 0;
      madeUp += meter.lostSeconds(0.01 * block * 1.0002 + lost + late, 0.01 * block + madeUp);
    }
    assertThat(madeUp).isCloseTo(0.08, within(0.002));
  }

  @Test
  void hintsAtSilenceAndSteadyClippingButNotAtOneShout() {
    List<String> said = new ArrayList<>();
    InputHints hints = new InputHints(FORMAT);
    play(hints, 0, 2.5, said);
    play(hints, 1, 0.5, said);
    play(hints, 0.1f, 5, said);
    assertThat(said).isEmpty();
    play(hints, 0, 10, said);
    play(hints, -1, 10, said);
    assertThat(said).hasSize(2);
    assertThat(said.get(0)).contains("digital silence", "permission");
    assertThat(said.get(1)).contains("clipping", "gain");
  }

  private static void play(InputHints hints, float value, double seconds, List<String> said) {
    float[] block = FORMAT.block(10);
    Arrays.fill(block, value);
    for (int i = 0; i < 100 * seconds; i++) {
      hints.write(block, block.length);
      hints.report(line -> said.add(line.toString()));
    }
  }
}
