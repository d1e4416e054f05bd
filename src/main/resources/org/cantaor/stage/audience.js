import { byId, onKey, reducedMotion } from "../web/dom.js";
import { Surface } from "../web/surface.js";
import { drawBloom } from "./blooms.js";
import { Feed } from "./feed.js";
import { LOOKS } from "./looks.js";
import { FollowingRange } from "./range.js";
import { drawRibbon } from "./ribbon.js";

/**
 * @typedef {object} Painting one frame in the making
 * @property {CanvasRenderingContext2D} pen for sharp lines
 * @property {CanvasRenderingContext2D} glow for soft light
 * @property {import("./looks.js").Look} look
 * @property {import("./looks.js").Scene} scene
 * @property {number} unit a hundredth of the screen's shorter side
 * @property {number} tuningCents
 * @property {(pitch: number) => number} heightOf
 */

/** Soft light is drawn this many pixels wide, and the browser's stretching blurs it for nothing. */
const GLOW_COLUMNS = 320;
/** With no GPU, a frame costs by its pixels, and light does not need them all. */
const MOST_COLUMNS = 1536;
const LEAST_KEYS = 12;
/** With reduced motion the range must hardly move. */
const STILL_LEAST_KEYS = 24;

const query = new URLSearchParams(location.search);
const lookNames = Object.keys(LOOKS);
const glow = new Surface(byId("glow", HTMLCanvasElement), () => GLOW_COLUMNS / innerWidth);
const sharp = new Surface(byId("ribbon", HTMLCanvasElement), () =>
  Math.min(devicePixelRatio, MOST_COLUMNS / innerWidth),
);
const range = new FollowingRange();
let lookIndex = Math.max(0, lookNames.indexOf(query.get("look") ?? ""));

function wearLook() {
  const { background } = LOOKS[lookNames[lookIndex]];
  document.body.style.background = query.get("background") === "transparent" ? "" : background;
}

function nextLook() {
  lookIndex = (lookIndex + 1) % lookNames.length;
  query.set("look", lookNames[lookIndex]);
  history.replaceState(null, "", `?${query}`);
  wearLook();
}

function fillScreen() {
  document.documentElement.requestFullscreen?.();
}

wearLook();
addEventListener("click", fillScreen);
onKey("f", fillScreen);
onKey("l", nextLook);

export const feed = new Feed();
feed.animate(({ now, wire, contour, tuningCents }, elapsed) => {
  const look = LOOKS[lookNames[lookIndex]];
  const still = reducedMotion.matches;
  const notes = wire.filter((note) => note.offset > now - look.seconds);
  range.follow(notes, still ? STILL_LEAST_KEYS : LEAST_KEYS, still ? elapsed / 8 : elapsed / 2);
  /** @type {Painting} */
  const painting = {
    pen: sharp.begin(),
    glow: glow.begin(),
    look,
    scene: { now, still, width: sharp.width, height: sharp.height },
    unit: Math.min(sharp.width, sharp.height) / 100,
    tuningCents,
    heightOf: (pitch) => (pitch - range.low) / (range.high - range.low),
  };
  drawRibbon(painting, contour);
  notes.forEach((note) => drawBloom(painting, note, contour));
});
