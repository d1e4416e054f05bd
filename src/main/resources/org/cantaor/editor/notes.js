// Edits of the notes. Nothing is changed in place, so that undo is only a list of old sheets.
import { clamp, frameAt } from "../web/numbers.js";
import { overlap, spanOf } from "./spans.js";

/** @import { Span } from "./spans.js" */
/**
 * @typedef {object} Note
 * @property {number} onset
 * @property {number} offset
 * @property {number} key
 * @property {number} pitch as measured, with A4 = 440 Hz, plus `transposed`
 * @property {number} velocity
 * @property {boolean} pinned its key was set by hand, and the tuning no longer moves it
 * @property {boolean} edited it was corrected by hand in any way
 * @property {number} transposed semitones by which it was moved on purpose, bend and all
 */
/** @typedef {Span & {kind: "deleted" | "drawn" | "shifted"}} Correction one that no note shows */
/**
 * @typedef {object} Sheet
 * @property {number} tuningCents
 * @property {readonly Note[]} notes
 * @property {Float32Array} curve
 * @property {readonly Correction[]} corrections
 * @property {import("./chords.js").Guitar} guitar
 * @property {Readonly<Record<string, string>>} score what the user has chosen for it
 */
/** @typedef {{sheet: Sheet, selected: Note[]}} Edit */

export const NEW_NOTE_SECONDS = 0.25;
export const SHORTEST_SECONDS = 0.02;

const USUAL_VELOCITY = 84;
/** While the curve under a note stays this close, the method's own measure of it is the better. */
const SAME_SEMITONES = 0.25;
/** Notes this close are heard as one line. */
const LEGATO_SECONDS = 0.03;
const LONGEST_ORNAMENT_SECONDS = 0.5;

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
  const notes = [...outside(others, placed.map(spanOf)), ...placed];
  return { sheet: { ...sheet, notes: notes.sort((a, b) => a.onset - b.onset) }, selected: placed };
}

/**
 * @param {readonly Note[]} notes
 * @param {Span[]} spans in order
 */
