import { byId, setText } from "../web/dom.js";
import { language, t } from "../web/language.js";
import { octaveOf, pitchClassName } from "../web/names.js";
import { clamp, signed } from "../web/numbers.js";
import { tonalityName } from "../web/spelling.js";

/** @import { LivePerformance } from "../stage/performance.js" */

const FLOOR_DB = -60;
const VOICE_HOLD_FRAMES = 25;
const HERTZ = new Intl.NumberFormat(language, {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});

let lastKey = -1;

/**
 * The note, the level meter and the figures above the roll.
 * @param {LivePerformance} performance
 * @param {boolean} listening
 */
export function showReadouts(performance, listening) {
  const { contour, status, waitSeconds, tuningCents } = performance;
  const sounding = listening ? performance.sounding : undefined;
  lastKey = sounding?.key ?? lastKey;
  setText("note-name", lastKey < 0 ? "–" : pitchClassName(lastKey));
  setText("note-octave", lastKey < 0 ? "" : String(octaveOf(lastKey)));
  byId("note", HTMLElement).classList.toggle("sounding", sounding !== undefined);

  const levelDb = listening ? clamp(contour.levelDb, FLOOR_DB, 0) : FLOOR_DB;
  const voice = listening && contour.newest - contour.lastVoiced < VOICE_HOLD_FRAMES;
  setText("hearing", t(voice ? "Voice" : levelDb > FLOOR_DB ? "No voice" : "Silence"));
  byId("hearing", HTMLElement).classList.toggle("voice", voice);
  setText("level", levelDb > FLOOR_DB ? `${signed(levelDb)} dB` : "–");
  byId("meter", HTMLElement).ariaValueNow = String(Math.round(levelDb));
  byId("meter-bar", HTMLElement).style.clipPath = `inset(0 ${(100 * levelDb) / FLOOR_DB}% 0 0)`;

  setText("tuning", `${HERTZ.format(440 * 2 ** (tuningCents / 1200))} Hz`);
  const key = status?.key ?? "";
  setText("key", tonalityName(key) || "–");
  const useKey = byId("use-key", HTMLButtonElement);
  useKey.value = key;
  useKey.hidden = key === "" || key === status?.scaleName;
  setText("use-key", t("Use {key}", { key: tonalityName(key) }));
  const known = status && waitSeconds !== undefined;
  setText("delay", known ? `${Math.round(1000 * waitSeconds + status.delayMillis)} ms` : "–");
  setText("dropouts", String(status?.dropouts ?? 0));
  byId("dropouts", HTMLElement).classList.toggle("alarm", Boolean(status?.dropouts));
}
