package org.cantaor.patterns;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Stretches that a pattern has already. None collides with another. */
final class ReservedSpans {
  private final NavigableSet<Span> spans = new TreeSet<>(Comparator.comparingInt(Span::start));

  void add(Span span) {
    spans.add(span);
  }

  boolean isFree(Span span) {
    return near(span).noneMatch(span::collides);
  }

  /** The span that is much the same stretch. */
  Optional<Span> coinciding(Span span) {
    return near(span).filter(span::coincides).findFirst();
  }

  private Stream<Span> near(Span span) {
    Span from = spans.floor(span);
    return spans.subSet(from == null ? span : from, new Span(span.end(), span.end())).stream();
  }
}
