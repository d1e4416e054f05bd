// Moving notes and their ends. A small move loses no note: a neighbour that touches follows, and
// one in the way is shortened and then pushed along.
import { clamp } from "../web/numbers.js";
import { measured, replace, SHORTEST_SECONDS, withinKeys } from "./notes.js";
import { exact } from "./spans.js";

/** @import { Edit, Note, Sheet } from "./notes.js" */
/** @typedef {"onset" | "offset"} End */
/** @typedef {{seconds: number, keys: number}} Step */
/** @typedef {Edit & {by: Step}} Moved with as much of the step as could be taken */

const TOUCHING_SECONDS = 0.002;
/** A neighbour is shortened to this, and no further. */
const SQUEEZED_SECONDS = 0.05;
/** A longer move pushes no notes along: it is laid over them. */
const LONGEST_PUSH_SECONDS = 0.5;

/**
 * A changed key is a correction: the measured pitch stays.
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes in order
 * @param {Step} step
 * @param {number} duration of the recording
 * @returns {Moved}
 */
export function move(sheet, notes, step, duration) {
  const seconds = clamp(step.seconds, -notes[0].onset, duration - notes[notes.length - 1].offset);
  const keys = withinKeys(notes, step.keys);
  const keyed = notes.map((note) => ({
    ...note,
    key: note.key + keys,
    pinned: true,
    edited: true,
  }));
  const edit = keys === 0 ? { sheet, selected: [...notes] } : replace(sheet, notes, keyed);
  return shift(edit, ["onset", "offset"], { seconds, keys }, duration, false);
}

/**
 * Moves one end of a note. In a legato step the neighbour's end goes with it, unless `alone`.
 * @param {Sheet} sheet
 * @param {Note} note
 * @param {End} end
 * @param {number} seconds
 * @param {number} duration
 * @returns {Moved}
 */
export function resize(sheet, note, end, seconds, duration, alone = false) {
  const spare = Math.max(0, note.offset - note.onset - SHORTEST_SECONDS);
  const [least, most] = end === "onset" ? [-note.onset, spare] : [-spare, duration - note.offset];
  const by = { seconds: clamp(seconds, least, most), keys: 0 };
  return shift({ sheet, selected: [note] }, [end], by, duration, alone);
}

/**
 * @param {Edit} edit
 * @param {End[]} ends
 * @param {Step} by
 * @param {number} duration
 * @param {boolean} alone
 * @returns {Moved}
 */
function shift({ sheet, selected }, ends, by, duration, alone) {
  if (Math.abs(by.seconds) < 1e-6) {
    return { sheet, selected, by };
  }
  const moved = new Map(
    selected.map((note) => {
      const times = ends.map((end) => [end, Math.max(0, exact(note[end] + by.seconds))]);
      return [note, measured(sheet, note, { ...Object.fromEntries(times), edited: true })];
    }),
  );
  const { notes, pushes } = makeWay(sheet, moved, Math.sign(by.seconds), alone);
  if (pushes && Math.abs(by.seconds) > LONGEST_PUSH_SECONDS) {
    return { ...replace(sheet, selected, [...moved.values()]), by };
  }
  const beyond = pushes ? Math.max(-notes[0].onset, notes[notes.length - 1].offset - duration) : 0;
  if (beyond > 1e-6 || notes[0].onset < 0) {
    const rest = Math.max(0, Math.abs(by.seconds) - Math.max(beyond, 1e-5));
    const shorter = { ...by, seconds: Math.sign(by.seconds) * rest };
    return shift({ sheet, selected }, ends, shorter, duration, alone);
  }
  return { sheet: { ...sheet, notes }, selected: [...moved.values()], by };
}

/**
 * Goes through the notes in the direction of the move, so that each knows what comes at it.
 * @param {Sheet} sheet
 * @param {Map<Note, Note>} moved
 * @param {number} direction 1 for later, -1 for earlier
 * @param {boolean} alone
 */
function makeWay(sheet, moved, direction, alone) {
  /** @type {[End, End]} */
  const [near, far] = direction > 0 ? ["onset", "offset"] : ["offset", "onset"];
  const old = direction > 0 ? sheet.notes : sheet.notes.toReversed();
  /** @type {Note[]} */
  const notes = [];
  let pushes = false;
  old.forEach((note, at) => {
    const [behind, ahead] = [notes[at - 1], moved.get(old[at + 1])];
    const placed = moved.get(note) ?? note;
    const times = { onset: placed.onset, offset: placed.offset };
    if (behind && direction * (behind[far] - times[near]) > 0) {
      times[near] = behind[far];
      const least = Math.min(SQUEEZED_SECONDS, note.offset - note.onset);
      if (direction * (times[far] - times[near]) < least - 1e-6) {
        times[far] = exact(times[near] + direction * least);
        pushes = true;
      }
    }
    const touched = ahead && Math.abs(old[at + 1][near] - note[far]) < TOUCHING_SECONDS;
    if (touched && !alone && placed === note && ahead[near] !== old[at + 1][near]) {
      times[far] = ahead[near];
    }
    const same = times.onset === placed.onset && times.offset === placed.offset;
    if (!same && placed !== note) {
      moved.set(note, { ...placed, ...times });
    }
    // A neighbour is still the note that was sung, so it keeps its pitch.
    notes.push(moved.get(note) ?? (same ? note : { ...note, ...times }));
  });
  return { notes: direction > 0 ? notes : notes.reverse(), pushes };
}
