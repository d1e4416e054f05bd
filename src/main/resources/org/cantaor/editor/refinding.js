// Puts notes that were found again among those that stay.
import { outside, remnant, replace } from "./notes.js";
import { overlap, spanOf, without } from "./spans.js";

/** @import { Correction, Edit, Note, Sheet } from "./notes.js" */
/** @import { Span } from "./spans.js" */
/** @typedef {{notes: Note[], corrections: Correction[]}} Handwork */

/** Less than this of a found note, beside one that stays, is only a disagreement on its end. */
const SLIVER_SECONDS = 0.04;
/** What a cut leaves of a note, if it is shorter, belongs to the note that it touches. */
const OFFCUT_SECONDS = 0.06;
const MOSTLY = 0.8;

/**
 * What was corrected by hand in a span, and finding its notes again would undo.
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {boolean} withCurve whether the curve would be found again too
 * @returns {Handwork}
 */
export function handworkIn(sheet, span, withCurve) {
  return {
    notes: sheet.notes.filter(
      (note) => (note.edited || note.transposed !== 0) && overlap(spanOf(note), span) > 0,
    ),
    corrections: sheet.corrections.filter(
      (made) => (withCurve || made.kind === "deleted") && overlap(made, span) > 0,
    ),
  };
}

/**
 * The spans of the handwork that the user has not given up. Editing may have gone on since.
 * @param {Handwork} now
 * @param {Handwork | null} givenUp
 * @returns {Span[]}
 */
export function spansKept(now, givenUp) {
  const gone = new Set([...(givenUp?.notes ?? []), ...(givenUp?.corrections ?? [])]);
  return [
    ...now.notes.filter((note) => !gone.has(note)).map(spanOf),
    ...now.corrections.filter((made) => !gone.has(made)),
  ];
}

/**
 * The method that found a note heard more than its curve shows. So a note stays unless its curve
 * was drawn anew, and where there was none, a found one must lie clear of those that stay.
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {Note[]} found
 * @param {Span[]} kept
 */
export function mendSpan(sheet, span, found, kept) {
  const byHand = spansKept(handworkIn(sheet, span, false), null);
  const open = [...byHand, ...sheet.corrections.filter(({ kind }) => kind === "drawn")];
  const isOpen = (/** @type {Span} */ sung) => open.some((part) => overlap(part, sung) > 0);
  const all = sheet.notes.map(spanOf);
  const staying = all.filter((sung) => !isOpen(sung));
  open.push(...all.filter(isOpen));
  const wanted = found.map(spanOf).map((sung) => {
    const covered = staying.reduce((sum, part) => sum + Math.max(0, overlap(part, sung)), 0);
    const free = without(sung, [...kept, ...staying.filter((part) => overlap(part, sung) > 0)]);
    return free.some(isOpen) || covered <= (1 - MOSTLY) * (sung.until - sung.from);
  });
  const placed = found.filter((_, at) => wanted[at]);
  const mended = replaceSpan(sheet, span, placed, [...kept, ...staying]).sheet;
  const notes = withoutOffcuts(mended.notes, sheet.notes, found);
  return { sheet: { ...mended, notes }, selected: [] };
}

/**
 * @param {readonly Note[]} notes
 * @param {readonly Note[]} old
 * @param {readonly Note[]} found
 */
function withoutOffcuts(notes, old, found) {
  const whole = new Set([...old, ...found]);
  const isOffcut = (/** @type {Note} */ note) =>
    !whole.has(note) && !note.edited && note.offset - note.onset < OFFCUT_SECONDS;
  /** @type {(a: Note | undefined, b: Note | undefined) => boolean} */
  const touch = (a, b) => !!a && !!b && !a.edited && !b.edited && b.onset - a.offset < 1e-3;
  const left = [...notes];
  for (let at = left.length - 1; at >= 0; at--) {
    const [before, note, after] = [left[at - 1], left[at], left[at + 1]];
    const runsOn = () =>
      found.some(
        ({ key, onset, offset }) => key === note.key && onset < note.offset && offset > after.onset,
      );
    if (
      isOffcut(note) ||
      (!whole.has(note) && touch(note, after) && after.key === note.key && runsOn())
    ) {
      if (touch(note, after) && (after.key === note.key || !touch(before, note))) {
        left[at + 1] = { ...after, onset: note.onset };
      } else if (touch(before, note)) {
        left[at - 1] = { ...before, offset: note.offset };
      }
      left.splice(at, 1);
    }
  }
  return left;
}

/**
 * Puts newly found notes into a span, and leaves all outside it as it is. A note that runs through
 * an end of the span, in the old notes and the new, stays one note.
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {readonly Note[]} found
 * @param {Span[]} kept parts of the span to leave as they are too
 * @returns {Edit}
 */
export function replaceSpan(sheet, span, found, kept = []) {
  const free = without(span, kept);
  /** @type {(note: Note, time: number) => Note | undefined} */
  const sameThrough = (note, time) =>
    (time === span.from || time === span.until) && note.onset < time && note.offset > time
      ? sheet.notes.find((old) => old.key === note.key && old.onset < time && old.offset > time)
      : undefined;
  const placed = free.flatMap((part) =>
    found
      .filter(({ onset, offset }) => onset < part.until && offset > part.from)
      .flatMap((note) => {
        const onset = sameThrough(note, part.from)?.onset ?? Math.max(note.onset, part.from);
        const offset = sameThrough(note, part.until)?.offset ?? Math.min(note.offset, part.until);
        return remnant(note, onset, offset, SLIVER_SECONDS);
      }),
  );
  return replace({ ...sheet, notes: outside(sheet.notes, free) }, [], placed);
}

/**
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {Handwork | null} givenUp
 * @returns {Sheet}
 */
export function forgetCorrections(sheet, span, givenUp) {
  const corrections = sheet.corrections.flatMap((made) =>
    givenUp?.corrections.includes(made)
      ? without(made, [span]).map((rest) => ({ ...made, ...rest }))
      : [made],
  );
  return { ...sheet, corrections };
}
