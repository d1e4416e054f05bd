// A look says where a moment of singing lies on the screen, and in which colours.

/** @typedef {[number, number, number]} Rgb */
/**
 * @typedef {object} Scene
 * @property {number} now
 * @property {number} width
 * @property {number} height
 * @property {boolean} still nothing may travel: the ribbon is written in place and fades
 */
/**
 * @typedef {object} Look
 * @property {number} seconds for which the ribbon stays
 * @property {string} background
 * @property {Rgb[]} palette from a dark tone of voice to a bright one
 * @property {number} petals of a note's bloom; none makes it a ring
 * @property {number} girth of the loudest ribbon, as a share of the range of pitch
 * @property {number} curtain how far light rises from the ribbon, in the same unit
 * @property {(scene: Scene, time: number, height: number) => [number, number]} place
 *   `height` is 0 at the lowest pitch and 1 at the highest
 */

const PRESENT_AT = 0.84;
const PALETTE_STEPS = 32;

/**
 * @param {number} seconds
 * @returns {Look["place"]}
 */
function across(seconds, top = 0.08, bottom = 0.92) {
  return (scene, time, height) => {
    const share = scene.still
      ? (time / seconds) % 1
      : PRESENT_AT * (1 - (scene.now - time) / seconds);
    return [share * scene.width, (bottom - (bottom - top) * height) * scene.height];
  };
}

/**
 * Round the sound hole of a guitar, higher notes further out.
 * @param {number} seconds
 * @returns {Look["place"]}
 */
function around(seconds) {
  return ({ width, height: tall }, time, height) => {
    const angle = (2 * Math.PI * time) / seconds;
    const radius = Math.min(width, tall) * (0.13 + 0.37 * height);
    return [width / 2 + radius * Math.sin(angle), tall / 2 - radius * Math.cos(angle)];
  };
}

/**
 * @param {Rgb[]} stops
 * @returns {Rgb[]}
 */
function blend(...stops) {
  return Array.from({ length: PALETTE_STEPS }, (_, step) => {
    const at = (step / PALETTE_STEPS) * (stops.length - 1);
    const [from, to] = stops.slice(Math.floor(at));
    const channel = (/** @type {number} */ c) => Math.round(from[c] + (to[c] - from[c]) * (at % 1));
    return [channel(0), channel(1), channel(2)];
  });
}

/** @type {Record<string, Look>} */
export const LOOKS = {
  ember: {
    seconds: 6,
    background: "radial-gradient(120% 90% at 70% 110%, #24090b, #050204)",
    palette: blend([225, 30, 90], [255, 84, 30], [255, 146, 36], [255, 208, 110]),
    petals: 7,
    girth: 0.12,
    curtain: 0,
    place: across(6),
  },
  aurora: {
    seconds: 8,
    background: "linear-gradient(#01020a, #041520)",
    palette: blend([140, 70, 255], [40, 130, 255], [20, 225, 190], [170, 255, 130]),
    petals: 0,
    girth: 0.06,
    curtain: 0.6,
    place: across(8, 0.22, 0.97),
  },
  rosette: {
    seconds: 10,
    background: `radial-gradient(circle closest-side, #020104 28%, #6a2f58 28.4%, #0c0410 29%,
      #0c0410 30.5%, #43204a 30.9%, #12061a 31.5%, #190820 60%, #0a030f 95%, #43204a 95.4%,
      #07020b 96%, #07020b 97.5%, #2c1436 97.9%, #030106 98.5%)`,
    palette: blend([120, 60, 255], [240, 50, 160], [255, 110, 70], [255, 215, 120]),
    petals: 5,
    girth: 0.14,
    curtain: 0,
    place: around(10),
  },
};

/**
 * @param {Look} look
 * @param {number} tone from 0 to 1
 */
export function colourOf({ palette }, tone) {
  return palette[Math.min(palette.length - 1, Math.floor(tone * palette.length))];
}

/**
 * For thin lines, which must stand out from the glow of their own colour.
 * @param {Rgb} colour
 * @returns {Rgb}
 */
export function paler([red, green, blue]) {
  return [(red + 255) >> 1, (green + 235) >> 1, (blue + 205) >> 1];
}

/**
 * @param {Rgb} colour
 * @param {number} alpha
 */
export function rgba([red, green, blue], alpha) {
  return `rgba(${red},${green},${blue},${alpha.toFixed(3)})`;
}

/**
 * How much light is left of something sung `age` seconds ago.
 * @param {Look} look
 * @param {number} age
 */
export function afterglow({ seconds }, age) {
  return Math.max(0, 1 - Math.max(0, age / seconds) ** 2.5);
}
