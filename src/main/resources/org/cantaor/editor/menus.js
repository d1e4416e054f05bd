// The editor's menus and fields, and the line that describes the selection.
import { chordName } from "../web/chords.js";
import { byId, setText } from "../web/dom.js";
import { setIcon } from "../web/icon.js";
import { t, tCount } from "../web/language.js";
import { chooseNamesWith, keyName } from "../web/names.js";
import { clamp, clockTime, signed } from "../web/numbers.js";
import { chordAt } from "./chords.js";
import { retune } from "./notes.js";
import { rememberMenu } from "./remembered.js";

/** @import { Editor } from "./main.js" */
/** @import { Session } from "./session.js" */

const MARGIN_PIXELS = 8;

/**
 * @param {Editor} editor
 * @param {() => void} renamed told when notes are to have other names
 */
export function bindMenus({ session, player, hasAudio }, renamed) {
  const hear = byId("hear", HTMLSelectElement);
  const tuning = byId("tuning", HTMLInputElement);
  if (hasAudio) {
    rememberMenu(hear, (what) => player.hear(what));
  } else {
    Object.assign(hear, { value: "notes", disabled: true });
  }
  rememberMenu(byId("speed", HTMLSelectElement), (speed) => player.setSpeed(Number(speed)));
  chooseNamesWith(byId("names", HTMLSelectElement), renamed);
  tuning.addEventListener("change", () => {
    if (tuning.reportValidity()) {
      const cents = 1200 * Math.log2(tuning.valueAsNumber / 440);
      session.commit({ sheet: retune(session.sheet, cents), selected: [] }, session.range);
    }
  });
  tuning.addEventListener("blur", () => session.onChange());
  for (const opener of document.querySelectorAll("[popovertarget]")) {
    const menu = byId(opener.getAttribute("popovertarget") ?? "", HTMLElement);
    menu.addEventListener("beforetoggle", () => place(menu, opener));
  }
}

/**
 * Under its button, or above it where the tools are at the foot of the screen.
 * @param {HTMLElement} menu
 * @param {Element} opener
 */
function place({ style }, opener) {
  const { top, bottom, right } = opener.getBoundingClientRect();
  const below = bottom < innerHeight / 2;
  const edge = (below ? bottom : innerHeight - top) + MARGIN_PIXELS / 2;
  const widest = parseFloat(getComputedStyle(document.documentElement).fontSize) * 26;
  const spare = innerWidth - widest - MARGIN_PIXELS;
  style.right = `${clamp(innerWidth - right, MARGIN_PIXELS, spare)}px`;
  style.top = below ? `${edge}px` : "auto";
  style.bottom = below ? "auto" : `${edge}px`;
  style.maxHeight = `${innerHeight - edge - MARGIN_PIXELS}px`;
}

/** @param {Editor} editor */
export function showFigures({ session, player }) {
  const tuning = byId("tuning", HTMLInputElement);
  if (document.activeElement !== tuning) {
    tuning.value = (440 * 2 ** (session.sheet.tuningCents / 1200)).toFixed(1);
  }
  const { position, playing } = player;
  const sounding = session.sheet.notes.find((note) => note.offset > position);
  const one = session.selected.length === 1 ? session.selected[0] : undefined;
  const lit = !playing ? one : sounding && sounding.onset <= position ? sounding : undefined;
  setIcon(byId("play", HTMLElement), playing ? "pause" : "play");
  setText("position", clockTime(position, 1));
  setText("lit-note", lit ? keyName(lit.key) : "");
  setText("selection", describeSelection(session));
  byId("select-first", HTMLElement).hidden = session.span !== null;
}

/** @param {Session} session */
function describeSelection({ selected, span, range, sheet }) {
  if (!span) {
    const count = tCount("editor.notes", sheet.notes.length);
    return `${count} · ${t("editor.selection-hint")}`;
  }
  const times = `${clockTime(span.from, 2)}–${clockTime(span.until, 2)}`;
  if (range || selected.length !== 1) {
    const held = chordAt(sheet.guitar, span.from);
    const chord = held && held.end >= span.until ? chordName(held.chord) : "";
    return [chord, tCount("editor.selected", selected.length), times].filter(Boolean).join(" · ");
  }
  const [{ key, pitch, onset, offset, transposed }] = selected;
  const cents = signed(100 * (pitch - key) - sheet.tuningCents);
  return [
    t("editor.sung-cents", { note: keyName(key), cents }),
    ...(transposed ? [t("editor.transposed", { n: signed(transposed) })] : []),
    `${Math.round(1000 * (offset - onset))} ms`,
    times,
  ].join(" · ");
}
