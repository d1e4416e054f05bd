// Stretches of time.

/** @typedef {{from: number, until: number}} Span */

/** @param {{onset: number, offset: number}} note */
export function spanOf({ onset, offset }) {
  return { from: onset, until: offset };
}

/**
 * The seconds that two spans share: not above 0 if they are apart.
 * @param {Span} one
 * @param {Span} other
 */
export function overlap(one, other) {
  return Math.min(one.until, other.until) - Math.max(one.from, other.from);
}

/**
 * What is left of a span, in order.
 * @param {Span} span
 * @param {readonly Span[]} holes in any order
 */
export function without(span, holes) {
  const left = [];
  let { from } = span;
  for (const hole of holes.toSorted((a, b) => a.from - b.from)) {
    left.push({ from, until: Math.min(hole.from, span.until) });
    from = Math.max(from, hole.until);
  }
  left.push({ from, until: span.until });
  return left.filter((part) => part.until > part.from);
}

/**
 * To the microsecond, so that sums of steps do not drift.
 * @param {number} seconds
 */
export function exact(seconds) {
  return Math.round(seconds * 1e6) / 1e6;
}
