// A look says where a moment of singing lies on the screen, and in which colours.

/** @typedef {[number, number, number]} Rgb */
/**
 * @typedef {object} Scene
 * @property {number} now
 * @property {number} seconds for which the ribbon stays on this screen
 * @property {number} width
 * @property {number} height
 * @property {boolean} still nothing may travel: the ribbon is written in place and fades
 */
/**
 * @typedef {object} Look
 * @property {number} seconds for which the ribbon stays on a wide screen
 * @property {number} uprightSeconds and on a phone, where so many would be crowded into spikes
 * @property {string} background
 * @property {Rgb[]} palette from a dark tone of voice to a bright one
 * @property {number} petals of a note's bloom; none makes it a halo
 * @property {number} girth of the loudest ribbon, in hundredths of the screen's shorter side
 * @property {number} curtain how far light rises from the ribbon, as a share of the range of pitch
 * @property {boolean} twinned the picture is also shown turned about the middle of the screen
 * @property {(scene: Scene, time: number, height: number) => [number, number]} place
 *   `height` is 0 at the lowest pitch and 1 at the highest
 */

const PRESENT_AT = 0.86;
const PALETTE_STEPS = 32;

/**
 * @param {number} middle of the range of pitch, as a share of the screen from its top
 * @param {number} span of the range of pitch, in the same unit
 * @returns {Look["place"]}
 */
function across(middle, span) {
  return ({ now, seconds, still, width, height: tall }, time, height) => {
    const share = still ? (time / seconds) % 1 : PRESENT_AT * (1 - (now - time) / seconds);
    return [share * width, middle * tall + span * Math.min(tall, 1.3 * width) * (0.5 - height)];
  };
}

/**
 * Round the sound hole of a guitar, higher notes further out. The orbit has the screen's shape, and
 * each of two ribbons covers half of it.
 * @type {Look["place"]}
 */
function around({ seconds, width, height: tall }, time, height) {
  const angle = (Math.PI * time) / seconds;
  /** @param {number} side */
  const reach = (side) => {
    const inner = 0.09 * Math.min(width, tall) + 0.16 * side;
    return inner + (0.5 * side - inner) * height;
  };
  return [width / 2 + reach(width) * Math.sin(angle), tall / 2 - reach(tall) * Math.cos(angle)];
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
    seconds: 5,
    uprightSeconds: 2.5,
    background: "radial-gradient(120% 90% at 70% 110%, #2c0b0c, #050204)",
    palette: blend([225, 30, 80], [255, 66, 30], [255, 108, 38], [255, 156, 72]),
    petals: 7,
    girth: 19,
    curtain: 0,
    twinned: false,
    place: across(0.5, 0.9),
  },
  aurora: {
    seconds: 6,
    uprightSeconds: 3,
    background: "linear-gradient(#01020a, #041824)",
    palette: blend([140, 70, 255], [40, 130, 255], [20, 225, 190], [130, 255, 120]),
    petals: 0,
    girth: 11,
    curtain: 0.75,
    twinned: false,
    place: across(0.66, 0.62),
  },
  rosette: {
    seconds: 6,
    uprightSeconds: 5,
    background: "url(/stage/rosette.svg) center / 240vmin no-repeat #040107",
    palette: blend([130, 60, 255], [240, 50, 160], [255, 90, 64], [255, 160, 90]),
    petals: 5,
    girth: 17,
    curtain: 0,
    twinned: true,
    place: around,
  },
};

/** @type {Record<string, string>} as Setting.java names them */
export const PALETTES = {
  fire: "e11e50 ff421e ff6c26 ff9c48",
  sea: "1e50ff 14a0f0 14e1be a0ffdc",
  violet: "6e32ff b43cf0 f032a0 ffa0d2",
  gold: "c85a14 f0961e ffc846 fff0aa",
  moon: "5a6ea0 96aad2 d2dcf0 ffffff",
};

/**
 * @param {Look} look
 * @param {string} colours a palette's name, colours such as "ff2040 ffc080", or "" for its own
 * @returns {Look}
 */
export function inColours(look, colours) {
  if (colours === "") {
    return look;
  }
  const stops = (PALETTES[colours] ?? colours).split(" ").map((hex) => {
    const value = parseInt(hex, 16);
    return /** @type {Rgb} */ ([value >> 16, (value >> 8) & 255, value & 255]);
  });
  return { ...look, palette: blend(...(stops.length > 1 ? stops : [stops[0], paler(stops[0])])) };
}

/**
 * @param {Look} look
 * @param {number} tone from 0 to 1
 */
export function colourOf({ palette }, tone) {
  return palette[Math.min(palette.length - 1, Math.floor(tone * palette.length))];
}

/**
 * For edges and sparks, which must stand out from the glow of their own colour.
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
 * @param {Scene} scene
 * @param {number} age
 */
export function afterglow({ seconds }, age) {
  return Math.max(0, 1 - Math.max(0, age / seconds) ** 3.5);
}
