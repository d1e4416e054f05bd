package org.cantaor.guitar;

import java.util.Arrays;
import org.cantaor.dsp.FrameClock;

/**
 * Follows a beat through strokes and claps, by the forward pass of a hidden Markov model whose
 * states are the next beat's frame and period, or no beat at all. Beats are foreseen, so they are
 * told on time.
 */
final class BeatTracker {
  /** A frame is judged so much later, when the sounds about it are known. */
  private static final int LAG_FRAMES = 14;

  private static final int SHORTEST_FRAMES = 30;
  private static final int PERIODS = 80;
  private static final int SLOTS = 128;
  private static final int REACH_FRAMES = 5;
  private static final double WIDTH_FRAMES = 2;

  /** Of the beats, those that are struck. */
  private static final double STRUCK_SHARE = 0.85;

  /** Added to the mean accent, so that a few faint sounds prove little. */
  private static final double FLOOR = 0.01;

  private static final double PLAIN_WEIGHT = 0.3;
  private static final double FAINTEST_WEIGHT = 0.02;
  private static final double MEAN_RETAINED = 0.997;

  /** The deviation of a period from the last, as a share of it. */
  private static final double WANDER = 0.015;

  private static final double USUAL_FRAMES = 60;

  /** What a beat costs at an octave from the usual period, as a logarithm. */
  private static final double OCTAVE_COST = 0.4;

  private static final double USUAL_BONUS = 0.15;

  // The probabilities that a beat begins at a frame, and that it ends at a beat.
  private static final double BEGINS = 5e-5;
  private static final double ENDS = 0.003;

  private static final double SURE = 0.5;
  private static final double LONGEST_SILENCE_PERIODS = 3.2;

  /** The probability of a beat at each coming frame, by the period that leads to it. */
  private final double[][] due = new double[SLOTS][PERIODS];

  private final double[] totals = new double[SLOTS];
  private final double[] accents = new double[SLOTS];
  private final double[][] steps = new double[PERIODS][PERIODS];
  private final double[] next = new double[PERIODS];
  private double beatless = 1;
  private double meanAccent;
  private long frame = SLOTS;
  private long soundFrame;
  private long beatFrame;
  private double periodFrames = USUAL_FRAMES;

  BeatTracker() {
    for (int from = 0; from < PERIODS; from++) {
      double period = SHORTEST_FRAMES + from;
      double[] row = steps[from];
      for (int to = 0; to < PERIODS; to++) {
        double away = (to - from) / (WANDER * period);
        row[to] = Math.exp(-0.5 * away * away);
      }
      double octaves = Math.log(period / USUAL_FRAMES) / Math.log(2);
      double cost = OCTAVE_COST * octaves * octaves - USUAL_BONUS;
      scale(row, (1 - ENDS) * Math.exp(-cost) / Arrays.stream(row).sum());
    }
  }

  /** A stroke or a clap, so many frames ago, of a weight up to 1. */
  void sounded(int framesAgo, double weight) {
    soundFrame = weight > PLAIN_WEIGHT ? frame : soundFrame;
    for (int away = -REACH_FRAMES; away <= REACH_FRAMES && weight > FAINTEST_WEIGHT; away++) {
      double near = Math.exp(-0.5 * away * away / (WIDTH_FRAMES * WIDTH_FRAMES));
      int slot = slot(frame - framesAgo + away);
      accents[slot] = Math.max(accents[slot], weight * near);
    }
  }

  /** Once a frame. Tells whether a beat falls now. */
  boolean advance() {
    judge(slot(++frame - LAG_FRAMES));
    double all = beatless;
    for (double total : totals) {
      all += total;
    }
    if (all > 1e6 || all < 1e-6) {
      beatless /= all;
      scale(totals, 1 / all);
      for (double[] periods : due) {
        scale(periods, 1 / all);
      }
      all = 1;
    }
    return isBeat(all);
  }

  /** At the last beat. */
  double periodSeconds() {
    return FrameClock.seconds(periodFrames);
  }

  private void judge(int slot) {
    meanAccent = MEAN_RETAINED * meanAccent + (1 - MEAN_RETAINED) * accents[slot];
    double ratio = 1 - STRUCK_SHARE + STRUCK_SHARE * accents[slot] / (meanAccent + FLOOR);
    Arrays.fill(next, 0);
    for (int from = 0; from < PERIODS; from++) {
      double beat = ratio * (due[slot][from] + beatless * BEGINS / PERIODS);
      for (int to = 0; to < PERIODS; to++) {
        next[to] += beat * steps[from][to];
      }
    }
    for (int to = 0; to < PERIODS; to++) {
      int coming = (slot + SHORTEST_FRAMES + to) % SLOTS;
      due[coming][to] = next[to];
      totals[coming] += next[to];
    }
    beatless += ENDS * ratio * totals[slot];
    totals[slot] = 0;
    accents[slot] = 0;
  }

  private boolean isBeat(double all) {
    double near = 0;
    for (int away = -REACH_FRAMES; away <= REACH_FRAMES; away++) {
      near += totals[slot(frame + away)];
    }
    int now = slot(frame);
    if (near < SURE * all
        || totals[now] <= totals[slot(frame + 1)]
        || totals[now] < totals[slot(frame - 1)]
        || frame - beatFrame < 2 * SHORTEST_FRAMES / 3) {
      return false;
    }
    int likeliest = 0;
    for (int period = 0; period < PERIODS; period++) {
      likeliest = due[now][period] > due[now][likeliest] ? period : likeliest;
    }
    beatFrame = frame;
    periodFrames = SHORTEST_FRAMES + likeliest;
    return frame - soundFrame < LONGEST_SILENCE_PERIODS * periodFrames;
  }

  private static int slot(long frame) {
    return (int) (frame % SLOTS);
  }

  private static void scale(double[] values, double factor) {
    for (int at = 0; at < values.length; at++) {
      values[at] *= factor;
    }
  }
}
