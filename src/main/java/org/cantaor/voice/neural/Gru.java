package org.cantaor.voice.neural;

/** A gated recurrent unit (Cho and others 2014), with its gates in PyTorch's order. */
public final class Gru {
  private final Dense fromInput;
  private final Dense fromState;
  private final float[] heard;
  private final float[] recalled;
  private final float[] state;

  public Gru(Tensors weights, String name) {
    this(
        new Dense(weights.matrix(name + ".weight_ih_l0"), weights.vector(name + ".bias_ih_l0")),
        new Dense(weights.matrix(name + ".weight_hh_l0"), weights.vector(name + ".bias_hh_l0")));
  }

  private Gru(Dense fromInput, Dense fromState) {
    this.fromInput = fromInput;
    this.fromState = fromState;
    heard = fromInput.newOutput();
    recalled = fromState.newOutput();
    state = fromState.newInput();
  }

  /** With the same weights and a state of its own, for the same thread. */
  public Gru another() {
    return new Gru(fromInput, fromState);
  }

  void fade(float retained) {
    for (int i = 0; i < state.length; i++) {
      state[i] *= retained;
    }
  }

  /** The new state, which the next call overwrites. */
  public float[] advance(float[] input) {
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
