package org.cantaor.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cantaor.music.Pitch;
import org.cantaor.text.PitchCurve;

/** The voice as a string of symbols: its pitch in eighths of a tone, or silence. */
final class PitchSymbols {
  static final int STEPS_PER_SEMITONE = 4;
  static final int OCTAVE_STEPS = 12 * STEPS_PER_SEMITONE;
  static final short SILENT = 128 * STEPS_PER_SEMITONE;

  /** The 10 ms frames of a pitch curve that make one frame here. */
  static final int SAMPLES_PER_FRAME = 4;

  static final double FRAMES_PER_SECOND = 100.0 / SAMPLES_PER_FRAME;

  /** A frame of the sketch, in which a first, rough search is made. */
  static final int SKETCH_FRAMES = 3;

  private final short[] frames;
  private final short[] sketch;

  PitchSymbols(short[] frames) {
    this.frames = frames;
    sketch = new short[frames.length / SKETCH_FRAMES];
    for (int i = 0; i < sketch.length; i++) {
      int at = i * SKETCH_FRAMES;
      sketch[i] =
          frames[at + 1] != SILENT ? frames[at + 1] : frames[frames[at] != SILENT ? at : at + 2];
    }
  }

  static PitchSymbols of(PitchCurve curve) {
    short[] frames = new short[(int) Math.ceil(curve.endSeconds() * FRAMES_PER_SECOND)];
    double[] pitches = new double[SAMPLES_PER_FRAME];
    for (int frame = 0; frame < frames.length; frame++) {
      int voiced = 0;
      for (int i = 0; i < SAMPLES_PER_FRAME; i++) {
        double hz = curve.hzAt((frame + (double) i / SAMPLES_PER_FRAME) / FRAMES_PER_SECOND);
        if (hz > 0) {
          pitches[voiced++] = Pitch.fromHz(hz);
        }
      }
      frames[frame] = symbol(pitches, voiced);
    }
    return new PitchSymbols(frames);
  }

  /** Of a frame in which so many samples were voiced. Reorders their pitches. */
  static short symbol(double[] pitches, int voiced) {
    if (2 * voiced < SAMPLES_PER_FRAME) {
      return SILENT;
    }
    Arrays.sort(pitches, 0, voiced);
    return ofSteps((int) Math.round(pitches[voiced / 2] * STEPS_PER_SEMITONE));
  }

  static short raised(short symbol, int steps) {
    return symbol == SILENT ? SILENT : ofSteps(symbol + steps);
  }

  private static short ofSteps(int steps) {
    return (short) Math.max(0, Math.min(SILENT - 1, steps));
  }

  static int frames(double seconds) {
    return (int) Math.round(seconds * FRAMES_PER_SECOND);
  }

  static double seconds(long frames) {
    return (double) frames / FRAMES_PER_SECOND;
  }

  short[] frames() {
    return frames;
  }

  short[] sketch() {
    return sketch;
  }

  /** The stretches of unbroken voice. */
  List<Span> runs() {
    List<Span> runs = new ArrayList<>();
    int start = 0;
    for (int frame = 0; frame <= frames.length; frame++) {
      if (frame == frames.length || frames[frame] == SILENT) {
        if (frame > start) {
          runs.add(new Span(start, frame));
        }
        start = frame + 1;
      }
    }
    return runs;
  }
}
