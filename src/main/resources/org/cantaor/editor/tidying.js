import { replace } from "./notes.js";

/** @import { Note, Sheet } from "./notes.js" */

const NEIGHBOURS = 12;
const QUICK_SECONDS = 0.12;
/** How far a note must lean from its key towards the scale. A quick one is measured less well. */
const LEAN_SEMITONES = { quick: 0.05, held: 0.22 };

/**
 * Moves to the scale the notes that lean towards it, and selects them. A note that is sung clearly
 * outside it stays, and so does a key that was set by hand.
 * @param {Sheet} sheet
 * @param {readonly Note[]} chosen
 * @param {(time: number) => number} scaleAt a set of pitch classes, in which bit 0 is C
 */
export function tidy(sheet, chosen, scaleAt) {
  const open = new Set(chosen.filter(({ pinned }) => !pinned));
  /** @type {Map<Note, Note>} */
  const moved = new Map();
  sheet.notes.forEach((note, at) => {
    const fits = (/** @type {number} */ key) =>
      key >= 0 && key < 128 && (scaleAt(note.onset) >> (key % 12)) & 1;
    if (open.has(note) && !fits(note.key)) {
      const lean = note.pitch - note.key - tuningAround(sheet.notes, at);
      const least = LEAN_SEMITONES[note.offset - note.onset < QUICK_SECONDS ? "quick" : "held"];
      const key = note.key + Math.sign(lean);
      if (Math.abs(lean) >= least && fits(key)) {
        moved.set(note, { ...note, key, pinned: true, edited: true });
      }
    }
  });
  return replace(sheet, [...moved.keys()], [...moved.values()]);
}

/**
 * In semitones. A singer's tuning drifts, so the whole take's would not do.
 * @param {readonly Note[]} notes
 * @param {number} at
 */
function tuningAround(notes, at) {
  const around = notes.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
  return around.map(({ pitch, key }) => pitch - key).sort((a, b) => a - b)[around.length >> 1];
}
