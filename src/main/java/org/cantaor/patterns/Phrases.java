package org.cantaor.patterns;

import java.util.ArrayList;
import java.util.List;

/**
 * The stretches that might be a phrase. The singing is cut at its longest silence, and each part
 * again, so that a line, its halves and its words all get their turn.
 */
final class Phrases {
  static final int SHORTEST_FRAMES = PitchSymbols.frames(2);

  /** No phrase holds a longer silence. */
  private static final int PAUSE_FRAMES = PitchSymbols.frames(1.3);

  private static final int BREATH_FRAMES = PitchSymbols.frames(0.3);

  /** A breath with this much singing on both sides lies between two phrases. */
  private static final int LINE_FRAMES = PitchSymbols.frames(2.5);

  private static final int LONGEST_FRAMES = PitchSymbols.frames(7);
  private static final int LONGEST_IN_ONE_BREATH_FRAMES = PitchSymbols.frames(15);
  private static final int SNAP_FRAMES = PitchSymbols.frames(0.5);
  private static final int CONSONANT_FRAMES = PitchSymbols.frames(0.12);

  private final List<Span> runs;
  private final List<Span> candidates = new ArrayList<>();
  private final int[] silenceBefore;
  private final int[] silenceAfter;

  Phrases(PitchSymbols contour) {
    runs = contour.runs();
    silenceBefore = new int[contour.frames().length + 1];
    silenceAfter = new int[silenceBefore.length];
    int first = 0;
    for (int run = 0; run < runs.size(); run++) {
      int gap = run + 1 < runs.size() ? gapAfter(run) : PAUSE_FRAMES;
      silenceBefore[runs.get(run).start()] = run == 0 ? PAUSE_FRAMES : gapAfter(run - 1);
      silenceAfter[runs.get(run).end()] = gap;
      if (gap >= PAUSE_FRAMES) {
        divide(first, run);
        first = run + 1;
      }
    }
  }

  List<Span> candidates() {
    return candidates;
  }

  boolean hasVoice() {
    return runs.stream().mapToInt(Span::length).sum() >= SHORTEST_FRAMES;
  }

  /** Moves each end to where the singer starts or stops nearby, if there is such a place. */
  Span snapped(Span span) {
    return new Span(edgeNear(span.start(), silenceBefore), edgeNear(span.end(), silenceAfter));
  }

  /** From 0 if the singing runs on at both ends to 1 if the singer breathes at both. */
  double separateness(Span span) {
    return (Math.min(BREATH_FRAMES, silenceBefore[span.start()])
            + Math.min(BREATH_FRAMES, silenceAfter[span.end()]))
        / (2.0 * BREATH_FRAMES);
  }

  private static int edgeNear(int frame, int[] silence) {
    int best = frame;
    int bestMerit = 0;
    int last = Math.min(silence.length - 1, frame + SNAP_FRAMES);
    for (int edge = Math.max(0, frame - SNAP_FRAMES); edge <= last; edge++) {
      int merit = Math.min(PAUSE_FRAMES, silence[edge]) - Math.abs(edge - frame);
      if (silence[edge] > 0 && merit > bestMerit) {
        best = edge;
        bestMerit = merit;
      }
    }
    return best;
  }

  private int gapAfter(int run) {
    return runs.get(run + 1).start() - runs.get(run).end();
  }

  private void divide(int firstRun, int lastRun) {
    Span whole = new Span(runs.get(firstRun).start(), runs.get(lastRun).end());
    if (whole.length() < SHORTEST_FRAMES) {
      return;
    }
    if (firstRun == lastRun) {
      addUnbroken(whole);
      return;
    }
    int cut = longestGap(firstRun, lastRun);
    boolean breathes = gapAfter(cut) >= BREATH_FRAMES;
    int shorterPart =
        Math.min(runs.get(cut).end() - whole.start(), whole.end() - runs.get(cut + 1).start());
    boolean onePhrase =
        breathes
            ? whole.length() <= LONGEST_FRAMES && shorterPart < LINE_FRAMES
            : whole.length() <= LONGEST_IN_ONE_BREATH_FRAMES;
    if (onePhrase) {
      candidates.add(whole);
    }
    if (!onePhrase || gapAfter(cut) >= CONSONANT_FRAMES) {
      divide(firstRun, cut);
      divide(cut + 1, lastRun);
    }
  }

  /** Of equal gaps the one nearest the middle, which also keeps the recursion shallow. */
  private int longestGap(int firstRun, int lastRun) {
    int middle = (firstRun + lastRun) / 2;
    int cut = middle;
    for (int run = firstRun; run < lastRun; run++) {
      int longer = gapAfter(run) - gapAfter(cut);
      if (longer > 0 || (longer == 0 && Math.abs(run - middle) < Math.abs(cut - middle))) {
        cut = run;
      }
    }
    return cut;
  }

  /** Singing that never stops is cut into equal parts. */
  private void addUnbroken(Span run) {
    int parts = run.length() <= LONGEST_IN_ONE_BREATH_FRAMES ? 1 : run.length() / LINE_FRAMES / 2;
    for (long part = 0; part < parts; part++) {
      candidates.add(
          new Span(
              run.start() + (int) (part * run.length() / parts),
              run.start() + (int) ((part + 1) * run.length() / parts)));
    }
  }
}
