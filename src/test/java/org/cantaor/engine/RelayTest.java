package org.cantaor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.cantaor.fixtures.Heard;
import org.cantaor.music.PerformanceListener;
import org.cantaor.ring.Relay;
import org.cantaor.text.Message;
import org.junit.jupiter.api.Test;

class RelayTest {
  private final Heard heard = new Heard();
  private final CompletableFuture<Void> stuck = new CompletableFuture<>();
  private final CompletableFuture<Void> unstuck = new CompletableFuture<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final PerformanceListener sticksAtTheFirstNote =
      new Fanout(
          List.of(
              heard,
              new PerformanceListener() {
                @Override
                public void noteOn(double seconds, int key, double pitch, int velocity) {
                  stuck.complete(null);
                  unstuck.join();
                }
              }));

  @Test
  void aLossyReaderSkipsToThePresentWithNoHangingNote() {
    perform(
        Relay.lossy(
            Message.plain("display"),
            sticksAtTheFirstNote,
            () -> false,
            line -> warnings.add(line.toString())),
        100);
    assertThat(heard.live).hasSizeBetween(1, 10);
    assertWholeAndReleased();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aBufferedReaderLosesNothingInAMinute() {
    perform(
        Relay.buffered(
            Message.plain("take"),
            sticksAtTheFirstNote,
            () -> false,
            line -> warnings.add(line.toString())),
        200);
    assertThat(heard.live).hasSize(200);
    assertThat(heard.curve).hasSize(6000);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aBufferedReaderMinutesBehindLosesCurvesButNoNoteAndSaysSo() {
    perform(
        Relay.buffered(
            Message.plain("take"),
            sticksAtTheFirstNote,
            () -> false,
            line -> warnings.add(line.toString())),
        1000);
    assertThat(heard.finals).hasSize(1000);
    assertThat(heard.curve).hasSizeLessThan(30_000);
    assertWholeAndReleased();
    assertThat(warnings).singleElement().asString().contains("take", "gap");
  }

  @Test
  void theWriterWaitsWhenNobodyIsListeningLive() {
    unstuck.completeOnTimeout(null, 200, TimeUnit.MILLISECONDS);
    perform(
        Relay.lossy(
            Message.plain("display"),
            sticksAtTheFirstNote,
            () -> true,
            line -> warnings.add(line.toString())),
        100);
    assertThat(heard.curve).hasSize(3000);
    assertThat(heard.live).hasSize(100);
  }

  @Test
  void aReaderThatThrowsIsReportedOnceAndStopsNothing() {
    PerformanceListener broken =
        new PerformanceListener() {
          @Override
          public void noteOn(double seconds, int key, double pitch, int velocity) {
            stuck.complete(null);
            throw new IllegalStateException("broken");
          }
        };
    perform(
        Relay.buffered(
            Message.plain("take"),
            new Fanout(List.of(heard, broken)),
            () -> false,
            line -> warnings.add(line.toString())),
        9);
    assertThat(heard.finals).hasSize(9);
    assertThat(warnings).singleElement().asString().contains("take failed", "broken");
  }

  private void assertWholeAndReleased() {
    assertThat(heard.live)
        .allSatisfy(note -> assertThat(note.offset()).isGreaterThan(note.onset()));
    assertThat(heard.tuningCents).as("told of the end").isEqualTo(7);
  }

  /** Notes of 0.3 s. */
  private void perform(Relay relay, int notes) {
    try (relay) {
      for (int note = 0; note < notes; note++) {
        relay.noteOn(0.3 * note, 60, 60, 80);
        stuck.join();
        for (int frame = 0; frame < 30; frame++) {
          relay.voice(0.3 * note + 0.01 * frame, true, 60, -20, 0.5, 0);
          relay.settledVoice(0.3 * note + 0.01 * frame, true, 60, -20, 0.5);
        }
        relay.noteOff(0.3 * (note + 1), 60);
        relay.settledNote(0.3 * note, 0.3 * (note + 1), 60, 60, 80, 0);
      }
      relay.finished(0.3 * notes, 7);
      unstuck.complete(null);
    }
  }
}
