import { byId, make, onKey, reducedMotion } from "../web/dom.js";
import { t, translatePage } from "../web/language.js";
import { Surface } from "../web/surface.js";
import { drawBloom } from "./blooms.js";
import { Feed } from "./feed.js";
import { inColours, LOOKS } from "./looks.js";
import { MelodyLine } from "./melody-line.js";
import { FollowingRange } from "./range.js";
import { drawRibbon } from "./ribbon.js";
import { drawStrings } from "./strings.js";

/**
 * @typedef {object} Painting one frame in the making
 * @property {CanvasRenderingContext2D} pen for sharp lines
 * @property {CanvasRenderingContext2D} glow for soft light
 * @property {import("./looks.js").Look} look
 * @property {import("./looks.js").Scene} scene
 * @property {number} unit a hundredth of the screen's shorter side
 * @property {import("./contour.js").Contour} contour
 * @property {MelodyLine} line
 * @property {(pitch: number) => number} heightOf
 */

/** Soft light is drawn this many pixels wide, and the browser's stretching blurs it for nothing. */
const GLOW_COLUMNS = 320;
/** With no GPU, a frame costs by its pixels, and light does not need them all. */
const MOST_COLUMNS = 1280;
const MOST_TWINNED_COLUMNS = 1088;
const LEAST_KEYS = 14;
/** With reduced motion the range must hardly move. */
const STILL_LEAST_KEYS = 24;
/** Heights within this of the middle are true, and those beyond are eased in from the edge. */
const TRUE_REACH = 0.3;
const EASED_REACH = 0.14;

const LOOK_STORAGE_KEY = "cantaor.look";
const MENU_MILLIS = 8000;

const query = new URLSearchParams(location.search);
const isTransparent = query.get("background") === "transparent";
const lookNames = Object.keys(LOOKS);
const glow = new Surface(byId("glow", HTMLCanvasElement), () => GLOW_COLUMNS / innerWidth);
const sharp = new Surface(byId("ribbon", HTMLCanvasElement), () => {
  const { twinned } = LOOKS[lookNames[lookIndex]];
  return Math.min(devicePixelRatio, (twinned ? MOST_TWINNED_COLUMNS : MOST_COLUMNS) / innerWidth);
});
const range = new FollowingRange();
export const line = new MelodyLine();
const firstLook = query.get("look") ?? localStorage.getItem(LOOK_STORAGE_KEY) ?? "";
let lookIndex = Math.max(0, lookNames.indexOf(firstLook));
const menu = make("select", { id: "look", ariaLabel: t("stage.look") });
let menuTimer = 0;
let colours = "";
let look = LOOKS[lookNames[lookIndex]];
/** @type {string | undefined} the show's, as last heard */
let showsLook;

function wearLook() {
  menu.selectedIndex = lookIndex;
  look = inColours(LOOKS[lookNames[lookIndex]], colours);
  document.body.style.background = isTransparent ? "" : look.background;
}

/**
 * A look in the address holds until the show chooses another.
 * @param {import("./feed.js").Show} show
 */
function follow(show) {
  document.body.classList.toggle("blackout", show.blackout);
  if (show.look === showsLook && show.colours === colours) {
    return;
  }
  const isNews = showsLook === undefined ? !query.has("look") : show.look !== showsLook;
  if (isNews && show.look) {
    lookIndex = lookNames.indexOf(show.look);
    query.delete("look");
    history.replaceState(null, "", `?${query}`);
  }
  showsLook = show.look;
  colours = show.colours;
  wearLook();
}

/** @param {number} index */
function chooseLook(index) {
  lookIndex = index % lookNames.length;
  query.set("look", lookNames[lookIndex]);
  localStorage.setItem(LOOK_STORAGE_KEY, lookNames[lookIndex]);
  history.replaceState(null, "", `?${query}`);
  wearLook();
}

/** Only while someone is at the screen. */
function showMenu() {
  if (!menu.isConnected) {
    document.body.append(menu);
  }
  clearTimeout(menuTimer);
  menuTimer = setTimeout(() => menu.remove(), MENU_MILLIS);
}

function fillScreen() {
  document.documentElement.requestFullscreen?.();
}

/** @param {number} pitch */
function heightOf(pitch) {
  const offset = (pitch - range.low) / (range.high - range.low) - 0.5;
  const beyond = Math.max(0, Math.abs(offset) - TRUE_REACH);
  const eased = Math.abs(offset) - beyond + EASED_REACH * Math.tanh(beyond / EASED_REACH);
  return 0.5 + Math.sign(offset) * eased;
}

/**
 * Copies a canvas to another, which the style sheet turns. That costs far less than painting twice.
 * @param {Surface} surface
 * @param {string} id
 * @param {boolean} shown
 */
function showTwin({ canvas }, id, shown) {
  const twin = byId(id, HTMLCanvasElement);
  const pen = /** @type {CanvasRenderingContext2D} */ (twin.getContext("2d"));
  twin.hidden = !shown;
  if (shown) {
    if (twin.width !== canvas.width || twin.height !== canvas.height) {
      twin.width = canvas.width;
      twin.height = canvas.height;
    }
    pen.globalCompositeOperation = "copy";
    pen.drawImage(canvas, 0, 0);
  }
}

translatePage();
document.body.classList.toggle("transparent", isTransparent);
menu.append(...lookNames.map((name) => new Option(t(`stage.look.${name}`), name)));
menu.addEventListener("change", () => chooseLook(menu.selectedIndex));
wearLook();
for (const type of ["pointermove", "pointerdown", "keydown"]) {
  addEventListener(type, showMenu);
}
addEventListener("click", ({ target }) => target instanceof HTMLCanvasElement && fillScreen());
onKey("f", fillScreen);
onKey("l", () => chooseLook(lookIndex + 1));

export const feed = new Feed();
feed.animate(({ now, liveNotes, contour, guitar }, elapsed) => {
  if (feed.show) {
    follow(feed.show);
  }
  const still = reducedMotion.matches;
  const pens = { pen: sharp.begin(), glow: glow.begin() };
  const { width, height } = sharp;
  const seconds = width > height ? look.seconds : look.uprightSeconds;
  const notes = liveNotes.filter((note) => note.offset > now - seconds);
  range.follow(notes, still ? STILL_LEAST_KEYS : LEAST_KEYS, still ? elapsed / 8 : elapsed / 2);
  line.follow(contour);
  /** @type {Painting} */
  const painting = {
    ...pens,
    look,
    scene: { now, seconds, still, width, height },
    unit: Math.min(width, height) / 100,
    contour,
    line,
    heightOf,
  };
  drawStrings(painting, guitar);
  notes.forEach((note) => drawBloom(painting, note));
  drawRibbon(painting);
  showTwin(glow, "glow-twin", look.twinned);
  showTwin(sharp, "ribbon-twin", look.twinned);
});
