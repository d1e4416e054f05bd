package org.cantaor.guitar;

import java.util.Arrays;
import org.cantaor.dsp.AudioHistory;
import org.cantaor.music.Chord;
import org.cantaor.voice.neural.Dense;
import org.cantaor.voice.neural.Features;
import org.cantaor.voice.neural.Gru;
import org.cantaor.voice.neural.LongestSpectrum;
import org.cantaor.voice.neural.Tensors;
import org.cantaor.voice.neural.Vectors;

/** The part of src/train/guitar_network.py that hears chords. Every root has the same weights. */
final class ChordNetwork {
  static final int STEP_FRAMES = 4;
  static final int LATE_STEPS = 8;
  static final int ROOTS_PER_SEMITONE = 3;
  static final int ROOTS = 12 * ROOTS_PER_SEMITONE;
  static final int QUALITIES = Chord.QUALITIES.size();
  static final int NONE = ROOTS * QUALITIES;

  private static final int LOWEST_C_BIN = 54;
  private static final int OCTAVES = 4;

  /** Around a pitch and its harmonics, in each of {@link #spectra}. */
  private static final int[][] OFFSETS = {
    {-36, -2, -1, 0, 1, 2, 35, 36, 37, 56, 57, 58, 72, 84, 93},
    {-36, -1, 0, 1, 36, 57, 72, 84},
    {0, 36, 57, 72},
    {0, 36, 57}
  };

  /** The probabilities of each root's qualities, and of {@link #NONE}. */
  final float[] now = new float[NONE + 1];

  /** The same of {@link #LATE_STEPS} ago. */
  final float[] late = new float[NONE + 1];

  /** A layer, with room for what goes in and comes out. */
  private record Layer(Dense dense, float[] in, float[] out) {
    static Layer of(Tensors weights, String name) {
      Dense dense = new Dense(weights, name);
      return new Layer(dense, dense.newInput(), dense.newOutput());
    }

    float[] apply(float[] input) {
      dense.apply(input, out);
      return out;
    }

    void rectifyInto(float[] target, int place) {
      Vectors.rectify(apply(in));
      System.arraycopy(out, 0, target, place * out.length, out.length);
    }
  }

  private final LongestSpectrum longest = new LongestSpectrum(STEP_FRAMES);

  /** The longest, the long, the mean surprise, and the longest of a step before. */
  private final float[][] spectra = new float[OFFSETS.length][Features.BINS];

  private final Layer atPitch;
  private final Layer atClass;
  private final Layer atRoot;
  private final Layer context;
  private final Layer head;
  private final Layer noneHead;
  private final Gru[] memories = new Gru[ROOTS];
  private final float[][] classes;

  ChordNetwork(Tensors weights) {
    atPitch = Layer.of(weights, "at_pitch");
    atClass = Layer.of(weights, "at_class");
    atRoot = Layer.of(weights, "at_root");
    context = Layer.of(weights, "context");
    head = Layer.of(weights, "chord_head");
    noneHead = Layer.of(weights, "none_head");
    Gru memory = new Gru(weights, "chord_memory");
    Arrays.setAll(memories, root -> memory.another());
    classes = new float[ROOTS][atClass.out().length];
    Arrays.fill(spectra[0], Features.SILENT);
    now[NONE] = 1;
  }

  /** Shares the three roots a semitone out among {@link Chord#ALL}, for a guitar so tuned. */
  static void name(float[] heard, double cents, float[] named) {
    Arrays.fill(named, 0);
    for (int root = 0; root < ROOTS; root++) {
      int nearest = Math.floorMod(Math.round((double) root / ROOTS_PER_SEMITONE - cents / 100), 12);
      for (int quality = 0; quality < QUALITIES; quality++) {
        named[nearest * QUALITIES + quality] += heard[root * QUALITIES + quality];
      }
    }
    named[Chord.NONE.number()] = heard[NONE];
  }

  /** Once a step. */
  void advance(AudioHistory audio, Features features, float[] strokeMemory) {
    gather(audio, features);
    for (int root = 0; root < ROOTS; root++) {
      for (int octave = 0; octave < OCTAVES; octave++) {
        stackHarmonics(LOWEST_C_BIN + octave * ROOTS + root);
        atPitch.rectifyInto(atClass.in(), octave);
      }
      atClass.rectifyInto(classes[root], 0);
    }
    context.apply(strokeMemory);
    for (int root = 0; root < ROOTS; root++) {
      float[] logits = head.apply(memories[root].advance(above(root)));
      System.arraycopy(logits, 0, now, root * QUALITIES, QUALITIES);
      System.arraycopy(logits, QUALITIES, late, root * QUALITIES, QUALITIES);
    }
    float[] none = noneHead.apply(strokeMemory);
    now[NONE] = none[0];
    late[NONE] = none[1];
    Vectors.softmax(now, Float.NEGATIVE_INFINITY);
    Vectors.softmax(late, Float.NEGATIVE_INFINITY);
  }

  private void gather(AudioHistory audio, Features features) {
    System.arraycopy(spectra[0], 0, spectra[3], 0, Features.BINS);
    longest.hear(audio, spectra[0]);
    System.arraycopy(features.spectra(0)[Features.LONG], 0, spectra[1], 0, Features.BINS);
    Arrays.fill(spectra[2], 0);
    for (int ago = 0; ago < STEP_FRAMES; ago++) {
      float[] surprise = features.spectra(ago)[Features.SURPRISE];
      for (int bin = 0; bin < Features.BINS; bin++) {
        spectra[2][bin] += surprise[bin] / STEP_FRAMES;
      }
    }
  }

  private void stackHarmonics(int bin) {
    int at = 0;
    for (int spectrum = 0; spectrum < spectra.length; spectrum++) {
      for (int offset : OFFSETS[spectrum]) {
        atPitch.in()[at++] = spectra[spectrum][bin + offset];
      }
    }
  }

  private float[] above(int root) {
    for (int semitone = 0; semitone < 12; semitone++) {
      float[] heard = classes[(root + semitone * ROOTS_PER_SEMITONE) % ROOTS];
      System.arraycopy(heard, 0, atRoot.in(), semitone * heard.length, heard.length);
    }
    float[] out = atRoot.apply(atRoot.in());
    Vectors.add(out, context.out());
    Vectors.rectify(out);
    return out;
  }
}
