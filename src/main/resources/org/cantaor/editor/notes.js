// Edits of the notes. Nothing is changed in place, so that undo is only a list of old sheets.
import { clamp, frameAt } from "../web/numbers.js";

/**
 * @typedef {object} Note
 * @property {number} onset
 * @property {number} offset
 * @property {number} key
 * @property {number} pitch as measured, with A4 = 440 Hz
 * @property {number} velocity
 * @property {boolean} pinned its key was set by hand, and the tuning no longer moves it
 */
/** @typedef {{tuningCents: number, notes: readonly Note[], curve: Float32Array}} Sheet */
/** @typedef {{from: number, until: number}} Span */
/** @typedef {{sheet: Sheet, selected: Note[]}} Edit */

export const NEW_NOTE_SECONDS = 0.25;

const SHORTEST_SECONDS = 0.02;
const TOUCHING_SECONDS = 0.002;
const USUAL_VELOCITY = 84;
/** A measured pitch this close to the key still belongs to it. */
const NEAR_SEMITONES = 0.75;

/**
 * One voice sings one note at a time: what lies under the placed notes gives way.
 * @param {Sheet} sheet
 * @param {readonly Note[]} removed
 * @param {Note[]} placed in order, and not overlapping each other
 * @returns {Edit}
 */
export function replace(sheet, removed, placed) {
  const gone = new Set(removed);
  const others = sheet.notes.filter((note) => !gone.has(note));
  const spans = placed.map(({ onset, offset }) => ({ from: onset, until: offset }));
  const notes = [...outside(others, spans), ...placed].sort((a, b) => a.onset - b.onset);
  return { sheet: { ...sheet, notes }, selected: placed };
}

/**
 * @param {readonly Note[]} notes
 * @param {Span[]} spans in order
 */
function outside(notes, spans) {
  /** @type {Note[]} */
  const kept = [];
  let first = 0;
  for (const note of notes) {
    while (first < spans.length && spans[first].until <= note.onset) {
      first++;
    }
    let onset = note.onset;
    for (let at = first; at < spans.length && spans[at].from < note.offset; at++) {
      kept.push(...remnant(note, onset, spans[at].from));
      onset = spans[at].until;
    }
    kept.push(...remnant(note, onset, note.offset));
  }
  return kept;
}

/**
 * @param {Note} note
 * @param {number} onset
 * @param {number} offset
 */
function remnant(note, onset, offset) {
  if (onset === note.onset && offset === note.offset) {
    return [note];
  }
  return offset - onset >= SHORTEST_SECONDS - 1e-9 ? [{ ...note, onset, offset }] : [];
}

/**
 * The median of the curve, or nothing where there is no voice.
 * @param {Sheet} sheet
 * @param {{onset: number, offset: number}} note
 */
function sungPitch({ curve }, { onset, offset }) {
  const voiced = curve.slice(frameAt(onset), frameAt(offset)).filter((pitch) => pitch > 0);
  return voiced.sort().at(voiced.length >> 1);
}

/**
 * The key that was sung there, if any was.
 * @param {Sheet} sheet
 * @param {{onset: number, offset: number}} note
 */
export function sungKey(sheet, note) {
  const pitch = sungPitch(sheet, note);
  return pitch && clamp(Math.round(pitch - sheet.tuningCents / 100), 0, 127);
}

/**
 * Measures a changed note's pitch again, moved by whole semitones if its key is not what was sung.
 * @param {Sheet} sheet
 * @param {Note} note
 * @returns {Note}
 */
function measured(sheet, note) {
  const keyPitch = note.key + sheet.tuningCents / 100;
  const sung = sungPitch(sheet, note) ?? keyPitch;
  const apart = Math.abs(keyPitch - sung) > NEAR_SEMITONES ? Math.round(keyPitch - sung) : 0;
  return { ...note, pitch: Math.max(0, Number((sung + apart).toFixed(3))) };
}

/**
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes in order
 * @param {{seconds?: number, keys?: number}} by
 * @param {number} duration of the recording
 */
export function move(sheet, notes, { seconds = 0, keys = 0 }, duration) {
  const later = clamp(seconds, -notes[0].onset, duration - notes[notes.length - 1].offset);
  const higher = notes.reduce((most, { key }) => clamp(most, -key, 127 - key), keys);
  if (later === 0 && higher === 0) {
    return { sheet, selected: [...notes] };
  }
  const moved = notes.map((note) =>
    measured(sheet, {
      ...note,
      onset: note.onset + later,
      offset: note.offset + later,
      key: note.key + higher,
      pinned: note.pinned || higher !== 0,
    }),
  );
  return replace(sheet, notes, moved);
}

