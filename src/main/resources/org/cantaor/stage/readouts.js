import { byId, setText } from "../web/dom.js";
import { language, t } from "../web/language.js";
import { octaveOf, pitchClassName } from "../web/names.js";
import { clamp, clockTime, signed } from "../web/numbers.js";
import { patternColour } from "../web/roll.js";

/** @import { LivePerformance } from "./performance.js" */

const FLOOR_DB = -60;
const HOT_DB = -6;
const IN_TUNE_CENTS = 15;
const VOICE_HOLD_FRAMES = 25;
/** About one cycle of vibrato. */
const CENTS_WINDOW_FRAMES = 18;
const NOTICE_SECONDS = 7;

/**
 * The words and meters above the roll.
 * @param {LivePerformance} performance
 * @param {boolean} live sound is arriving
 */
export function showReadouts(performance, live) {
  showNote(performance, live);
  showInput(performance, live);
  showDelay(performance);
  showRepeat(performance);
  setText("tuning", `${decimal(440 * 2 ** (performance.tuningCents / 1200), 1)} Hz`);
}

/**
 * @param {number} value
 * @param {number} digits
 */
export function decimal(value, digits) {
  return value.toFixed(digits).replace(".", language === "es" ? "," : ".");
}

/**
 * @param {LivePerformance} performance
 * @param {boolean} live
 */
function showNote(performance, live) {
  const last = performance.liveNotes.at(-1);
  const sounding = live ? performance.sounding : undefined;
  setText("note-name", last ? pitchClassName(last.key) : "–");
  setText("note-octave", last ? String(octaveOf(last.key)) : "");
  byId("note", HTMLElement).classList.toggle("sounding", sounding !== undefined);
  const cents = sounding && centsOff(performance, sounding.key);
  setText("cents", cents === undefined ? "–" : `${signed(cents)} cents`);
  const needle = byId("needle", HTMLElement);
  needle.style.left = `${50 + clamp(cents ?? 0, -50, 50)}%`;
  needle.className = cents === undefined ? "" : Math.abs(cents) <= IN_TUNE_CENTS ? "true" : "off";
}

/**
 * @param {LivePerformance} performance
 * @param {number} key
 */
function centsOff({ contour, tuningCents }, key) {
  const offsets = [];
  for (let back = 0; back < CENTS_WINDOW_FRAMES; back++) {
    const cents = 100 * (contour.pitch(contour.newest - back) - key) - tuningCents;
    if (Math.abs(cents) < 200) {
      offsets.push(cents);
    }
  }
  return offsets.length ? offsets.reduce((a, b) => a + b) / offsets.length : undefined;
}

/**
 * @param {LivePerformance} performance
 * @param {boolean} live
 */
function showInput({ contour }, live) {
  const levelDb = live ? contour.levelDb : -Infinity;
  const voice = live && contour.newest - contour.lastVoiced < VOICE_HOLD_FRAMES;
  setText("hearing", t(voice ? "Voice" : levelDb > FLOOR_DB ? "Accompaniment" : "Silence"));
  byId("hearing", HTMLElement).classList.toggle("voice", voice);
  setText("level", levelDb > FLOOR_DB ? `${signed(levelDb)} dB` : "–");
  const bar = byId("level-bar", HTMLElement);
  bar.style.transform = `scaleX(${clamp(1 - levelDb / FLOOR_DB, 0, 1)})`;
  bar.classList.toggle("hot", levelDb > HOT_DB);
}

/** @param {LivePerformance} performance */
function showDelay({ status, waitSeconds }) {
  const known = status && waitSeconds !== undefined;
  setText("delay", known ? `${Math.round(1000 * waitSeconds + status.delayMillis)} ms` : "–");
  setText("dropouts", String(status?.dropouts ?? 0));
  byId("dropouts", HTMLElement).classList.toggle("alarm", Boolean(status?.dropouts));
}

/** @param {LivePerformance} performance */
function showRepeat({ repeats, now }) {
  const repeat = repeats.at(-1);
  const notice = byId("repeat", HTMLElement);
  notice.hidden = !repeat || now - repeat.end > NOTICE_SECONDS;
  if (repeat) {
    const earlier = clockTime(repeat.earlierStart);
    setText("repeat", t("Phrase {n} again, as at {earlier}", { n: repeat.pattern, earlier }));
    notice.style.color = patternColour(repeat.pattern);
  }
}
