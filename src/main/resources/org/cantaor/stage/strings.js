import { rootOf } from "../web/chords.js";
import { clamp, frameAt, mix } from "../web/numbers.js";
import { shine } from "./lamps.js";
import { afterglow, colourOf, paler, rgba } from "./looks.js";

/** @import { Painting } from "./audience.js" */
/** @import { LiveGuitar, Stroke } from "./guitar.js" */

/** A stroke swells, and then lingers, so that a rasgueado cannot strobe. */
const RISE_SECONDS = 0.12;
const RINGING_SECONDS = 1.1;
const STRINGS = 6;
/** Under the voice the guitar keeps to this share of the range. It takes the rest in so long. */
const UNDER_THE_VOICE = 0.16;
const OPENING_FRAMES = 120;
const LOOK_BACK_FRAMES = 20;

/**
 * The guitar: a reed of light for each stroke, as tall as it was hard and coloured by its chord.
 * @param {Painting} painting
 * @param {LiveGuitar} guitar
 */
export function drawStrings(painting, guitar) {
  const { scene, pen } = painting;
  const shown = guitar.strokes.filter(({ time }) => time > scene.now - scene.seconds);
  pen.globalCompositeOperation = "lighter";
  pen.lineCap = "round";
  shown.forEach((stroke, at) => {
    const crowding = clamp((stroke.time - (shown[at - 1]?.time ?? -1)) / 0.25, 0.3, 1);
    // Its chord is known a moment after it.
    drawStroke(painting, stroke, rootOf(guitar.chordAt(stroke.time + 0.25)), crowding);
  });
  pen.globalCompositeOperation = "source-over";
}

/**
 * @param {Painting} painting
 * @param {Stroke} stroke
 * @param {number} root
 * @param {number} crowding 1 for a stroke that stands alone
 */
function drawStroke({ pen, glow, look, scene, unit, line }, { time, strength }, root, crowding) {
  const age = Math.max(0, scene.now - time);
  const light = afterglow(scene, age) * Math.min(1, age / RISE_SECONDS);
  const room = roomAt(line, frameAt(time));
  const reach = mix(UNDER_THE_VOICE, 1, room) * (0.25 + 0.6 * strength ** 2);
  const middle = mix(0.06, 0.5, room);
  const colour = colourOf(look, root < 0 ? 0.5 : ((root * 7) % 12) / 12);
  const ringing = scene.still ? 0 : 0.035 * Math.exp(-age / RINGING_SECONDS);
  /** @param {number} along from -1 to 1 */
  const at = (along, sway = 0) => look.place(scene, time + sway, middle + (along * reach) / 2);
  shine(glow, colour, 0.42 * light * crowding * mix(0.5, 1, room), at(0), (8 + 30 * reach) * unit);
  pen.strokeStyle = rgba(colour, 0.7 * light);
  pen.lineWidth = unit * (0.2 + 0.3 * strength);
  pen.beginPath();
  for (const side of [-1, 1]) {
    pen.moveTo(...at(-1));
    pen.quadraticCurveTo(...at(0, side * (0.02 + 4 * ringing) * reach), ...at(1));
  }
  pen.stroke();
  pen.fillStyle = rgba(paler(colour), light * mix(0.4, 0.9, room));
  for (let string = 0; string < (root < 0 ? 1 : STRINGS); string++) {
    const [x, y] = at(root < 0 ? 0 : (2 * string) / (STRINGS - 1) - 1);
    pen.fillRect(x - 0.25 * unit, y - 0.25 * unit, 0.5 * unit, 0.5 * unit);
  }
}

/**
 * From 0 under the voice to 1 once it has been silent for a while.
 * @param {Painting["line"]} line
 * @param {number} frame
 */
function roomAt(line, frame) {
  let back = 0;
  while (back < OPENING_FRAMES && line.presence(frame - back) === 0) {
    back += LOOK_BACK_FRAMES;
  }
  return back / OPENING_FRAMES;
}