/**
 * Moves one end of a note. In a legato step the neighbour's end goes with it, unless `alone`.
 * @param {Sheet} sheet
 * @param {Note} note
 * @param {"onset" | "offset"} end
 * @param {number} time inside the recording
 * @returns {Edit}
 */
export function resize(sheet, note, end, time, alone = false) {
  const facing = end === "onset" ? "offset" : "onset";
  const next = sheet.notes[sheet.notes.indexOf(note) + (end === "onset" ? -1 : 1)];
  const joined = !alone && next && Math.abs(next[facing] - note[end]) < TOUCHING_SECONDS;
  const [before, after] = end === "onset" ? [joined && next, note] : [note, joined && next];
  const earliest = before ? before.onset + SHORTEST_SECONDS : 0;
  const latest = after ? after.offset - SHORTEST_SECONDS : Infinity;
  if (earliest > latest) {
    return { sheet, selected: [note] };
  }
  const at = clamp(time, earliest, latest);
  const resized = measured(sheet, { ...note, [end]: at });
  const placed = joined ? [resized, measured(sheet, { ...next, [facing]: at })] : [resized];
  placed.sort((a, b) => a.onset - b.onset);
  return { ...replace(sheet, joined ? [note, next] : [note], placed), selected: [resized] };
}

/**
 * Each half takes the key that was sung in it, unless the note's key was set by hand.
 * @param {Sheet} sheet
 * @param {Note} note
 * @param {number} time
 */
export function split(sheet, note, time) {
  if (note.offset - note.onset < 2 * SHORTEST_SECONDS) {
    return { sheet, selected: [note] };
  }
  const at = clamp(time, note.onset + SHORTEST_SECONDS, note.offset - SHORTEST_SECONDS);
  const halves = [
    { ...note, offset: at },
    { ...note, onset: at },
  ].map((half) =>
    measured(sheet, { ...half, key: half.pinned ? half.key : (sungKey(sheet, half) ?? half.key) }),
  );
  return replace(sheet, [note], halves);
}

/**
 * The merged note has the key of the longest.
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes in order
 */
export function merge(sheet, notes) {
  const longest = notes.reduce((a, b) => (b.offset - b.onset > a.offset - a.onset ? b : a));
  const whole = { ...longest, onset: notes[0].onset, offset: notes[notes.length - 1].offset };
  return replace(sheet, notes, [measured(sheet, whole)]);
}

/**
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {number} key
 */
export function add(sheet, { from, until }, key) {
  if (until - from < SHORTEST_SECONDS) {
    return { sheet, selected: [] };
  }
  const note = { onset: from, offset: until, key: clamp(key, 0, 127), pitch: 0, pinned: true };
  return replace(sheet, [], [measured(sheet, { ...note, velocity: USUAL_VELOCITY })]);
}

/**
 * A key moves only as far as the nearest key to its pitch moves, so going back restores it.
 * @param {Sheet} sheet
 * @param {number} tuningCents
 * @returns {Sheet}
 */
export function retune(sheet, tuningCents) {
  const notes = sheet.notes.map((note) => {
    const step =
      Math.round(note.pitch - tuningCents / 100) - Math.round(note.pitch - sheet.tuningCents / 100);
    return note.pinned || step === 0 ? note : { ...note, key: clamp(note.key + step, 0, 127) };
  });
  return { ...sheet, tuningCents, notes };
}

/**
 * Puts newly found notes into a span, and leaves all outside it as it is. A note that runs through
 * an end of the span, in the old notes and the new, stays one note.
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {Note[]} found
 */
export function replaceSpan(sheet, span, found) {
  const rest = { ...sheet, notes: outside(sheet.notes, [span]) };
  /** @type {(note: Note, time: number) => Note | undefined} */
  const sameThrough = (note, time) =>
    note.onset < time && note.offset > time
      ? sheet.notes.find((old) => old.key === note.key && old.onset < time && old.offset > time)
      : undefined;
  const placed = found.flatMap((note) => {
    const onset = sameThrough(note, span.from)?.onset ?? Math.max(note.onset, span.from);
    const offset = sameThrough(note, span.until)?.offset ?? Math.min(note.offset, span.until);
    return remnant(note, onset, offset);
  });
  return replace(rest, [], placed);
}
