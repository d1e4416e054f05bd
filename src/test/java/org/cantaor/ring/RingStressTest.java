package org.cantaor.ring;

import static org.assertj.core.api.Assertions.assertThat;

import com.lmax.disruptor.WaitStrategy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.cantaor.fixtures.Tools;
import org.cantaor.music.PerformanceListener;
import org.cantaor.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rings and relays under readers that are slow, stall or throw, and closed under a writer. */
class RingStressTest {
  private static final int SLOTS = 64;

  /** Longer than a test may last, so one that waits it out fails. */
  private static final Duration FOR_EVER = Duration.ofHours(1);

  private final Random random = new Random(1);
  private final List<Long> read = new ArrayList<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  static List<WaitStrategy> waits() {
    return List.of(Ring.parking(), Ring.polling());
  }

  @ParameterizedTest
  @MethodSource("waits")
  void aSlowReaderGetsAllInOrderFromAWriterThatWaits(WaitStrategy wait) {
    Ring<long[]> ring = ring(wait, number -> dawdle());
    for (long number = 0; number < 10_000; number++) {
      assertThat(write(ring, number, true)).isTrue();
    }
    assertThat(ring.drain(FOR_EVER)).isTrue();
    assertThat(read).isEqualTo(LongStream.range(0, 10_000).boxed().toList());
  }

  @Test
  void aSlowReaderGetsExactlyWhatAWriterThatCannotWaitFoundRoomFor() {
    Ring<long[]> ring = ring(Ring.parking(), number -> dawdle());
    List<Long> written = new ArrayList<>();
    long offered = 0;
    for (; written.size() < 2_000; offered++) {
      if (write(ring, offered, false)) {
        written.add(offered);
      }
    }
    assertThat(ring.drain(FOR_EVER)).isTrue();
    assertThat(read).isEqualTo(written).hasSizeLessThan((int) offered);
  }

  @Test
  void aParkedReaderMissesNoWakeUp() {
    AtomicLong newest = new AtomicLong(-1);
    Ring<long[]> ring = ring(Ring.parking(), newest::set);
    for (long number = 0; number < 2_000; number++) {
      assertThat(write(ring, number, false)).isTrue();
      while (newest.get() < number && !Thread.currentThread().isInterrupted()) {
        LockSupport.parkNanos(1);
      }
    }
    assertThat(ring.drain(FOR_EVER)).isTrue();
    assertThat(read).hasSize(2_000);
  }

  @ParameterizedTest
  @MethodSource("waits")
  void aStalledReaderHoldsUpNoWriterAndEndsWhenItWakes(WaitStrategy wait) throws Exception {
    CompletableFuture<Thread> stalled = new CompletableFuture<>();
    CompletableFuture<Void> woken = new CompletableFuture<>();
    Ring<long[]> ring =
        ring(
            wait,
            number -> {
              stalled.complete(Thread.currentThread());
              woken.join();
            });
    assertThat(LongStream.range(0, 100_000).filter(n -> write(ring, n, false))).hasSize(SLOTS);
    Thread reader = stalled.join();
    assertThat(ring.drain(Duration.ofMillis(50))).isFalse();
    woken.complete(null);
    Tools.await("the reader's end", () -> !reader.isAlive());
  }

  @ParameterizedTest
  @MethodSource("waits")
  void nobodyWaitsForAReaderThatHasThrown(WaitStrategy wait) {
    Ring<long[]> ring =
        ring(
            wait,
            number -> {
              if (number == 10) {
                throw new IllegalStateException("thrown on purpose");
              }
            });
    assertThat(LongStream.range(0, 1000).filter(n -> write(ring, n, true)))
        .hasSizeBetween(SLOTS, SLOTS + 10);
    assertThat(ring.drain(FOR_EVER)).isFalse();
    assertThat(read).hasSize(11);
  }

