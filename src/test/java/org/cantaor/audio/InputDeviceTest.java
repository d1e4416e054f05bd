package org.cantaor.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputDeviceTest {
  private static final int USUAL_BUFFER_FRAMES = 512;

  /** The bursts of macOS and of Windows. */
  @ParameterizedTest
  @ValueSource(ints = {557, 1488})
  void burstsLargerThanTheUsualBufferLoseNothingAndAreReadAtOnce(int burstFrames) throws Exception {
    BurstyCard card = new BurstyCard(burstFrames, "Unknown Vendor");
    assertThat(lostFrames(card)).isZero();
    assertThat(card.worstWaitMillis).isLessThanOrEqualTo(1);
  }

  @Test
  void alsaGetsTheBufferThatWasAskedForSinceItsPeriodFollowsIt() throws Exception {
    BurstyCard card = new BurstyCard(557, "ALSA (http://www.alsa-project.org)");
    assertThat(lostFrames(card)).as("which such bursts would overflow").isPositive();
    assertThat(card.bufferFrames).isEqualTo(USUAL_BUFFER_FRAMES);
  }

  @Test
  void aLineThatHangsInItsDriverIsClosedOnlyOnceItAnswersAndHoldsNobodyUp() {
    CompletableFuture<Object> answer = new CompletableFuture<>();
    CompletableFuture<Object> closed = new CompletableFuture<>();
    InvocationHandler driver =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "getFormat" -> new AudioFormat(48_000, 16, 1, true, false);
              case "available" -> answer.join();
              default -> closed.complete(method.getName());
            };
    Class<?>[] kind = {TargetDataLine.class};
    Object line = Proxy.newProxyInstance(getClass().getClassLoader(), kind, driver);

    new LineSource("hung", (TargetDataLine) line).close();

    assertThat(closed).isNotDone();
    answer.complete(0);
    assertThat(closed.join()).isEqualTo("close");
  }

  @Test
  void aThirdChannelOnWindowsIsBlamedOnJavaAndNotOnTheCard() {
    assertThat(InputDevice.lacking("\"18i8\"", 2, List.of(3, 4), "Windows 11"))
        .asString()
        .contains("at most two channels", "--input");
    assertThat(InputDevice.lacking("\"2i2\"", 2, List.of(3, 4), "Linux"))
        .hasToString("\"2i2\" has 2 channels, so --channels 3,4 does not exist");
  }

  @Test
  void aSystemTooOldForFfmpegIsNamedAsTheCause() {
    assertThat(FfmpegSupport.tooOld("macOS", "12.7.4", "13"))
        .get()
        .hasToString("needs macOS 13 or later, and this system has 12.7.4");
    assertThat(FfmpegSupport.tooOld("glibc", "2.4", "2.35")).isPresent();
    assertThat(FfmpegSupport.tooOld("glibc", "", "2.35")).get().asString().endsWith("has none");
    assertThat(FfmpegSupport.tooOld("glibc", "2.35", "2.35")).isEmpty();
    assertThat(FfmpegSupport.tooOld("macOS", "14.0", "14")).isEmpty();
    LinkageError failure = new LinkageError("no class", new UnsatisfiedLinkError("libz.so: gone"));
    assertThat(FfmpegSupport.whyNot(failure)).hasToString("does not load here (libz.so: gone)");
  }

  private static int lostFrames(BurstyCard card) throws IOException {
    InputDevice device = InputDevice.of(card.mixer()).orElseThrow();
    float[] block = new float[256];
    int lost = 0;
    try (AudioSource line =
        device.open(List.of(), List.of(BurstyCard.RATE_HZ), USUAL_BUFFER_FRAMES)) {
      for (int expected = 0; expected < 10_000; ) {
        int frames = line.read(block);
        for (int i = 0; i < frames; i++) {
          int number = Math.round(block[i] * 32_768);
          lost += number - expected;
          expected = number + 1;
        }
      }
    }
    return lost;
  }
}
