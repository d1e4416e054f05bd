// Soft spots of light. Stamping a picture costs far less than a gradient or a shadow.
import { rgba } from "./looks.js";

/** @import { Rgb } from "./looks.js" */

const LAMP_PIXELS = 64;

/** @type {WeakMap<Rgb, HTMLCanvasElement>} one for each colour of a palette */
const lamps = new WeakMap();

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Rgb} colour
 * @param {number} alpha
 * @param {[number, number]} centre
 * @param {number} radius
 */
export function shine(pen, colour, alpha, [x, y], radius, verticalRadius = radius) {
  pen.globalAlpha = Math.min(1, alpha);
  pen.drawImage(lampOf(colour), x - radius, y - verticalRadius, 2 * radius, 2 * verticalRadius);
  pen.globalAlpha = 1;
}

/** @param {Rgb} colour */
function lampOf(colour) {
  let lamp = lamps.get(colour);
  if (!lamp) {
    lamp = document.createElement("canvas");
    lamp.width = lamp.height = LAMP_PIXELS;
    const pen = /** @type {CanvasRenderingContext2D} */ (lamp.getContext("2d"));
    const middle = LAMP_PIXELS / 2;
    const light = pen.createRadialGradient(middle, middle, 0, middle, middle, middle);
    for (let step = 0; step <= 10; step++) {
      light.addColorStop(step / 10, rgba(colour, (1 - step / 10) ** 2.4));
    }
    pen.fillStyle = light;
    pen.fillRect(0, 0, LAMP_PIXELS, LAMP_PIXELS);
    lamps.set(colour, lamp);
  }
  return lamp;
}
