import { clamp, frameAt } from "../web/numbers.js";
import { shine } from "./lamps.js";
import { afterglow, colourOf, rgba } from "./looks.js";

/** @import { Painting } from "./audience.js" */
/** @import { Rgb } from "./looks.js" */
/** @import { LiveNote } from "./performance.js" */

/** A bloom swells and fades slowly, and is small, so that a fast run of notes cannot strobe. */
const RISE_SECONDS = 0.25;
const SHARE_OF_RIBBON = 0.8;
const OPENING_SECONDS = 0.7;
const FULL_LENGTH_SECONDS = 0.9;
/** A shorter note is only a point of light, or a melisma would be a thicket. */
const FLOWERING_SECONDS = 0.2;
/** The rings of petals, as shares of the radius. */
const WHORLS = [1, 0.74, 0.48];
/** @type {Rgb} */
const HEART = [255, 240, 215];

/**
 * A flower or a halo at a note's onset. The longer and louder the note, the wider it opens.
 * @param {Painting} painting
 * @param {LiveNote} note
 */
export function drawBloom({ pen, glow, look, scene, unit, contour, line, heightOf }, note) {
  const age = Math.max(0, scene.now - note.onset);
  const frame = frameAt(note.onset);
  const light = afterglow(scene, age / SHARE_OF_RIBBON) * Math.min(1, age / RISE_SECONDS);
  if (light === 0) {
    return;
  }
  const length = Math.min(age, note.offset - note.onset);
  const held = clamp((length - FLOWERING_SECONDS) / FULL_LENGTH_SECONDS, 0, 1);
  const opened = scene.still ? 1 : 1 - Math.exp(-age / OPENING_SECONDS);
  const radius = unit * (scene.still ? 8 : 10 + 14 * held) * (0.5 + note.velocity / 170) * opened;
  const centre = look.place(scene, note.onset, heightOf(line.pitch(frame) || note.key));
  const colour = colourOf(look, contour.tone(frame));
  const flowering = light * clamp(8 * held, 0, 1);
  pen.globalCompositeOperation = "lighter";
  if (flowering > 0) {
    shine(glow, colour, 0.35 * flowering, centre, 1.5 * radius);
    const turn = note.key + (scene.still ? 0 : 0.12 * age);
    WHORLS.forEach((share, whorl) => {
      pen.beginPath();
      if (look.petals > 0) {
        const between = (whorl * Math.PI) / look.petals;
        tracePetals(pen, centre, share * radius, look.petals, turn + between);
      } else {
        pen.arc(...centre, 0.7 * share * radius, 0, 2 * Math.PI);
      }
      pen.fillStyle = rgba(colour, (look.petals > 0 ? 0.24 : 0.1) * flowering);
      pen.fill();
    });
  }
  shine(pen, HEART, 0.7 * light, centre, 2.6 * unit);
  pen.globalCompositeOperation = "source-over";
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
    pen.quadraticCurveTo(...at(angle - 1.15 * spread, 0.78), ...at(angle, 1));
    pen.quadraticCurveTo(...at(angle + 1.15 * spread, 0.78), x, y);
  }
}
