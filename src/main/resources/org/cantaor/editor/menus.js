// The editor's menus and fields, and the line that describes the selection.
import { ask } from "../web/api.js";
import { byId, make, setText, showProblem } from "../web/dom.js";
import { chooseNamesWith, keyName } from "../web/names.js";
import { clockTime, signed } from "../web/numbers.js";
import { plainCurve } from "./curve.js";
import { retune } from "./notes.js";

/** @import { Editor } from "./main.js" */
/** @import { Session } from "./session.js" */

/** @type {Record<string, string>} */
const FORMAT_TITLES = {
  mid: "MIDI",
  notes: "Notes",
  f0: "Pitch curve",
  tony: "Notes for Tony",
  audacity: "Audacity labels",
};
const DOWNLOAD_MILLIS = 60_000;

/**
 * @param {Editor} editor
 * @param {() => void} redraw
 */
export function bindMenus({ session, player, finder, hasAudio }, redraw) {
  const hear = byId("hear", HTMLSelectElement);
  const speed = byId("speed", HTMLSelectElement);
  const tuning = byId("tuning", HTMLInputElement);
  const names = byId("names", HTMLSelectElement);
  hear.value = hasAudio ? "both" : "notes";
  hear.disabled = !hasAudio;
  hear.addEventListener("change", () => player.hear(hear.value));
  speed.addEventListener("change", () => player.setSpeed(Number(speed.value)));
  chooseNamesWith(names, () => {
    finder.scales.renameTonics();
    redraw();
  });
  finder.scales.renameTonics();
  // After a choice by mouse the keys go back to the notes.
  for (const menu of [hear, speed, names]) {
    menu.addEventListener("change", () => menu.matches(":hover") && menu.blur());
  }
  tuning.addEventListener("change", () => {
    if (tuning.reportValidity()) {
      const cents = 1200 * Math.log2(tuning.valueAsNumber / 440);
      session.commit({ sheet: retune(session.sheet, cents), selected: [] }, session.range);
    }
  });
  tuning.addEventListener("keyup", ({ key }) => key === "Enter" && tuning.blur());
  tuning.addEventListener("blur", redraw);
}

/**
 * @param {Session} session
 * @param {string} stem the files' name before their suffix
 * @param {Record<string, string>} suffixes by format
 */
export function bindExports(session, stem, suffixes) {
  const menu = byId("exports", HTMLElement);
  for (const [format, suffix] of Object.entries(suffixes)) {
    const title = FORMAT_TITLES[format] ?? format;
    const button = make("button", { id: `export-${format}` }, title, make("small", {}, suffix));
    button.addEventListener("click", () => {
      menu.hidePopover();
      download(session, format, stem + suffix).catch(showProblem);
    });
    menu.append(button);
  }
}

/**
 * @param {Session} session
 * @param {string} format
 * @param {string} name
 */
async function download({ sheet }, format, name) {
  const body = { ...sheet, curve: plainCurve(sheet.curve) };
  const href = URL.createObjectURL(await (await ask(`api/export?format=${format}`, body)).blob());
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLIS);
}

/** @param {Editor} editor */
export function showFigures({ session, player }) {
  const tuning = byId("tuning", HTMLInputElement);
  if (document.activeElement !== tuning) {
    tuning.value = (440 * 2 ** (session.sheet.tuningCents / 1200)).toFixed(1);
  }
  setText("play", player.playing ? "Stop" : "Play");
  setText("position", clockTime(player.position, 2));
  setText("selection", describeSelection(session));
}

/** @param {Session} session */
function describeSelection({ selected, span, range, sheet }) {
  if (!span) {
    return `${sheet.notes.length} notes. Click one, or drag to select a stretch`;
  }
  const times = `${clockTime(span.from, 2)}–${clockTime(span.until, 2)}`;
  if (range || selected.length !== 1) {
    return `${times} · ${selected.length} selected`;
  }
  const [{ key, pitch, onset, offset }] = selected;
  const cents = signed(100 * (pitch - key) - sheet.tuningCents);
  return `${keyName(key)} ${cents} cents · ${times} · ${Math.round(1000 * (offset - onset))} ms`;
}