export function outside(notes, spans) {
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
 * The note with other ends, or nothing if too little is left of it.
 * @param {Note} note
 * @param {number} onset
 * @param {number} offset
 */
export function remnant(note, onset, offset, shortest = SHORTEST_SECONDS) {
  if (onset === note.onset && offset === note.offset) {
    return [note];
  }
  return offset - onset >= shortest - 1e-9 ? [{ ...note, onset, offset }] : [];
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
 * A changed note, with its pitch measured again if it now lies over other singing. Its key has no
 * part in that.
 * @param {Sheet} sheet
 * @param {Note} note as it was
 * @param {Partial<Note>} change
 * @param {Sheet} before if the curve has changed
 * @returns {Note}
 */
export function measured(sheet, note, change, before = sheet) {
  const changed = { ...note, ...change };
  const sung = sungPitch(sheet, changed);
  if (!sung || Math.abs(sung - (sungPitch(before, note) ?? 0)) < SAME_SEMITONES) {
    return changed;
  }
  return { ...changed, pitch: clamp(Number((sung + note.transposed).toFixed(3)), 0, 140) };
}

/**
 * Moves notes on purpose: unlike a corrected key, this takes their pitch and their bend along.
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes in order
 * @param {number} semitones
 */
export function transpose(sheet, notes, semitones) {
  const keys = withinKeys(notes, semitones);
  const moved = notes.map((note) => ({
    ...note,
    key: note.key + keys,
    pitch: clamp(note.pitch + keys, 0, 140),
    transposed: clamp(note.transposed + keys, -127, 127),
  }));
  const edit = keys === 0 ? { sheet, selected: [...notes] } : replace(sheet, notes, moved);
  return { ...edit, by: { seconds: 0, keys } };
}

/**
 * As much of a step as keeps all notes on MIDI's keys.
 * @param {readonly Note[]} notes
 * @param {number} keys
 */
export function withinKeys(notes, keys) {
  return notes.reduce((most, { key }) => clamp(most, -key, 127 - key), keys) || 0;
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
  const halves = [{ offset: at }, { onset: at }].map((ends) => {
    const sung = note.pinned ? undefined : sungKey(sheet, { ...note, ...ends });
    const key = sung ? clamp(sung + note.transposed, 0, 127) : note.key;
    return measured(sheet, note, { ...ends, key, edited: true });
  });
  return replace(sheet, [note], halves);
}

/**
 * Those of some notes that follow each other with no other note between.
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes
 */
export function runsOf(sheet, notes) {
  const chosen = new Set(notes);
  /** @type {Note[][]} */
  const runs = [];
  sheet.notes.forEach((note, at) => {
    if (chosen.has(note) && chosen.has(sheet.notes[at - 1])) {
      runs[runs.length - 1].push(note);
    } else if (chosen.has(note)) {
      runs.push([note]);
    }
  });
  return runs;
}

/**
 * Each run of neighbours becomes one note, with the key of its longest.
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes
 */
export function merge(sheet, notes) {
  const merged = runsOf(sheet, notes).map((run) => {
    const longest = run.reduce((a, b) => (b.offset - b.onset > a.offset - a.onset ? b : a));
    const ends = { onset: run[0].onset, offset: run[run.length - 1].offset };
    return run.length === 1 ? longest : { ...longest, ...ends, edited: true };
  });
  return replace(sheet, notes, merged);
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
  const place = { onset: from, offset: until, key: clamp(key, 0, 127) };
  const pitch = sungPitch(sheet, place) ?? Math.max(0, place.key + sheet.tuningCents / 100);
  const note = { ...place, pitch: Number(pitch.toFixed(3)), velocity: USUAL_VELOCITY };
  return replace(sheet, [], [{ ...note, pinned: true, edited: true, transposed: 0 }]);
}

/**
 * Where an ornament is taken out of a legato line, the note before it is held until the next.
 * @param {Sheet} sheet
 * @param {readonly Note[]} notes
 * @returns {Edit}
 */
export function remove(sheet, notes, leavesRests = false) {
  const gone = new Set(notes);
  /** @type {Note[]} */
  const kept = [];
  /** @type {Correction[]} */
  const deleted = [];
  for (let first = 0, end = 1; first < sheet.notes.length; first = end++) {
    if (!gone.has(sheet.notes[first])) {
      kept.push(sheet.notes[first]);
      continue;
    }
    while (gone.has(sheet.notes[end])) {
      end++;
    }
    const [before, after] = [sheet.notes[first - 1], sheet.notes[end]];
    const hole = { from: sheet.notes[first].onset, until: sheet.notes[end - 1].offset };
    const short = hole.until - hole.from <= LONGEST_ORNAMENT_SECONDS;
    if (!leavesRests && short && before && after && legato(sheet.notes.slice(first - 1, end + 1))) {
      kept[kept.length - 1] = { ...before, offset: after.onset, edited: true };
    } else {
      deleted.push({ ...hole, kind: "deleted" });
    }
  }
  return { sheet: deleted.reduce(corrected, { ...sheet, notes: kept }), selected: [] };
}

/** @param {Note[]} line */
function legato(line) {
  return line.slice(1).every(({ onset }, at) => onset - line[at].offset <= LEGATO_SECONDS);
}

/**
 * Remembers a correction, as one with those of its kind that it touches.
 * @param {Sheet} sheet
 * @param {Correction} correction
 * @returns {Sheet}
 */
export function corrected(sheet, correction) {
  const joined = { ...correction };
  const others = sheet.corrections.filter((other) => {
    const touches = other.kind === correction.kind && overlap(other, correction) >= 0;
    if (touches) {
      joined.from = Math.min(joined.from, other.from);
      joined.until = Math.max(joined.until, other.until);
    }
    return !touches;
  });
  return { ...sheet, corrections: [...others, joined] };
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
