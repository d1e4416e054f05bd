// Edits of the pitch curve, each on a copy.
import { clamp, frameAt, mix } from "../web/numbers.js";

/** @import { Sheet, Span } from "./notes.js" */

const LOWEST_PITCH = 12;
const HIGHEST_PITCH = 127;

/**
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {(pitch: number, frame: number) => number} change
 * @returns {Sheet}
 */
export function changeCurve(sheet, { from, until }, change) {
  const curve = sheet.curve.slice();
  for (let frame = frameAt(from); frame < Math.min(curve.length, frameAt(until)); frame++) {
    curve[frame] = change(curve[frame], frame);
  }
  return { ...sheet, curve };
}

/**
 * @param {Sheet} sheet
 * @param {Span} span
 * @param {number} semitones
 */
export function shiftCurve(sheet, span, semitones) {
  return changeCurve(sheet, span, (pitch) => {
    const shifted = pitch + semitones;
    return pitch > 0 && shifted >= LOWEST_PITCH && shifted <= HIGHEST_PITCH ? shifted : pitch;
  });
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
