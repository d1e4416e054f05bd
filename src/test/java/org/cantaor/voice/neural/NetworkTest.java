package org.cantaor.voice.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.PitchRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final float TOLERANCE = 0.002f;

  @Test
  void answersAsPyTorchDidToTheStoredSyntheticVoice() {
    Tensors reference = new Tensors("reference.bin");
    float[] samples = reference.vector("audio");
    float[] voiced = reference.vector("voiced");
    AudioHistory audio = new AudioHistory();
    Features features = new Features();
    Network network = new Network(features, new PitchRange(20, 8000));
    assertThat(voiced[Vectors.indexOfMax(voiced)])
        .as("the input holds a voice")
        .isGreaterThan(0.9f);

    for (int frame = 0; frame < voiced.length; frame++) {
      int from = frame * FrameClock.HOP_SAMPLES;
      audio.append(Arrays.copyOfRange(samples, from, from + FrameClock.HOP_SAMPLES));
      features.hear(audio);
      Answers answers = network.advance();

      assertClose(
          reference.matrix("pitch")[frame], (float) answers.pitch, (float) answers.latePitch);
      assertClose(new float[] {voiced[frame]}, Vectors.sigmoid(answers.voicedLogit));
      assertClose(reference.matrix("age")[frame], answers.age);
      assertClose(reference.matrix("key")[frame], answers.key);
      for (int exit = 0; exit < FinalStage.EXITS && frame >= FinalStage.delayFrames(exit); exit++) {
        float[] found = answers.hindsight[exit].clone();
        for (int i = 0; i < Answers.NOTE_ABOVE_PITCH; i++) {
          found[i] = Vectors.sigmoid(found[i]);
        }
        float[] exits = reference.matrix("final")[frame - FinalStage.delayFrames(exit)];
        assertClose(
            Arrays.copyOfRange(exits, exit * found.length, (exit + 1) * found.length), found);
      }
    }
  }

  private static void assertClose(float[] expected, float... actual) {
    assertThat(actual).containsExactly(expected, within(TOLERANCE));
  }
}