  @Test
  void closingDuringAWriteEndsBothSidesAndLosesNothingWrittenBefore() throws Exception {
    for (int round = 0; round < 20; round++) {
      read.clear();
      AtomicLong written = new AtomicLong();
      Ring<long[]> ring = ring(Ring.parking(), number -> LockSupport.parkNanos(1));
      Thread writer =
          new Thread(
              () -> {
                while (write(ring, written.get(), true)) {
                  written.incrementAndGet();
                }
              });
      writer.start();
      Tools.await("a write", () -> written.get() > 0);
      int before = (int) written.get();
      assertThat(ring.drain(FOR_EVER)).isTrue();
      writer.join();
      assertThat(read)
          .hasSizeGreaterThanOrEqualTo(before)
          .isEqualTo(LongStream.range(0, read.size()).boxed().toList());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRelayClosedDuringAPerformanceLeavesNoNoteHanging(boolean throwing) throws Exception {
    for (int round = 0; round < 10; round++) {
      Notes notes = new Notes(throwing);
      Relay relay =
          Relay.lossy(
              Message.plain("synth"), notes, () -> false, line -> warnings.add(line.toString()));
      AtomicBoolean closed = new AtomicBoolean();
      Thread singer =
          new Thread(
              () -> {
                int note = 0;
                for (; !closed.get(); note++) {
                  sing(relay, note);
                  LockSupport.parkNanos(1);
                }
                relay.finished(note, 0);
              });
      singer.start();
      Tools.await("some notes", () -> notes.started.get() > 20);
      relay.close();
      closed.set(true);
      singer.join();
      assertThat(notes.faults).isEmpty();
      assertThat(notes.sounding).isEqualTo(Notes.NONE);
    }
    assertThat(warnings).hasSize(throwing ? 10 : 0);
  }

  @Test
  void aRelayThatOverflowsStillReleasesEachNoteAndTellsTheEnd() {
    Notes notes = new Notes(true);
    try (Relay relay =
        Relay.lossy(
            Message.plain("synth"), notes, () -> false, line -> warnings.add(line.toString()))) {
      int note = 0;
      for (; notes.started.get() < 100 || note < 100_000; note++) {
        sing(relay, note);
      }
      relay.finished(note, 0);
    }
    assertThat(notes.faults).isEmpty();
    assertThat(notes.sounding).isEqualTo(Notes.NONE);
    assertThat(notes.ended).isTrue();
  }

  /** Legato, so that a note sounds at almost every moment. All is timed 0, so none is stale. */
  private static void sing(Relay relay, int note) {
    if (note > 0) {
      relay.noteOff(0, (note - 1) % 128);
    }
    relay.noteOn(0, note % 128, 60, 80);
    relay.voice(0, true, 60, -20, 0.5, 0);
  }

  private Ring<long[]> ring(WaitStrategy wait, LongConsumer afterReading) {
    return new Ring<>(
        "stress",
        SLOTS,
        () -> new long[1],
        wait,
        (slot, sequence, last) -> {
          read.add(slot[0]);
          afterReading.accept(slot[0]);
        });
  }

  private static boolean write(Ring<long[]> ring, long number, boolean mayWait) {
    if (!ring.hasRoom(1, () -> mayWait)) {
      return false;
    }
    ring.claim()[0] = number;
    ring.publish();
    return true;
  }

  private void dawdle() {
    if (random.nextInt(100) == 0) {
      LockSupport.parkNanos(random.nextInt(500_000));
    }
  }

  /** A slow synth that checks that note-ons and note-offs take turns. */
  private final class Notes implements PerformanceListener {
    static final int NONE = -1;

    final AtomicLong started = new AtomicLong();
    final List<String> faults = new ArrayList<>();
    int sounding = NONE;
    boolean ended;
    private final boolean throwing;

    Notes(boolean throwing) {
      this.throwing = throwing;
    }

    @Override
    public void noteOn(double seconds, int key, double pitch, int velocity) {
      if (sounding != NONE) {
        faults.add(key + " began over " + sounding);
      }
      sounding = key;
      started.incrementAndGet();
      dawdle();
    }

    @Override
    public void noteOff(double seconds, int key) {
      if (sounding != key) {
        faults.add(key + " was released while " + sounding + " sounded");
      }
      sounding = NONE;
      if (throwing) {
        throw new IllegalStateException("thrown on purpose");
      }
    }

    @Override
    public void finished(double seconds, double tuningCents) {
      ended = true;
    }
  }
}
