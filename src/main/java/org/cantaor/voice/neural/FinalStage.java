package org.cantaor.voice.neural;

/**
 * Convolutions that look as far ahead as behind, and so answer for a frame that lies back. Each of
 * the last layers has an exit, which answers sooner than the next and less surely.
 */
final class FinalStage {
  static final int EXITS = 4;

  private static final int[] DILATIONS = {1, 2, 4, 8, 16, 24};
  private static final int FIRST_EXIT_DEPTH = DILATIONS.length - EXITS;
  private static final int TAPS = 3;

  private final Dense entry;
  private final Dense[] layers = new Dense[DILATIONS.length];
  private final Dense[] heads = new Dense[EXITS];

  /** By layer, a ring of its inputs; last, the last layer's one output. */
  private final float[][][] rings = new float[DILATIONS.length + 1][][];

  private final float[] window;
  private long frames;

  FinalStage(Tensors weights) {
    entry = new Dense(weights, "notes.final");
    int channels = entry.newOutput().length;
    for (int depth = 0; depth < layers.length; depth++) {
      layers[depth] = new Dense(weights, "notes.final_layers." + depth);
      rings[depth] = new float[2 * DILATIONS[depth] + 1][channels];
    }
    for (int exit = 0; exit < EXITS; exit++) {
      heads[exit] = new Dense(weights, "notes.final_heads." + exit);
    }
    rings[layers.length] = new float[1][channels];
    window = layers[0].newInput();
  }

  /** How long ago the frame is that an exit answers for. */
  static int delayFrames(int exit) {
    int frames = 0;
    for (int depth = 0; depth <= FIRST_EXIT_DEPTH + exit; depth++) {
      frames += DILATIONS[depth];
    }
    return frames;
  }

  /** Writes the answers of each exit that has a frame to answer for. */
  void advance(float[] state, float[][] answers) {
    long frame = frames++;
    entry.apply(state, input(0, frame));
    Vectors.rectify(input(0, frame));
    for (int depth = 0; depth < layers.length; depth++) {
      frame -= DILATIONS[depth];
      if (frame < 0) {
        return;
      }
      for (int tap = 0; tap < TAPS; tap++) {
        float[] values = input(depth, frame + (tap - 1L) * DILATIONS[depth]);
        for (int channel = 0; channel < values.length; channel++) {
          window[channel * TAPS + tap] = values[channel];
        }
      }
      float[] output = input(depth + 1, frame);
      layers[depth].apply(window, output);
      Vectors.add(output, input(depth, frame));
      Vectors.rectify(output);
      if (depth >= FIRST_EXIT_DEPTH) {
        heads[depth - FIRST_EXIT_DEPTH].apply(output, answers[depth - FIRST_EXIT_DEPTH]);
      }
    }
  }

  private float[] input(int depth, long frame) {
    return rings[depth][Math.floorMod(frame, rings[depth].length)];
  }
}
