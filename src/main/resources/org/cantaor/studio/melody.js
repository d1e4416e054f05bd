import { Surface } from "../web/surface.js";

/** @import { Melody } from "./take.js" */

const MARGIN_PIXELS = 7;
const LEAST_SPAN_KEYS = 9;

/**
 * A take's notes in small.
 * @param {HTMLCanvasElement} canvas
 * @param {Melody} melody
 * @param {number} seconds the take's length
 */
export function drawMelody(canvas, melody, seconds) {
  const surface = new Surface(canvas);
  const pen = surface.begin();
  const { width, height } = surface;
  // A stray note octaves away must not flatten all the others.
  const keys = melody.map(([, , key]) => key).sort((a, b) => a - b);
  const strays = Math.floor(keys.length / 40);
  const [low, high] = [keys[strays], keys[keys.length - 1 - strays]];
  const keyPixels = (height - 2 * MARGIN_PIXELS) / Math.max(LEAST_SPAN_KEYS, high - low);
  const thickness = Math.max(2.5, Math.min(4, keyPixels));
  const ink = pen.createLinearGradient(0, height, 0, 0);
  ink.addColorStop(0.1, "#f2662e");
  ink.addColorStop(0.9, "#ffcf70");
  pen.fillStyle = ink;
  pen.beginPath();
  for (const [onset, offset, key] of melody) {
    const y = height / 2 - (key - (low + high) / 2) * keyPixels - thickness / 2;
    const length = Math.max(1.5, ((offset - onset) / seconds) * width);
    pen.roundRect((onset / seconds) * width, y, length, thickness, 1.5);
  }
  pen.fill();
}
