package org.cantaor.ring;

import static org.assertj.core.api.Assertions.assertThat;

import com.lmax.disruptor.WaitStrategy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RingTest {
  static List<WaitStrategy> waits() {
    return List.of(new ParkingWait(), Ring.polling());
  }

  @ParameterizedTest
  @MethodSource("waits")
  void aDrainedRingHasReadEverythingAndLeavesNoThread(WaitStrategy wait) {
    List<Thread> readers = new CopyOnWriteArrayList<>();
    Ring<Object> ring =
        new Ring<>(
            "test", 4, Object::new, wait, (slot, n, last) -> readers.add(Thread.currentThread()));
    for (int i = 0; i < 10; i++) {
      assertThat(ring.hasRoom(1, () -> true)).isTrue();
      ring.claim();
      ring.publish();
    }

    assertThat(ring.drain(Duration.ofSeconds(30))).isTrue();

    assertThat(readers.get(0).isAlive()).isFalse();
    assertThat(readers).hasSize(10);
  }
}
