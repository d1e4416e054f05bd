import { clamp, frameAt, FRAMES_PER_SECOND, mix } from "../web/numbers.js";
import { shine } from "./lamps.js";
import { afterglow, colourOf, paler, rgba } from "./looks.js";

/** @import { Painting } from "./audience.js" */
/** @import { Rgb } from "./looks.js" */
/**
 * @typedef {object} Knot a cut across the ribbon
 * @property {number} frame
 * @property {number} time
 * @property {number} height
 * @property {number} strength from 0 to 1, as the width
 * @property {number} tone
 * @property {[number, number]} centre
 * @property {[number, number]} side from the centre to the edge
 */

const SHORTEST_RUN_FRAMES = 12;
const TAPER_FRAMES = 24;
const KNOT_FRAMES = 4;
const LAMP_FRAMES = 12;
const PIECE_FRAMES = 96;
/** The ribbon's slope is taken over so many frames each way. */
const HEADING_FRAMES = 12;
const STEEPEST_FLATNESS = 0.35;
const QUIET_STRENGTH = 0.3;
/** Layers of silk, which weave from edge to edge at so many radians a second. */
const VEIL_RATES = [2.1, -2.9, 3.7];
const SPARKS_PER_LAMP = 3;
/** @type {Rgb} */
const CORE = [255, 241, 216];

/**
 * The voice: height follows pitch, width loudness, and colour the brightness of its tone.
 * @param {Painting} painting
 */
export function drawRibbon(painting) {
  for (const [first, last] of runsOf(painting)) {
    const knots = knotsOf(painting, first, last);
    let from = 0;
    for (let to = 1; to < knots.length; to++) {
      // Pieces end on fixed frames, so their colours do not crawl as the ribbon moves.
      if (knots[to].frame % PIECE_FRAMES === 0 || to === knots.length - 1) {
        drawPiece(painting, knots.slice(from, to + 1));
        from = to;
      }
    }
    knots.filter(isLamp).forEach((knot) => drawLight(painting, knot));
  }
}

/** @param {Painting} painting */
function runsOf({ line, scene }) {
  const runs = [];
  let first = Math.max(0, frameAt(scene.now - scene.seconds) - TAPER_FRAMES);
  for (let frame = first; frame <= line.newest + 1; frame++) {
    // A still screen is written from its left again, so the ribbon is cut there.
    const wraps = scene.still && frame % frameAt(scene.seconds) === 0;
    if (line.presence(frame) === 0 || wraps) {
      if (frame - first >= SHORTEST_RUN_FRAMES) {
        runs.push([first, frame - 1]);
      }
      first = frame + 1;
    }
  }
  return runs;
}

/**
 * @param {Painting} painting
 * @param {number} first
 * @param {number} last
 * @returns {Knot[]}
 */
function knotsOf({ look, scene, unit, contour, line, heightOf }, first, last) {
  /** @param {number} frame */
  const at = (frame) => look.place(scene, frame / FRAMES_PER_SECOND, heightOf(line.pitch(frame)));
  const knots = [];
  for (let frame = first; frame <= last; frame++) {
    if (frame % KNOT_FRAMES === 0 || frame === first || frame === last) {
      const inward = Math.min(1, (frame - first) / TAPER_FRAMES, (last - frame) / TAPER_FRAMES);
      const taper = Math.sin((inward * Math.PI) / 2) * (0.4 + 0.6 * line.presence(frame));
      const loud = QUIET_STRENGTH + (1 - QUIET_STRENGTH) * line.loudness(frame) ** 1.5;
      const time = frame / FRAMES_PER_SECOND;
      // Cut along the axis of pitch, the ribbon cannot fold at a bend. On a slope the cut is longer.
      const axis = direction(look.place(scene, time, 0), look.place(scene, time, 1));
      const heading = direction(
        at(Math.max(first, frame - HEADING_FRAMES)),
        at(Math.min(last, frame + HEADING_FRAMES)),
      );
      const flatness = Math.abs(axis[0] * heading[1] - axis[1] * heading[0]);
      const reach = (taper * loud * look.girth * unit) / 2 / mix(STEEPEST_FLATNESS, 1, flatness);
      knots.push({
        frame,
        time,
        height: heightOf(line.pitch(frame)),
        strength: taper * loud,
        tone: contour.tone(frame),
        centre: at(frame),
        side: /** @type {[number, number]} */ ([reach * axis[0], reach * axis[1]]),
      });
    }
  }
  return knots;
}

