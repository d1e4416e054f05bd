package org.cantaor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cantaor.fixtures.Heard;
import org.cantaor.fixtures.Singer;
import org.cantaor.music.PerformanceListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranscriberTest {
  private static final Singer SINGER = Singer.detached(57, 60, 64, 62, 59);
  private static final float[] VOICE = SINGER.render(44_100);

  private final Heard heard = new Heard();
  private final List<ShortMessage> sent = new ArrayList<>();
  private final Receiver synth =
      new Receiver() {
        @Override
        public void send(MidiMessage message, long timeStamp) {
          sent.add((ShortMessage) message);
        }

        @Override
        public void close() {}
      };

  @Test
  void playsOnAReceiver() {
    sing(builder().to(synth), VOICE);
    assertThat(heard.finalKeys()).isEqualTo(SINGER.keys());
    assertThat(sent(ShortMessage.NOTE_ON).map(ShortMessage::getData1)).isEqualTo(heard.liveKeys());
    assertThat(sent(ShortMessage.PITCH_BEND)).isEmpty();
  }

  @Test
  void midiOptionsReachAReceiverThatWasAddedBeforeThem() {
    sing(quick().to(synth).bendRange(12).pitchBend().midiChannel(5), VOICE);
    assertThat(sent).extracting(ShortMessage::getChannel).containsOnly(4);
    assertThat(sent(ShortMessage.PITCH_BEND).map(ShortMessage::getData2).distinct())
        .hasSizeGreaterThan(1);
    assertThat(dataEntries()).startsWith(12);
  }

  @Test
  void withMpeEachNoteHasAChannelOfItsOwn() {
    sing(quick().mpe().to(synth), VOICE);
    assertThat(sent(ShortMessage.NOTE_ON).map(ShortMessage::getChannel)).startsWith(1, 2, 3, 4, 5);
    assertThat(dataEntries()).as("the zone's size, and the usual range").contains(15, 48);
  }

  @Test
  void aFixedTuningChoosesTheKeysAndTunesTheSynth() {
    sing(quick().to(synth).tuningHz(415.3), VOICE);
    assertThat(heard.finalKeys()).containsExactly(58, 61, 65, 63, 60);
    assertThat(heard.tuningCents).isCloseTo(-100, within(0.1));
    assertThat(dataEntries()).isNotEmpty();
  }

  @Test
  void aRangeOutlastsTheChoiceOfAMethod() {
    sing(builder().range("F3-F4").method("yin", "dp"), Singer.detached(57, 45, 60).render(44_100));
    assertThat(heard.finalKeys()).contains(57, 60).doesNotContain(45);
  }

  @Test
  void shortNotesCanBeLeftOut() {
    Singer singer = new Singer().rest(0.3).note(57, 0.2).rest(0.3).note(60, 0.8).rest(0.3);
    sing(builder().minNoteMillis(400), singer.render(44_100));
    assertThat(heard.liveKeys()).contains(57);
    assertThat(heard.finalKeys()).containsExactly(60);
  }

  @Test
  void aWrongValueIsRefusedAtOnce() {
    Map<String, ThrowingCallable> wrong =
        Map.of(
            "lower pitch", () -> builder().range("E5-A2"),
            "between G1 and F7", () -> builder().range("1-9000"),
            "from 380 to 500", () -> builder().tuningHz(Double.NaN),
            "from 0 to 1000", () -> builder().minNoteMillis(-1),
            "from 1 to 16", () -> builder().midiChannel(0),
            "from 1 to 96", () -> builder().bendRange(97),
            "1 or 16", () -> builder().midiChannel(5).mpe());
    wrong.forEach(
        (words, call) ->
            assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words));
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 24, 32})
  void takesTheBytesOfJavaSound(int bits) throws Exception {
    ByteBuffer floats = ByteBuffer.allocate(Float.BYTES * VOICE.length);
    floats.asFloatBuffer().put(VOICE);
    AudioFormat asFloats = new AudioFormat(Encoding.PCM_FLOAT, 44_100, 32, 1, 4, 44_100, true);
    AudioFormat format = bits == 32 ? asFloats : new AudioFormat(44_100, bits, 1, true, false);
    AudioInputStream stream =
        new AudioInputStream(new ByteArrayInputStream(floats.array()), asFloats, VOICE.length);
    byte[] bytes = AudioSystem.getAudioInputStream(format, stream).readAllBytes();
    try (Transcriber transcriber =
        Transcriber.forAudio(format).method("yin", "dp").to(heard).start()) {
      transcriber.write(bytes, bytes.length);
    }
    assertThat(heard.finalKeys()).isEqualTo(SINGER.keys());
  }

  @Test
  void canDropAudioRatherThanWaitForAStuckListener() {
    CompletableFuture<Void> written = new CompletableFuture<>();
    PerformanceListener stuck =
        new PerformanceListener() {
          @Override
          public void voice(double s, boolean voiced, double pitch, double db, double b, double t) {
            written.join();
          }
        };
    try (Transcriber transcriber =
        Transcriber.forAudio(44_100, 1).neverWait().to(stuck).to(heard).start()) {
      transcriber.write(VOICE, VOICE.length);
      written.complete(null);
    }
    assertThat(heard.finalKeys()).containsExactly(57);
  }

  private Transcriber.Builder builder() {
    return Transcriber.forAudio(44_100, 1).to(heard);
  }

  private Transcriber.Builder quick() {
    return builder().method("yin", "dp");
  }

  private static void sing(Transcriber.Builder builder, float[] voice) {
    try (Transcriber transcriber = builder.start()) {
      transcriber.write(voice, voice.length);
    }
  }

  private Stream<ShortMessage> sent(int command) {
    return sent.stream().filter(message -> message.getCommand() == command);
  }

  /** The values of registered parameters, which controller 6 carries. */
  private Stream<Integer> dataEntries() {
    return sent(ShortMessage.CONTROL_CHANGE)
        .filter(message -> message.getData1() == 6)
        .map(ShortMessage::getData2);
  }
}
