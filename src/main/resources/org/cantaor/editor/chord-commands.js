// The Chords menu, and the keys that go from chord to chord.
import { askJson } from "../web/api.js";
import { NO_CHORD, qualityOf, rootOf, ROOTS } from "../web/chords.js";
import { byId } from "../web/dom.js";
import { t, tCount } from "../web/language.js";
import { pitchClassName } from "../web/names.js";
import { chordAt, hasChords, setChord } from "./chords.js";
import { question } from "./question.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */
/** @import { Session } from "./session.js" */

const FRETS = 12;

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function chordCommands({ session, scene, work, hasAudio }) {
  /** @param {number} direction */
  const go = (direction) => () => {
    const sounding = session.sheet.guitar.chords.filter(({ chord }) => chord !== NO_CHORD);
    const from = session.span?.from ?? session.cursor - direction * 1e-6;
    const held =
      direction > 0
        ? sounding.find(({ start }) => start > from)
        : sounding.findLast(({ start }) => start < from);
    if (held) {
      session.cursor = held.start;
      session.selectRange({ from: held.start, until: held.end });
      scene.reveal(held.start, session.duration);
    }
  };
  return [
    { keys: ["K"], help: t("editor.select-next-chord"), run: go(1) },
    { keys: ["Shift+K"], help: t("editor.select-previous-chord"), run: go(-1) },
    { keys: ["C"], help: t("editor.change-chord"), run: showChordMenu },
    {
      id: "find-chords",
      keys: ["Shift+C"],
      help: t("editor.find-chords"),
      run: () => work.run(t("editor.listening"), () => findChords(session)),
      can: () => hasAudio && !work.busy,
    },
  ];
}

export function showChordMenu() {
  byId("chords", HTMLElement).showPopover();
}

/** @param {Session} session */
async function findChords(session) {
  const answers = { replace: t("editor.replace-them") };
  if (
    hasChords(session.sheet.guitar) &&
    !(await question(t("editor.find-chords"), t("editor.chords-are-replaced"), answers))
  ) {
    return "";
  }
  const guitar = await askJson("api/guitar", {});
  await session.atRest();
  session.commit(
    { sheet: { ...session.sheet, guitar }, selected: session.selected },
    session.range,
  );
  const found = session.sheet.guitar.chords.filter(({ chord }) => chord !== NO_CHORD);
  return tCount("editor.chords-found", found.length);
}

/** @param {Editor} editor */
export function bindChordMenu({ session, score }) {
  const menu = byId("chords", HTMLElement);
  const [root, quality, capo] = ["chord-root", "chord-quality", "capo"].map((id) =>
    byId(id, HTMLSelectElement),
  );
  /** @type {import("./spans.js").Span | null} kept while the menu is open, as chords join */
  let span = null;
  capo.append(...Array.from({ length: FRETS }, (_, fret) => new Option(String(fret))));
  menu.addEventListener("beforetoggle", () => {
    const { guitar } = session.sheet;
    const held = chordAt(guitar, session.span?.from ?? session.cursor);
    const chord = held?.chord ?? NO_CHORD;
    span = session.span ?? (held ? { from: held.start, until: held.end } : null);
    root.replaceChildren(...ROOTS.map((name, at) => new Option(pitchClassName(at), name)));
    root.selectedIndex = Math.max(0, rootOf(chord));
    quality.value = qualityOf(chord);
    root.disabled = quality.disabled = !span;
    byId("select-chord-first", HTMLElement).hidden = span !== null;
    const found = score.reading.capo;
    capo.value = score.chosen.capo ?? "auto";
    const told = capo.value === "auto" && found !== undefined ? ` (${found})` : "";
    capo.options[0].text = t("editor.automatic") + told;
  });
  const choose = () => {
    if (span) {
      const chord = quality.value === NO_CHORD ? NO_CHORD : `${root.value}:${quality.value}`;
      const guitar = setChord(session.sheet.guitar, span, chord);
      session.commit({ sheet: { ...session.sheet, guitar }, selected: session.selected }, span);
    }
  };
  root.addEventListener("change", () => {
    quality.value = quality.value === NO_CHORD ? "maj" : quality.value;
    choose();
  });
  quality.addEventListener("change", choose);
  capo.addEventListener("change", () => score.choose({ capo: capo.value }));
}
