package org.cantaor.guitar;

import java.util.Arrays;
import org.cantaor.dsp.FrameClock;
import org.cantaor.music.Chord;
import org.cantaor.music.PerformanceListener;
import org.cantaor.voice.AccompanimentTuning;
import org.cantaor.voice.neural.Vectors;

/** The likeliest run of chords, by Viterbi's method with a fixed lag. Changes go to strokes. */
final class FinalChords {
  private static final int LAG_STEPS = 40;
  private static final float CHANGE_COST = 7;
  private static final double LEAST_PROBABILITY = 1e-3;
  private static final double STROKE_REACH_SECONDS = 0.16;

  /** More than a rasgueado has within the lag. */
  private static final int KEPT_STROKES = 64;

  private final PerformanceListener listener;
  private final AccompanimentTuning tuning;
  private final float[] scores = new float[Chord.ALL.size()];
  private final int[][] before = new int[LAG_STEPS][scores.length];
  private final double[] strokes = new double[KEPT_STROKES];
  private int nextStroke;
  private double firstSeconds;
  private long steps;
  private Chord open = Chord.NONE;
  private double openSince;

  FinalChords(PerformanceListener listener, AccompanimentTuning tuning) {
    this.tuning = tuning;
    this.listener = listener;
    Arrays.fill(strokes, Double.NEGATIVE_INFINITY);
  }

  void beginAt(double seconds) {
    firstSeconds = seconds;
    openSince = seconds;
  }

  void struck(double seconds) {
    strokes[nextStroke] = seconds;
    nextStroke = (nextStroke + 1) % KEPT_STROKES;
  }

  /** The probabilities of {@link Chord#ALL} in the next step. */
  void hear(float[] chords) {
    int best = Vectors.indexOfMax(scores);
    float top = scores[best];
    int[] from = before[(int) (steps++ % LAG_STEPS)];
    for (int chord = 0; chord < scores.length; chord++) {
      float staying = scores[chord] - top;
      from[chord] = staying > -CHANGE_COST ? chord : best;
      scores[chord] =
          Math.max(staying, -CHANGE_COST) + (float) Math.log(chords[chord] + LEAST_PROBABILITY);
    }
    if (steps >= LAG_STEPS) {
      settle(steps - LAG_STEPS);
    }
  }

  void finish(double seconds) {
    for (long step = Math.max(0, steps - LAG_STEPS + 1); step < steps; step++) {
      settle(step);
    }
    close(seconds);
  }

  private void settle(long step) {
    int chord = Vectors.indexOfMax(scores);
    for (long later = steps - 1; later > step; later--) {
      chord = before[(int) (later % LAG_STEPS)][chord];
    }
    if (chord != open.number()) {
      double seconds = firstSeconds + FrameClock.seconds((double) step * ChordNetwork.STEP_FRAMES);
      close(step == 0 ? seconds : atStroke(seconds));
      open = Chord.ALL.get(chord);
    }
  }

  private void close(double seconds) {
    if (seconds > openSince) {
      listener.settledChord(openSince, seconds, open.name(), tuning.cents());
      openSince = seconds;
    }
  }

  private double atStroke(double seconds) {
    double nearest = seconds;
    double reach = STROKE_REACH_SECONDS;
    for (double stroke : strokes) {
      if (Math.abs(stroke - seconds) < reach) {
        reach = Math.abs(stroke - seconds);
        nearest = stroke;
      }
    }
    return nearest;
  }
}
