import { clamp, frameAt } from "../web/numbers.js";
import { shine } from "./lamps.js";
import { afterglow, colourOf, paler, rgba } from "./looks.js";

/** @import { Painting } from "./audience.js" */
/** @import { Contour } from "./contour.js" */
/** @import { Rgb } from "./looks.js" */
/** @import { WireNote } from "./performance.js" */

/** A bloom swells and fades slowly, and is small, so that a fast run of notes cannot strobe. */
const RISE_SECONDS = 0.25;
const SHARE_OF_RIBBON = 0.6;
const OPENING_SECONDS = 0.7;
const FULL_LENGTH_SECONDS = 0.9;
/** @type {Rgb} */
const HEART = [255, 240, 215];

/**
 * A flower or a ring at a note's onset. The longer and louder the note, the wider it opens.
 * @param {Painting} painting
 * @param {WireNote} note
 * @param {Contour} contour
 */
export function drawBloom(painting, note, contour) {
  const { pen, glow, look, scene, unit, heightOf } = painting;
  const age = Math.max(0, scene.now - note.onset);
  const light = afterglow(look, age / SHARE_OF_RIBBON) * Math.min(1, age / RISE_SECONDS);
  if (light === 0) {
    return;
  }
  const held = clamp(Math.min(age, note.offset - note.onset) / FULL_LENGTH_SECONDS, 0, 1);
  const opened = scene.still ? 1 : 1 - Math.exp(-age / OPENING_SECONDS);
  const radius =
    unit * (3.5 + (scene.still ? 2 : 12 * held)) * (0.5 + note.velocity / 170) * opened;
  const centre = look.place(scene, note.onset, heightOf(note.key + painting.tuningCents / 100));
  const colour = colourOf(look, contour.tone(frameAt(note.onset)));
  shine(glow, colour, 0.55 * light, centre, 1.4 * radius);
  pen.beginPath();
  if (look.petals > 0) {
    const turn = note.key + (scene.still ? 0 : 0.12 * age);
    tracePetals(pen, centre, radius, look.petals, turn);
    tracePetals(pen, centre, 0.6 * radius, look.petals, turn + Math.PI / look.petals);
  } else {
    for (const ring of [radius, 0.62 * radius]) {
      pen.moveTo(centre[0] + ring, centre[1]);
      pen.arc(centre[0], centre[1], ring, 0, 2 * Math.PI);
    }
  }
  pen.strokeStyle = rgba(paler(colour), 0.85 * light);
  pen.lineWidth = 1;
  pen.stroke();
  shine(pen, HEART, light, centre, 1.4 * unit);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {[number, number]} centre
 * @param {number} radius
 * @param {number} petals
 * @param {number} turn radians
 */
function tracePetals(pen, [x, y], radius, petals, turn) {
  /** @type {(angle: number, share: number) => [number, number]} */
  const at = (angle, share) => [
    x + share * radius * Math.cos(angle),
    y + share * radius * Math.sin(angle),
  ];
  const spread = Math.PI / petals;
  pen.moveTo(x, y);
  for (let petal = 0; petal < petals; petal++) {
    const angle = turn + 2 * spread * petal;
    pen.quadraticCurveTo(...at(angle - spread, 0.72), ...at(angle, 1));
    pen.quadraticCurveTo(...at(angle + spread, 0.72), x, y);
  }
}
