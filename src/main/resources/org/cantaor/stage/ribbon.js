import { clamp, frameAt, FRAMES_PER_SECOND, mix } from "../web/numbers.js";
import { shine } from "./lamps.js";
import { afterglow, colourOf, paler, rgba } from "./looks.js";

/** @import { Contour } from "./contour.js" */
/** @import { Painting } from "./audience.js" */
/**
 * @typedef {{frame: number, time: number, height: number, girth: number, tone: number,
 *   strands: number[]}} Knot
 */

const LEAP_SEMITONES = 4;
const SHORTEST_RUN_FRAMES = 6;
const TAPER_FRAMES = 22;
const KNOT_FRAMES = 2;
const LAMP_FRAMES = 10;
/** Every look lasts a whole number of these, so no piece wraps round a still screen. */
const PIECE_FRAMES = 50;
const SMOOTHING = [1, 2, 3, 4, 3, 2, 1];
/** Threads that trail behind the pitch, each by so many frames, like the fringe of a shawl. */
const STRAND_LAGS = [5, 9, 14, 20, 28];
const SPARKS_PER_LAMP = 3;
const CORE = "#fff6e6";

/**
 * The voice: height follows pitch, width loudness, and colour the brightness of its tone.
 * @param {Painting} painting
 * @param {Contour} contour
 */
export function drawRibbon(painting, contour) {
  const { look, scene } = painting;
  // Far enough back that the strands have found their course before they come on screen.
  const oldest = Math.max(0, frameAt(scene.now - look.seconds - 1));
  for (const [first, last] of voicedRuns(contour, oldest)) {
    const knots = knotsOf(painting, contour, first, last);
    let from = 0;
    for (let to = 1; to < knots.length; to++) {
      // Pieces end on fixed frames, so their colours do not crawl as the ribbon moves.
      if (knots[to].frame % PIECE_FRAMES === 0 || to === knots.length - 1) {
        const end = { ...knots[to], time: knots[to].time - 1e-6 };
        drawPiece(painting, [...knots.slice(from, to), end]);
        from = to;
      }
    }
    knots.filter(isLamp).forEach((knot) => drawLight(painting, knot));
  }
}

/**
 * @param {Contour} contour
 * @param {number} oldest
 */
function voicedRuns(contour, oldest) {
  const runs = [];
  let first = oldest;
  for (let frame = oldest + 1; frame <= contour.newest + 1; frame++) {
    const previous = contour.heardPitch(frame - 1);
    if (previous === 0 || Math.abs(contour.heardPitch(frame) - previous) > LEAP_SEMITONES) {
      if (frame - first >= SHORTEST_RUN_FRAMES) {
        runs.push([first, frame - 1]);
      }
      first = frame;
    }
  }
  return runs;
}

/**
 * @param {Painting} painting
 * @param {Contour} contour
 * @param {number} first
 * @param {number} last
 * @returns {Knot[]}
 */
function knotsOf({ look, heightOf }, contour, first, last) {
  const knots = [];
  const reach = SMOOTHING.length >> 1;
  const total = SMOOTHING.reduce((a, b) => a + b);
  let trailing = STRAND_LAGS.map(() => heightOf(contour.heardPitch(first)));
  for (let frame = first; frame <= last; frame++) {
    if (frame % KNOT_FRAMES !== 0 && frame !== last) {
      continue;
    }
    let pitch = 0;
    for (let tap = 0; tap < SMOOTHING.length; tap++) {
      pitch += SMOOTHING[tap] * contour.heardPitch(clamp(frame + tap - reach, first, last));
    }
    const inward = Math.min(1, (frame - first) / TAPER_FRAMES, (last - frame) / TAPER_FRAMES);
    const taper = Math.sin((inward * Math.PI) / 2);
    const girth = look.girth * taper * (0.12 + 0.88 * contour.loudness(frame) ** 2);
    const time = frame / FRAMES_PER_SECOND;
    const height = heightOf(pitch / total);
    trailing = trailing.map((behind, strand) =>
      mix(behind, height, KNOT_FRAMES / STRAND_LAGS[strand]),
    );
    const strands = trailing.map(
      (behind, strand) =>
        mix(height, behind, taper) + 0.85 * girth * Math.sin(time * (2.3 + 0.5 * strand) + strand),
    );
    knots.push({ frame, time, height, girth, tone: contour.tone(frame), strands });
  }
  return knots;
}

