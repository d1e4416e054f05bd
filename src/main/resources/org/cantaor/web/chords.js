// Chords, which the server spells as "A:maj", "D:min", "E:7", and "N" for none.
import { pitchClassName } from "./names.js";
import { fontOf, INK } from "./roll.js";

/** @import { Viewport } from "./viewport.js" */
/** @typedef {{start: number, end: number, chord: string}} Held */

export const NO_CHORD = "N";
export const LANE_PIXELS = 26;
/** As Chord.java has them. */
export const ROOTS = "C C# D Eb E F F# G Ab A Bb B".split(" ");
/** @type {Record<string, string>} */
const SUFFIXES = { maj: "", min: "m", 7: "7" };

/**
 * 0 is C, and -1 none.
 * @param {string} chord
 */
export function rootOf(chord) {
  return ROOTS.indexOf(chord.split(":")[0]);
}

/** @param {string} chord */
export function qualityOf(chord) {
  return chord.split(":")[1] ?? NO_CHORD;
}

/**
 * As a guitarist reads it, such as B♭ or Rem. Empty for none.
 * @param {string} chord
 */
export function chordName(chord) {
  return chord === NO_CHORD ? "" : pitchClassName(rootOf(chord)) + SUFFIXES[qualityOf(chord)];
}

/**
 * The lane of chords under a piano roll. Neighbours on the circle of fifths have like colours.
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {readonly Held[]} chords
 */
export function drawChords(pen, view, chords) {
  pen.font = fontOf(14, 650);
  pen.textAlign = "left";
  pen.textBaseline = "middle";
  for (const { start, end, chord } of chords) {
    if (chord !== NO_CHORD && end > view.start && start < view.end) {
      const left = Math.max(view.left, view.x(start));
      const width = view.x(Math.min(end, view.end)) - left - 1;
      pen.fillStyle = `hsl(${((rootOf(chord) * 7) % 12) * 30} 32% 26%)`;
      pen.fillRect(left, view.bottom + 2, Math.max(1, width), LANE_PIXELS - 4);
      if (pen.measureText(chordName(chord)).width + 6 < width) {
        pen.fillStyle = INK.text;
        pen.fillText(chordName(chord), left + 5, view.bottom + LANE_PIXELS / 2 + 1);
      }
    }
  }
}
