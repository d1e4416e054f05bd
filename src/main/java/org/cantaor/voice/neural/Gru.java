package org.cantaor.voice.neural;

/** A gated recurrent unit (Cho and others 2014), with its gates in PyTorch's order. */
final class Gru {
  private final Dense fromInput;
  private final Dense fromState;
  private final float[] heard;
  private final float[] recalled;
  private final float[] state;

  Gru(Tensors weights, String name) {
    fromInput =
        new Dense(weights.matrix(name + ".weight_ih_l0"), weights.vector(name + ".bias_ih_l0"));
    fromState =
        new Dense(weights.matrix(name + ".weight_hh_l0"), weights.vector(name + ".bias_hh_l0"));
    heard = fromInput.newOutput();
    recalled = fromState.newOutput();
    state = fromState.newInput();
  }

  void fade(float retained) {
    for (int i = 0; i < state.length; i++) {
      state[i] *= retained;
    }
  }

  /** The new state, which the next call overwrites. */
  float[] advance(float[] input) {
    fromInput.apply(input, heard);
    fromState.apply(state, recalled);
    int size = state.length;
    for (int i = 0; i < size; i++) {
      float reset = Vectors.sigmoid(heard[i] + recalled[i]);
      float update = Vectors.sigmoid(heard[size + i] + recalled[size + i]);
      float fresh =
          2 * Vectors.sigmoid(2 * (heard[2 * size + i] + reset * recalled[2 * size + i])) - 1;
      state[i] = fresh + update * (state[i] - fresh);
    }
    return state;
  }
}