/**
 * Few long shapes with a gradient cost far less than many short ones of one colour each.
 * @param {Painting} painting
 * @param {Knot[]} knots
 */
function drawPiece(painting, knots) {
  const { pen, look, scene } = painting;
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const light = afterglow(look, scene.now - last.time);
  if (light === 0) {
    return;
  }
  const along = pen.createLinearGradient(
    ...look.place(scene, first.time, 0.5),
    ...look.place(scene, last.time, 0.5),
  );
  for (const knot of knots.filter((one) => one === first || one === last || isLamp(one))) {
    const colour = rgba(colourOf(look, knot.tone), afterglow(look, scene.now - knot.time));
    along.addColorStop((knot.time - first.time) / (last.time - first.time), colour);
  }
  // Added light hides the joints between pieces.
  pen.globalCompositeOperation = "lighter";
  pen.fillStyle = along;
  fillBand(painting, knots, 0.3, 0.75);
  pen.globalCompositeOperation = "source-over";
  pen.fillStyle = CORE;
  fillBand(painting, knots, 0.055, light ** 2);
  pen.globalAlpha = 1;
  pen.beginPath();
  for (let strand = 0; strand < STRAND_LAGS.length; strand++) {
    pen.moveTo(...look.place(scene, first.time, first.strands[strand]));
    for (const { time, strands } of knots) {
      pen.lineTo(...look.place(scene, time, strands[strand]));
    }
  }
  pen.lineWidth = 1;
  pen.strokeStyle = rgba(paler(colourOf(look, last.tone)), 0.55 * light);
  pen.stroke();
}

/** @param {Knot} knot */
function isLamp({ frame }) {
  return frame % LAMP_FRAMES === 0;
}

/**
 * @param {Painting} painting
 * @param {Knot} knot
 */
function drawLight(painting, knot) {
  const { glow, look, scene, unit } = painting;
  const { frame, time, height } = knot;
  const colour = colourOf(look, knot.tone);
  const strength = (afterglow(look, scene.now - time) * knot.girth) / look.girth;
  const centre = look.place(scene, time, height);
  if (frame % (2 * LAMP_FRAMES) === 0) {
    shine(glow, colour, 0.55 * strength, centre, 16 * unit);
  }
  if (look.curtain > 0) {
    const rise = look.curtain * (0.75 + 0.25 * Math.sin(frame / 9) * Math.sin(frame / 31));
    const middle = look.place(scene, time, height + rise * 0.3);
    shine(glow, colour, 0.7 * strength, middle, 4.5 * unit, (centre[1] - middle[1]) * 2.2);
  }
  if (!scene.still) {
    drawSparks(painting, knot, rgba(paler(colour), Math.min(1, 1.5 * strength)));
  }
}

/**
 * They drift away from where they were sung. Each one's course follows from its frame, so nothing
 * has to be remembered.
 * @param {Painting} painting
 * @param {Knot} knot
 * @param {string} colour
 */
function drawSparks({ pen, look, scene, unit }, { frame, time, height }, colour) {
  const age = Math.max(0, scene.now - time);
  pen.fillStyle = colour;
  for (let spark = 0; spark < SPARKS_PER_LAMP; spark++) {
    /** @param {number} salt */
    const chance = (salt) => Math.abs(Math.sin(frame * 12.9898 + spark * 7.13 + salt) * 43758) % 1;
    const drift = (chance(1) - 0.35) * 0.3 * age ** 0.7;
    const [x, y] = look.place(scene, time + (chance(2) - 0.5) * 0.2 * age, height + drift);
    const size = unit * (0.12 + 0.22 * chance(3) ** 2);
    pen.fillRect(x, y, size, size);
  }
}

/**
 * @param {Painting} painting
 * @param {Knot[]} knots
 * @param {number} reach to each side, as a share of the girth
 * @param {number} alpha
 */
function fillBand({ pen, look, scene }, knots, reach, alpha) {
  pen.beginPath();
  for (const { time, height, girth } of knots) {
    pen.lineTo(...look.place(scene, time, height + reach * girth));
  }
  for (const { time, height, girth } of knots.toReversed()) {
    pen.lineTo(...look.place(scene, time, height - reach * girth));
  }
  pen.globalAlpha = alpha;
  pen.fill();
}
