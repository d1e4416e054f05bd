package org.cantaor.patterns;

import java.util.Arrays;

/**
 * Dynamic time warping of a whole phrase onto any part of a longer contour, at between half and
 * twice its speed. Each frame of the phrase is charged once, so costs compare whatever the path.
 */
final class Warping {
  /** The cost of a frame that is quite wrong. */
  private static final int WRONG = 64;

  private static final double FREE_SEMITONES = 0.25;
  private static final double WRONG_SEMITONES = 1.25;

  /** Less than a wrong note, because a tracker may lose the voice under the guitar. */
  private static final double MISSING = 0.5;

  private static final double STRETCHING = 0.15;

  /** A path is one number: its cost above the number of frames that it spans. */
  private static final int COST_SHIFT = 10;

  private static final int UNREACHABLE = Integer.MAX_VALUE / 2;
  private static final int STRETCH = (int) Math.round(STRETCHING * WRONG) << COST_SHIFT;
  private static final int[][] COSTS = costs();

  private final int phraseFrames;
  private final Span within;
  private final int[] paths;

  /** Aligns {@code phrase}, raised by {@code steps}, with each ending {@code within} the frames. */
  Warping(short[] frames, Span phrase, Span within, int steps) {
    this.within = within;
    phraseFrames = phrase.length();
    // Index j + 2 holds the best path that ends with frame j.
    int[] twoBefore = new int[within.length() + 2];
    int[] before = new int[twoBefore.length];
    int[] row = new int[twoBefore.length];
    Arrays.fill(twoBefore, UNREACHABLE);
    before[0] = UNREACHABLE;
    int[] lastCosts = COSTS[PitchSymbols.SILENT];
    for (int i = phrase.start(); i < phrase.end(); i++) {
      int[] costs = COSTS[PitchSymbols.raised(frames[i], steps)];
      row[0] = UNREACHABLE;
      row[1] = UNREACHABLE;
      int previous = 0;
      for (int j = 2; j < row.length; j++) {
        short frame = frames[within.start() + j - 2];
        int cost = costs[frame];
        int slower = before[j - 2] + ((previous + cost) >> 1) + STRETCH + 2;
        int faster = twoBefore[j - 1] + lastCosts[frame] + cost + STRETCH + 1;
        row[j] = Math.min(before[j - 1] + cost + 1, Math.min(slower, faster));
        previous = cost;
      }
      int[] spare = twoBefore;
      twoBefore = before;
      before = row;
      row = spare;
      lastCosts = costs;
    }
    paths = before;
  }

  /** The mean cost, from 0 to about 1, of the best alignment that ends before this frame. */
  double cost(int end) {
    return (double) (path(end) >> COST_SHIFT) / (WRONG * phraseFrames);
  }

  Span span(int end) {
    return new Span(end - (path(end) & ((1 << COST_SHIFT) - 1)), end);
  }

  /** The mean cost if the frames of two stretches were paired at random. */
  static double chance(short[] frames, Span phrase, Span other, int steps) {
    int[] counts = new int[COSTS.length];
    for (int i = phrase.start(); i < phrase.end(); i++) {
      counts[PitchSymbols.raised(frames[i], steps)]++;
    }
    long sum = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      for (int j = other.start(); counts[symbol] > 0 && j < other.end(); j++) {
        sum += (long) counts[symbol] * (COSTS[symbol][frames[j]] >> COST_SHIFT);
      }
    }
    return sum / ((double) WRONG * phrase.length() * other.length());
  }

  private int path(int end) {
    return paths[end - within.start() + 1];
  }

  private static int[][] costs() {
    int[][] costs = new int[PitchSymbols.SILENT + 1][PitchSymbols.SILENT + 1];
    for (int a = 0; a < costs.length; a++) {
      for (int b = 0; b < costs.length; b++) {
        double beyond = (double) Math.abs(a - b) / PitchSymbols.STEPS_PER_SEMITONE - FREE_SEMITONES;
        double cost = Math.max(0, Math.min(1, beyond / (WRONG_SEMITONES - FREE_SEMITONES)));
        boolean oneSilent = (a == PitchSymbols.SILENT) != (b == PitchSymbols.SILENT);
        // Even, so that the mean of two leaves the bits of the span alone.
        costs[a][b] =
            (2 * (int) Math.round((oneSilent ? MISSING : cost) * WRONG / 2)) << COST_SHIFT;
      }
    }
    return costs;
  }
}
