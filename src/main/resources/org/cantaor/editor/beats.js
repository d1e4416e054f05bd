// The beat by hand, as the text that --beats reads: a time on each line, and a 1 for a bar's first.

/** @import { Reading } from "./score.js" */
/** @import { Span } from "./spans.js" */
/** @typedef {{seconds: number, first: boolean}} Tap */

/** Closer taps are one key that bounced. */
const CLOSEST_SECONDS = 0.1;

/**
 * @param {string | undefined} text
 * @returns {Tap[]}
 */
export function tapsIn(text = "") {
  return text
    .split("\n")
    .map((line) => ({ seconds: parseFloat(line), first: line.endsWith(" 1") }))
    .filter(({ seconds }) => seconds >= 0);
}

/**
 * Or "auto", if they are too few.
 * @param {Tap[]} taps
 */
function textOf(taps) {
  const lines = taps
    .toSorted((a, b) => a.seconds - b.seconds)
    .filter(({ seconds }, at, all) => !(seconds - all[at - 1]?.seconds < CLOSEST_SECONDS))
    .map(({ seconds, first }) => seconds.toFixed(3) + (first ? " 1" : ""));
  return lines.length > 1 ? lines.join("\n") : "auto";
}

/**
 * New taps take the place of those that were there.
 * @param {string | undefined} text
 * @param {Tap[]} taps in order, and two at least
 */
export function withTaps(text, taps) {
  const [from, until] = [taps[0].seconds, taps[taps.length - 1].seconds];
  const margin = (until - from) / (taps.length - 1) / 2;
  const apart = (/** @type {Tap} */ tap) =>
    tap.seconds < from - margin || tap.seconds > until + margin;
  return textOf([...tapsIn(text).filter(apart), ...taps]);
}

/**
 * As if the recording began with the span.
 * @param {string | undefined} text
 * @param {Span} span
 */
export function beatsWithin(text, { from, until }) {
  const taps = tapsIn(text).filter(
    ({ seconds }, at, all) => seconds >= from && !(all[at - 1]?.seconds > until),
  );
  return textOf(taps.map((tap) => ({ ...tap, seconds: tap.seconds - from })));
}

/**
 * The times at which whole bars begin.
 * @param {Reading} reading
 */
export function barStarts({ barLines }) {
  return barLines
    .filter(({ number, free }, at) => !free && number > (barLines[at - 1]?.number ?? 0))
    .map(({ seconds }) => seconds);
}

/**
 * The beats of a score in which one bar line has moved, no further than its neighbours allow.
 * @param {Reading} reading
 * @param {number} from the time of the bar line
 * @param {number} to
 */
export function withBarMoved(reading, from, to) {
  const starts = barStarts(reading);
  const at = starts.indexOf(from);
  const earliest = from - 0.75 * (from - (starts[at - 1] ?? 0));
  const latest = from + 0.75 * ((starts[at + 1] ?? Infinity) - from);
  const moved = starts.with(at, Math.min(latest, Math.max(earliest, to)));
  return textOf(moved.map((seconds) => ({ seconds, first: true })));
}

/**
 * Counts the bars from the tap that is nearest to a time.
 * @param {Tap[]} taps
 * @param {number} time
 */
export function withFirstAt(taps, time) {
  const first = nearest(
    taps.map(({ seconds }) => seconds),
    time,
  );
  return textOf(taps.map(({ seconds }) => ({ seconds, first: seconds === first })));
}

/**
 * @param {number[]} times
 * @param {number} time
 */
export function nearest(times, time) {
  return times.reduce((a, b) => (Math.abs(b - time) < Math.abs(a - time) ? b : a), Infinity);
}
