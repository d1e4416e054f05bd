package org.cantaor.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cantaor.audio.AudioFile;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.ForwardingSource;
import org.cantaor.engine.Engine;
import org.cantaor.engine.Methods;
import org.cantaor.fixtures.Guitar;
import org.cantaor.fixtures.Signals;
import org.cantaor.fixtures.Singer;
import org.cantaor.fixtures.Wavs;
import org.cantaor.notes.NoteSettings;
import org.cantaor.voice.TrackerSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundCheckTest {
  private static final int RATE_HZ = 16_000;

  /** A2 while asked for a low note, and E4 for a high one. */
  private static final float[] VOICE =
      new Singer().rest(9).note(45, 4.5).rest(1.5).note(64, 4.5).rest(1).render(RATE_HZ);

  @TempDir Path folder;

  @Test
  void findsTheVoicesChannelItsRangeAndTheGuitarsTuning() throws IOException {
    float[] guitar = guitar(443);
    float[] onTheGuitar = Signals.mix(guitar, Signals.scaled(VOICE, 0.3));
    float[] onTheVoice = Signals.mix(VOICE, Signals.scaled(guitar, 0.2));

    CheckVerdict verdict = check(onTheGuitar, onTheVoice).orElseThrow();

    assertThat(verdict.changes())
        .containsEntry("channels", "4")
        .containsEntry("range", "F2-A4")
        .containsEntry("tuning", "443");
    assertThat(verdict.lines()).extracting(CheckVerdict.Line::status).containsOnly("OK");
  }

  @Test
  void prefersTheMicrophoneToItsCleanCrosstalkAndWithoutAGuitarLeavesTheTuningAlone()
      throws IOException {
    CheckVerdict verdict =
        check(Signals.mix(VOICE, noise(0.001)), Signals.scaled(VOICE, 0.1)).get();

    assertThat(verdict.changes()).containsEntry("channels", "3").doesNotContainKey("tuning");
  }

  @Test
  void saysWhenTheLevelIsTooLowOrClips() throws IOException {
    assertThat(words(Signals.scaled(VOICE, 0.05))).contains("too low").doesNotContain("clips");
    assertThat(words(Signals.scaled(VOICE, 6))).contains("clips").doesNotContain("too low");
  }

  @Test
  void changesNothingIfNobodySings() throws IOException {
    CheckVerdict verdict = check(noise(0.01)).orElseThrow();

    assertThat(verdict.changes()).isEmpty();
    assertThat(verdict.lines()).extracting(CheckVerdict.Line::status).containsExactly("FAILED");
  }

  @Test
  void hasNoVerdictIfItIsCutShort() throws IOException {
    assertThat(check(new float[RATE_HZ])).isEmpty();
  }

  private String words(float[] sound) throws IOException {
    return check(sound).orElseThrow().lines().toString();
  }

  private Optional<CheckVerdict> check(float[]... channels) throws IOException {
    try (AudioSource source =
        AudioFile.open(Wavs.write(folder.resolve("check.wav"), RATE_HZ, channels))) {
      Methods usual = Methods.choose(null, null, TrackerSettings.DEFAULT);
      SoundCheck check = new SoundCheck(source.format());
      AudioSource heard =
          new ForwardingSource(source) {
            @Override
            public int read(float[] interleaved) throws IOException {
              int frames = source.read(interleaved);
              check.write(interleaved, frames);
              return frames;
            }
          };
      Engine.transcribe(heard, usual.live(), NoteSettings.DEFAULT, check);
      return check.verdict(List.of(3, 4));
    }
  }

  /** From the 3rd second to the 8th. Made at a lower rate than it is played at, it is sharp. */
  private static float[] guitar(double a4Hz) {
    float[] played = Guitar.accompaniment(5).render((int) Math.round(RATE_HZ * 440 / a4Hz));
    float[] samples = new float[VOICE.length];
    System.arraycopy(played, 0, samples, 3 * RATE_HZ, played.length);
    return samples;
  }

  private static float[] noise(double level) {
    Random random = new Random(3);
    float[] samples = new float[VOICE.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (level * random.nextGaussian());
    }
    return samples;
  }
}
