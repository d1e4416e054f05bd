package org.cantaor.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cantaor.patterns.PhraseSearch.Match;
import org.cantaor.text.PitchCurve;

/**
 * Finds patterns in the voice's pitch curve. Every phrase is looked for in the whole performance,
 * and those that explain the most singing claim their occurrences first.
 */
public final class PatternFinder {
  private record Family(Span phrase, List<Match> matches, double merit) {}

  private final ReservedSpans reserved = new ReservedSpans();
  private final Map<Span, List<Span>> patternOf = new HashMap<>();
  private final List<List<Span>> patterns = new ArrayList<>();

  private PatternFinder() {}

  /** Repeats at the same pitch, by pattern and then by time. */
  public static List<Occurrence> find(PitchCurve curve) {
    return find(curve, false).occurrences();
  }

  /** If {@code transposed}, a repeat in another key counts too. */
  public static Discovery find(PitchCurve curve, boolean transposed) {
    PitchSymbols contour = PitchSymbols.of(curve);
    Phrases phrases = new Phrases(contour);
    PhraseSearch search = new PhraseSearch(contour, phrases, transposed);
    PatternFinder finder = new PatternFinder();
    phrases.candidates().stream()
        .map(phrase -> family(phrase, search.find(phrase)))
        .sorted(Comparator.comparingDouble(family -> -family.merit()))
        .forEachOrdered(finder::claim);
    return Discovery.of(finder.patterns, 1 / PitchSymbols.FRAMES_PER_SECOND, phrases.hasVoice());
  }

  private static Family family(Span phrase, List<Match> matches) {
    return new Family(phrase, matches, matches.stream().mapToDouble(m -> m.merit(phrase)).sum());
  }

  /**
   * A phrase whose best match is an occurrence of a pattern joins that pattern, though it may be
   * too far from the phrase that founded it.
   */
  private void claim(Family family) {
    if (!reserved.isFree(family.phrase())) {
      return;
    }
    List<Span> members = new ArrayList<>(List.of(family.phrase()));
    family.matches().stream().map(Match::span).filter(reserved::isFree).forEach(members::add);
    Optional<List<Span>> kin =
        family.matches().stream()
            .limit(1)
            .flatMap(match -> reserved.coinciding(match.span()).stream())
            .findFirst()
            .map(patternOf::get);
    if (kin.isEmpty() && members.size() == 1) {
      return;
    }
    List<Span> pattern = kin.orElseGet(ArrayList::new);
    if (kin.isEmpty()) {
      patterns.add(pattern);
    }
    for (Span member : members) {
      pattern.add(member);
      reserved.add(member);
      patternOf.put(member, pattern);
    }
  }
}
