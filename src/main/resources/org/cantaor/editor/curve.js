// Edits of the pitch curve, each on a copy.
import { clamp, frameAt, mix } from "../web/numbers.js";
import { corrected, measured, outside } from "./notes.js";
import { overlap, spanOf } from "./spans.js";

/** @import { Sheet } from "./notes.js" */
/** @import { Span } from "./spans.js" */

const LOWEST_PITCH = 12;
const HIGHEST_PITCH = 127;

/**
 * @param {Sheet} sheet
 * @param {Span[]} spans
 * @param {(pitch: number, frame: number) => number} change
 * @returns {Sheet}
 */
export function changeCurve(sheet, spans, change) {
  const curve = sheet.curve.slice();
  for (const { from, until } of spans) {
    for (let frame = frameAt(from); frame < Math.min(curve.length, frameAt(until)); frame++) {
      curve[frame] = change(curve[frame], frame);
    }
  }
  return { ...sheet, curve };
}

/**
 * For a pitch that was measured in the wrong octave. The notes go along, but for those whose keys
 * were put in the right one by hand.
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {number} semitones
 */
export function shiftCurve(sheet, span, semitones) {
  const fits = (/** @type {number} */ pitch) =>
    pitch > 0 && pitch + semitones >= LOWEST_PITCH && pitch + semitones <= HIGHEST_PITCH;
  const { curve } = changeCurve(sheet, [span], (pitch) => pitch + (fits(pitch) ? semitones : 0));
  const notes = sheet.notes.map((note) => {
    const inside = overlap(spanOf(note), span) >= (note.offset - note.onset) / 2;
    const isThere = note.pinned && (note.key - note.pitch) / semitones > 0.5;
    const key = isThere ? note.key : clamp(note.key + semitones, 0, 127);
    return inside && fits(note.pitch) ? { ...note, key, pitch: note.pitch + semitones } : note;
  });
  return corrected({ ...sheet, curve, notes }, { ...span, kind: "shifted" });
}

/**
 * For an instrument that was taken for the voice. Its notes go too.
 * @param {Sheet} sheet
 * @param {Span} span
 */
export function eraseCurve(sheet, span) {
  const erased = { ...changeCurve(sheet, [span], () => 0), notes: outside(sheet.notes, [span]) };
  return corrected(erased, { ...span, kind: "drawn" });
}

/**
 * @param {Sheet} sheet
 * @param {Float32Array} curve differs from the sheet's only in the span
 * @param {Span} span
 */
export function redrawCurve(sheet, curve, span) {
  const drawn = { ...sheet, curve };
  const notes = sheet.notes.map((note) =>
    overlap(spanOf(note), span) > 0 ? measured(drawn, note, {}, sheet) : note,
  );
  return corrected({ ...drawn, notes }, { ...span, kind: "drawn" });
}

/**
 * Draws a straight stroke, in place.
 * @param {Float32Array} curve
 * @param {{time: number, pitch: number}} from
 * @param {{time: number, pitch: number}} to
 */
export function strokeCurve(curve, from, to) {
  const [start, end] = [frameAt(from.time), frameAt(to.time)];
  for (let frame = Math.min(start, end); frame <= Math.max(start, end); frame++) {
    const pitch = mix(from.pitch, to.pitch, start === end ? 1 : (frame - start) / (end - start));
    curve[frame] = clamp(pitch, LOWEST_PITCH, HIGHEST_PITCH);
  }
}

/**
 * For JSON, which would spell each of these floats with 15 digits.
 * @param {Float32Array} curve
 */
export function plainCurve(curve) {
  return Array.from(curve, (pitch) => Math.round(pitch * 1000) / 1000);
}

/**
 * @param {Omit<Sheet, "curve"> & {curve: number[]}} sent by the server
 * @returns {Sheet}
 */
export function sheetFrom(sent) {
  return { ...sent, curve: Float32Array.from(sent.curve) };
}
