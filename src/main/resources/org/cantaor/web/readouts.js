// The words and figures that the stage and the studio both show above their roll.
import { byId, setText } from "./dom.js";
import { language, t } from "./language.js";
import { octaveOf, pitchClassName } from "./names.js";
import { clamp, signed } from "./numbers.js";

/** @import { LivePerformance } from "../stage/performance.js" */

const FLOOR_DB = -60;
const HOT_DB = -6;
const VOICE_HOLD_FRAMES = 25;
/** Figures that changed with every frame could not be read. */
const READOUT_SECONDS = 0.06;

let sinceShown = Infinity;
/** @type {object | undefined} */
let shownNote;

/**
 * To be asked at each frame.
 * @param {LivePerformance} performance
 * @param {number} elapsed seconds
 */
export function readoutsAreDue({ sounding }, elapsed) {
  sinceShown += elapsed;
  const due = sinceShown >= READOUT_SECONDS || sounding !== shownNote;
  sinceShown = due ? 0 : sinceShown;
  shownNote = sounding;
  return due;
}

/**
 * @param {LivePerformance} performance
 * @param {boolean} live sound is arriving
 * @param {string} noVoice the key of the word for any other sound
 */
export function showReadouts(performance, live, noVoice) {
  const { contour, status, waitSeconds, tuningCents } = performance;
  const last = performance.liveNotes.at(-1);
  setText("note-name", last ? pitchClassName(last.key) : "–");
  setText("note-octave", last ? String(octaveOf(last.key)) : "");
  byId("note", HTMLElement).classList.toggle("sounding", live && Boolean(performance.sounding));

  const levelDb = live ? clamp(contour.levelDb, FLOOR_DB, 0) : FLOOR_DB;
  const voice = live && contour.newest - contour.lastVoiced < VOICE_HOLD_FRAMES;
  const other = performance.guitar.plays(performance.heard) ? "web.guitar" : noVoice;
  setText("hearing", t(voice ? "web.voice" : levelDb > FLOOR_DB ? other : "web.silence"));
  byId("hearing", HTMLElement).classList.toggle("voice", voice);
  setText("level", levelDb > FLOOR_DB ? `${signed(levelDb)} dB` : "–");
  const meter = byId("meter", HTMLElement);
  meter.ariaValueNow = String(Math.round(levelDb));
  meter.style.setProperty("--level", String(1 - levelDb / FLOOR_DB));
  meter.classList.toggle("hot", levelDb > HOT_DB);

  setText("tuning", `${decimal(440 * 2 ** (tuningCents / 1200), 1)} Hz`);
  const known = status && waitSeconds !== undefined;
  setText("delay", known ? `${Math.round(1000 * waitSeconds + status.delayMillis)} ms` : "–");
  setText("dropouts", String(status?.dropouts ?? 0));
  byId("dropouts", HTMLElement).classList.toggle("alarm", Boolean(status?.dropouts));
}

/**
 * @param {number} value
 * @param {number} digits
 */
export function decimal(value, digits) {
  return value.toFixed(digits).replace(".", language === "es" ? "," : ".");
}