/**
 * @param {[number, number]} from
 * @param {[number, number]} to
 */
function direction([x0, y0], [x1, y1]) {
  const length = Math.hypot(x1 - x0, y1 - y0);
  return [(x1 - x0) / length, (y1 - y0) / length];
}

/**
 * Few long shapes with a gradient cost far less than many short ones of one colour each.
 * @param {Painting} painting
 * @param {Knot[]} knots
 */
function drawPiece({ pen, look, scene }, knots) {
  const [first, last] = [knots[0], knots[knots.length - 1]];
  if (afterglow(scene, scene.now - last.time) === 0) {
    return;
  }
  /** @param {(knot: Knot, light: number) => string} colourAt */
  const gradient = (colourAt) => {
    const along = pen.createLinearGradient(
      ...look.place(scene, first.time, first.height),
      ...look.place(scene, last.time, first.height),
    );
    for (const knot of knots.filter((one) => one === first || one === last || isLamp(one))) {
      const share = (knot.time - first.time) / (last.time - first.time);
      along.addColorStop(share, colourAt(knot, afterglow(scene, scene.now - knot.time)));
    }
    return along;
  };
  // Added light hides the joints between pieces, and shines where veils cross.
  pen.globalCompositeOperation = "lighter";
  pen.fillStyle = gradient(({ tone }, light) => rgba(colourOf(look, tone), light));
  pen.globalAlpha = 0.46;
  VEIL_RATES.forEach((rate, veil) => {
    const phase = 1.7 * veil + (scene.still ? 0 : 0.25 * rate * scene.now);
    fillBand(pen, knots, (time) => {
      const middle = 0.52 * Math.sin(rate * time + phase);
      const half = 0.38 + 0.14 * Math.cos(1.3 * rate * time + 2 * phase);
      return [middle - half, middle + half];
    });
  });
  pen.globalAlpha = 0.65;
  pen.fillStyle = gradient((_, light) => rgba(CORE, light ** 2));
  fillBand(pen, knots, () => [-0.08, 0.08]);
  pen.globalAlpha = 1;
  pen.globalCompositeOperation = "source-over";
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Knot[]} knots
 * @param {(time: number) => [number, number]} edgesAt from -1 at one side of the ribbon to 1
 */
function fillBand(pen, knots, edgesAt) {
  pen.beginPath();
  [knots, knots.toReversed()].forEach((inOrder, edge) => {
    for (const { time, centre, side } of inOrder) {
      const share = edgesAt(time)[edge];
      pen.lineTo(centre[0] + share * side[0], centre[1] + share * side[1]);
    }
  });
  pen.fill();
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
  const { frame, time, height, centre } = knot;
  const colour = colourOf(look, knot.tone);
  const strength = afterglow(scene, scene.now - time) * knot.strength;
  if (frame % (2 * LAMP_FRAMES) === 0) {
    shine(glow, colour, (look.twinned ? 0.34 : 0.5) * strength, centre, 24 * unit);
  }
  if (look.curtain > 0) {
    const rise = look.curtain * (0.75 + 0.25 * Math.sin(frame / 9) * Math.sin(frame / 31));
    const middle = look.place(scene, time, height + rise * 0.36);
    shine(glow, colour, 0.85 * strength, middle, 6.5 * unit, (centre[1] - middle[1]) * 2.4);
  }
  if (!scene.still) {
    drawSparks(painting, knot, rgba(paler(colour), clamp(1.5 * strength, 0, 1)));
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
    const drift = (chance(1) - 0.35) * 0.36 * age ** 0.7;
    const [x, y] = look.place(scene, time + (chance(2) - 0.5) * 0.2 * age, height + drift);
    const size = unit * (0.14 + 0.26 * chance(3) ** 3);
    pen.fillRect(x, y, size, size);
  }
}
