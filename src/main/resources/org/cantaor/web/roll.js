// The parts of a piano roll, for the stage, the editor and the report.
import { keyName, pitchClassName } from "./names.js";
import { clamp, clockTime, FRAMES_PER_SECOND } from "./numbers.js";

/** @import { Bar, Viewport } from "./viewport.js" */
/** @typedef {CanvasRenderingContext2D} Pen */
/** @typedef {{fill?: string, stroke?: string, label?: string}} BarStyle colours of its parts */

export const INK = {
  ground: "#0f0c10",
  panel: "#181419",
  line: "#352d36",
  text: "#f6ede4",
  quiet: "#a99ca3",
  ember: "#ff8a3d",
  gold: "#ffcf70",
};
export const ALL_KEYS = 0xfff;

const WHITE_KEYS = 0b101010110101;
/** C, E, G and A: no two are neighbours, so their names fit in half the room. */
const APART_KEYS = 0b001010010001;
const PATTERN_COLOURS = ["#5fd4c4", "#b69cff", "#f27fb2", "#a6d96a", "#6fb4ff", "#e8d35f"];
const TICK_SECONDS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600];
const MIN_TICK_PIXELS = 80;
const LEAP_SEMITONES = 5;

/** @param {number} pixels */
export function fontOf(pixels, weight = 500) {
  return `${weight} ${Math.round(pixels)}px Inter, system-ui, sans-serif`;
}

/** @param {number} pattern from 1 */
export function patternColour(pattern) {
  return PATTERN_COLOURS[(pattern - 1) % PATTERN_COLOURS.length];
}

/**
 * Runs `draw` clipped to a rectangle, and leaves the pen as it was.
 * @param {Pen} pen
 * @param {{left: number, top: number, width: number, height: number}} area
 * @param {() => void} draw
 */
export function inside(pen, area, draw) {
  pen.save();
  pen.beginPath();
  pen.rect(area.left, area.top, area.width, area.height);
  pen.clip();
  draw();
  pen.restore();
}

/**
 * Lights the lanes of a scale's keys, or of the white keys if the scale has them all.
 * @param {Pen} pen
 * @param {Viewport} view
 */
export function drawLanes(pen, view, scale = ALL_KEYS) {
  const lit = scale === ALL_KEYS ? WHITE_KEYS : scale;
  pen.fillStyle = "#ffe6dc0b";
  for (let key = Math.max(0, Math.floor(view.low)); key <= view.high + 1; key++) {
    if ((lit >> (key % 12)) & 1) {
      const top = Math.round(view.y(key + 0.5));
      pen.fillRect(view.left, top + 1, view.width, Math.round(view.y(key - 0.5)) - top - 1);
    }
  }
}

/**
 * Names the keys in the margin to the left of the view.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {number} [litKey]
 */
export function drawKeyNames(pen, view, litKey) {
  const size = clamp(view.keyHeight * 0.5, 10, view.left / 3.6);
  const named = view.keyHeight >= 12 ? ALL_KEYS : view.keyHeight >= 4.5 ? APART_KEYS : 1;
  pen.textAlign = "right";
  pen.textBaseline = "middle";
  for (let key = Math.max(0, Math.ceil(view.low + 0.3)); key <= view.high - 0.3; key++) {
    const crowded = litKey !== undefined && Math.abs(key - litKey) * view.keyHeight < size;
    if (key === litKey || ((named >> (key % 12)) & 1 && !crowded)) {
      const white = (WHITE_KEYS >> (key % 12)) & 1;
      pen.font = fontOf(size, key === litKey ? 800 : 500);
      pen.fillStyle = key === litKey ? INK.gold : white ? INK.quiet : "#7d7078";
      pen.fillText(keyName(key), view.left - 7, view.y(key));
    }
  }
}

/**
 * Faint lines through the view at round times, and their labels at the height `labelY`.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {number} labelY
 */
export function drawTimes(pen, view, labelY) {
  const least = (view.seconds * MIN_TICK_PIXELS) / view.width;
  const step = TICK_SECONDS.find((seconds) => seconds >= least) ?? least;
  pen.font = fontOf(11);
  pen.textAlign = "left";
  pen.textBaseline = "middle";
  for (let tick = Math.max(0, Math.ceil(view.start / step)); tick * step < view.end; tick++) {
    const x = view.x(tick * step);
    pen.fillStyle = "#ffffff10";
    pen.fillRect(x, view.top, 1, view.height);
    pen.fillStyle = INK.quiet;
    pen.fillText(clockTime(tick * step, step < 0.1 ? 2 : step < 1 ? 1 : 0), x + 3, labelY);
  }
}

/**
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {Bar} bar
 * @param {BarStyle} style
 */
export function drawBar(pen, view, bar, style) {
  const x = view.x(bar.onset);
  const width = Math.max(1.5, view.x(bar.offset) - x - 1);
  const height = Math.max(3, view.keyHeight * 0.88);
  const top = view.y(bar.key) - height / 2;
  if (width < 3) {
    // Thousands of these are on screen when a long take is seen whole.
    pen.fillStyle = style.stroke ?? style.fill ?? INK.ember;
    pen.fillRect(x, top, width, height);
    return;
  }
  pen.beginPath();
  pen.roundRect(x, top, width, height, Math.min(6, height / 4));
  if (style.fill) {
    pen.fillStyle = style.fill;
    pen.fill();
  }
  if (style.stroke) {
    pen.strokeStyle = style.stroke;
    pen.lineWidth = 1.5;
    pen.stroke();
  }
  const size = clamp(height * 0.45, 11, 18);
  if (style.label && height >= 9 && width > size * 2.6) {
    // Above the bar, where the sung curve does not cross it.
    pen.font = fontOf(size, 600);
    pen.textAlign = "left";
    pen.textBaseline = "bottom";
    pen.fillStyle = style.label;
    pen.fillText(pitchClassName(Math.round(bar.key)), x + 2, top - 2);
  }
}

/**
 * The sung pitch, moved by the tuning so that a note in tune runs through the middle of its bar.
 * @param {Pen} pen
 * @param {Viewport} view
 * @param {(frame: number) => number} pitchOf 0 where there is no voice
 * @param {number} tuningCents
 * @param {number} thickest in pixels
 */
export function drawCurve(pen, view, pitchOf, tuningCents, thickest = 3) {
  const step = Math.max(1, Math.floor((view.seconds * FRAMES_PER_SECOND) / view.width));
  const first = Math.max(0, Math.floor((view.start * FRAMES_PER_SECOND) / step) * step);
  const last = view.end * FRAMES_PER_SECOND + step;
  let previous = 0;
  pen.beginPath();
  for (let frame = first; frame <= last; frame += step) {
    const pitch = pitchOf(frame);
    if (pitch > 0) {
      const x = view.x(frame / FRAMES_PER_SECOND);
      const y = view.y(pitch - tuningCents / 100);
      if (Math.abs(pitch - previous) < LEAP_SEMITONES) {
        pen.lineTo(x, y);
      } else {
        pen.moveTo(x, y);
      }
    }
    previous = pitch;
  }
  pen.lineJoin = "bevel";
  pen.strokeStyle = "#fff8ee";
  pen.lineWidth = step > 2 ? 1 : clamp(view.keyHeight / 12, 1.5, thickest);
  pen.stroke();
}
