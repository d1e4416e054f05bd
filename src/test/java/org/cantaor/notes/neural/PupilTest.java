package org.cantaor.notes.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.cantaor.voice.neural.Perceptron;
import org.junit.jupiter.api.Test;

class PupilTest {
  private static final float[] INPUT = {0.5f, -1};

  @Test
  void twoThatHaveLearntAnswerTheirMeanAsOneNetworkFromTheirText() {
    Draft draft = new Draft();
    draft.networks.put(Decisions.LIVE, taught(1, 3).meanWith(taught(2, -1)));
    Perceptron network = draft.decisions().network(Decisions.LIVE);

    assertThat(network.apply(INPUT)[0]).isCloseTo(1, within(0.05f));
  }

  private static Pupil taught(int seed, float wanted) {
    Pupil pupil = new Pupil(new Random(seed), 2, 8, 8, 1);
    for (int step = 0; step < 500; step++) {
      pupil.blame(pupil.answer(INPUT)[0] - wanted);
      pupil.step(0.01);
    }
    return pupil;
  }
}
