package org.cantaor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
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

  @Test
  void playsOnAReceiver() {
    List<Integer> keys = new ArrayList<>();
    Receiver synth =
        new Receiver() {
          @Override
          public void send(MidiMessage message, long timeStamp) {
            if (message.getStatus() == ShortMessage.NOTE_ON) {
              keys.add((int) message.getMessage()[1]);
            }
          }

          @Override
          public void close() {}
        };
    try (Transcriber transcriber = Transcriber.forAudio(44_100, 1).to(synth).to(heard).start()) {
      transcriber.write(VOICE, VOICE.length);
    }
    assertThat(heard.finalKeys()).isEqualTo(SINGER.keys());
    assertThat(keys).isEqualTo(heard.liveKeys());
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
}
