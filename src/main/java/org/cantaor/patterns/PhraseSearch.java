package org.cantaor.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds where else a phrase is sung: roughly in the contour's sketch, then closely around each hit.
 */
final class PhraseSearch {
  /**
   * Another singing of the phrase.
   *
   * @param steps by which it lies higher
   * @param margin by how much it is close enough to count
   */
  record Match(Span span, int steps, double margin) {
    /** How much singing it explains, and how well. Even a bare match explains some. */
    double merit(Span phrase) {
      return (margin + LEAST_MERIT) * phrase.length();
    }
  }

  /** The cost of a repeat, as a share of what the same frames would cost in any order. */
  private static final double MAX_UNLIKENESS = 0.6;

  /** Short phrases agree by luck more easily, and so do those that may be in any key. */
  private static final double LUCK_SECONDS = 0.45;

  private static final double LUCK_OF_TRANSPOSING = 0.1;

  /** Two held notes agree in any order, and are no pattern. */
  private static final double LEAST_VARIETY = 0.1;

  /** Added to both costs, since a ratio of two small ones says little. */
  private static final double NOISE = 0.02;

  /** For each end at which the singer does not breathe. */
  private static final double RUNNING_ON = 0.14;

  /** A phrase that comes back almost exactly does not also come back much less so. */
  private static final double MAX_SPREAD = 0.15;

  private static final double LEAST_MERIT = 0.05;

  /** The sketch blurs quick notes, so its limit is this much looser. */
  private static final double SKETCH_ALLOWANCE = 0.1;

  private static final double MAX_SKETCH_COST = 0.5;
  private static final double MAX_TEMPO_RATIO = 1.5;

  /** A singer with no instrument to hold to may come back this much higher or lower. */
  private static final int DRIFT_STEPS = 2;

  private static final int SKETCH_STEPS = 2;

  /**
   * The rough hits come best first: after so many more failures than matches, the rest are left.
   */
  private static final int MAX_FAILURES = 4;

  private static final int REACH_FRAMES = PitchSymbols.frames(0.6);

  private static final Comparator<Match> BEST_FIRST = Comparator.comparingDouble(m -> -m.margin());

  private final PitchSymbols contour;
  private final Phrases phrases;
  private final int furthestSteps;

  PhraseSearch(PitchSymbols contour, Phrases phrases, boolean transposed) {
    this.contour = contour;
    this.phrases = phrases;
    furthestSteps = transposed ? PitchSymbols.OCTAVE_STEPS : DRIFT_STEPS;
  }

  /** Its other singings, the best first. None collides with another or with the phrase. */
  List<Match> find(Span phrase) {
    Span sketched =
        new Span(
            phrase.start() / PitchSymbols.SKETCH_FRAMES, phrase.end() / PitchSymbols.SKETCH_FRAMES);
    List<Match> rough = new ArrayList<>();
    for (int steps = -furthestSteps; steps <= furthestSteps; steps += SKETCH_STEPS) {
      addRoughMatches(sketched, steps, rough);
    }
    List<Match> close = new ArrayList<>();
    int failures = 0;
    for (Match match : apart(rough, sketched)) {
      Match refined = refine(phrase, match);
      if (refined.margin() > 0 && Math.abs(refined.steps()) <= furthestSteps) {
        close.add(refined);
      } else if (++failures > MAX_FAILURES + close.size()) {
        break;
      }
    }
    double best = close.stream().mapToDouble(Match::margin).max().orElse(0);
    close.removeIf(match -> match.margin() < best - MAX_SPREAD);
    return apart(close, phrase);
  }

  private void addRoughMatches(Span phrase, int steps, List<Match> matches) {
    short[] sketch = contour.sketch();
    Warping warping = new Warping(sketch, phrase, new Span(0, sketch.length), steps);
    for (int end = 1; end <= sketch.length; end++) {
      double cost = warping.cost(end);
      boolean dip =
          cost < warping.cost(end - 1) && (end == sketch.length || cost <= warping.cost(end + 1));
      if (dip && cost < MAX_SKETCH_COST) {
        Span span = warping.span(end);
        double margin =
            MAX_UNLIKENESS
                + SKETCH_ALLOWANCE
                - unlikeness(cost, Warping.chance(sketch, phrase, span, steps));
        if (margin > 0) {
          matches.add(new Match(span, steps, margin));
        }
      }
    }
  }

  private Match refine(Span phrase, Match rough) {
    short[] frames = contour.frames();
    Span around =
        new Span(
            Math.max(0, rough.span().start() * PitchSymbols.SKETCH_FRAMES - REACH_FRAMES),
            Math.min(
                frames.length, rough.span().end() * PitchSymbols.SKETCH_FRAMES + REACH_FRAMES));
    double limit =
        MAX_UNLIKENESS
            - LUCK_SECONDS / PitchSymbols.seconds(phrase.length())
            - (Math.abs(rough.steps()) <= DRIFT_STEPS ? 0 : LUCK_OF_TRANSPOSING);
    Match best = new Match(around, 0, 0);
    for (int steps = rough.steps() - 1; steps <= rough.steps() + 1; steps++) {
      Warping warping = new Warping(frames, phrase, around, steps);
      int end = around.end();
      for (int other = end - 1; other > around.start(); other--) {
        end = warping.cost(other) < warping.cost(end) ? other : end;
      }
      Span span = warping.span(end);
      if (warping.cost(end) < 1 && isAtLikeTempo(phrase, span)) {
        Span snapped = phrases.snapped(span);
        double margin =
            limit
                - unlikeness(warping.cost(end), Warping.chance(frames, phrase, span, steps))
                - RUNNING_ON * (2 - phrases.separateness(snapped) - phrases.separateness(phrase));
        best = margin > best.margin() ? new Match(snapped, steps, margin) : best;
      }
    }
    return best;
  }

  private static double unlikeness(double cost, double chance) {
    return chance < LEAST_VARIETY ? 1 : (cost + NOISE) / (chance + NOISE);
  }

  private static boolean isAtLikeTempo(Span a, Span b) {
    return Math.max(a.length(), b.length()) <= MAX_TEMPO_RATIO * Math.min(a.length(), b.length());
  }

  private static List<Match> apart(List<Match> matches, Span phrase) {
    matches.sort(BEST_FIRST);
    ReservedSpans reserved = new ReservedSpans();
    reserved.add(phrase);
    List<Match> kept = new ArrayList<>();
    for (Match match : matches) {
      if (reserved.isFree(match.span())) {
        reserved.add(match.span());
        kept.add(match);
      }
    }
    return kept;
  }
}
