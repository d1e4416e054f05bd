// What only the stage shows above its roll.
import { chordName } from "../web/chords.js";
import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { clamp, clockTime, signed } from "../web/numbers.js";
import { patternColour } from "../web/roll.js";

/** @import { LivePerformance } from "./performance.js" */

const IN_TUNE_CENTS = 15;
/** About one cycle of vibrato. */
const CENTS_WINDOW_FRAMES = 18;
const NOTICE_SECONDS = 7;

/**
 * @param {LivePerformance} performance
 * @param {boolean} live sound is arriving
 */
export function showTuner(performance, live) {
  const sounding = live ? performance.sounding : undefined;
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

/** @param {LivePerformance} performance */
export function showRepeat({ repeats, now }) {
  const repeat = repeats.at(-1);
  const notice = byId("repeat", HTMLElement);
  notice.hidden = !repeat || now - repeat.end > NOTICE_SECONDS;
  if (repeat) {
    const earlier = clockTime(repeat.earlierStart);
    setText("repeat", t("stage.phrase-again", { n: repeat.pattern, earlier }));
    notice.style.color = patternColour(repeat.pattern);
  }
}

/** @param {LivePerformance} performance */
export function showGuitar({ guitar, heard }) {
  const { fret, position } = guitar.capo;
  const beat = guitar.beatAt(heard);
  const facts = [
    fret > 0 ? t("stage.capo", { fret }) : "",
    position,
    beat ? `♩ ${Math.round(beat.bpm)}` : "",
  ];
  byId("guitar", HTMLElement).hidden = guitar.chords.length === 0;
  setText("chord", chordName(guitar.chordAt(Infinity)) || "–");
  setText("guitar-facts", facts.filter(Boolean).join(" · "));
}
