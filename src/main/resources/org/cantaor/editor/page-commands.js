// What makes a page of the score: its words, its lines' names, and how it is written.
import { byId, setText } from "../web/dom.js";
import { t, tCount } from "../web/language.js";
import { scaleOf } from "../web/spelling.js";
import { lyricAt, withName, withSyllable, withSyllableMoved } from "./lyrics.js";
import { repeatsText } from "./patterns.js";
import { tidy } from "./tidying.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */
/** @import { Reading } from "./score.js" */

const OCTAVE = 12;

/** @param {Editor} editor */
function selectedIndex({ session }) {
  return session.sheet.notes.indexOf(session.selected[0]);
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function pageCommands(editor) {
  const { session, score } = editor;
  /** @param {number} step */
  const moving = (step) => {
    const to = () => (lyricAt(score.reading, selectedIndex(editor))?.note ?? NaN) + step;
    return {
      run: () => {
        const note = to();
        score.choose({ lyrics: withSyllableMoved(score.reading, note - step, note) });
        session.select([session.sheet.notes[note]]);
      },
      can: () => score.current && to() in session.sheet.notes,
    };
  };
  const tidyNotes = () => {
    const { sheet, selected } = session;
    const scaleAt = (/** @type {number} */ time) => scaleOf(score.sectionAt(time).key ?? "") ?? 0;
    const edit = tidy(sheet, selected.length > 1 ? selected : sheet.notes, scaleAt);
    if (edit.selected.length > 0) {
      session.commit(edit);
    }
    setText("work", tCount("editor.notes-tidied", edit.selected.length));
  };
  return [
    {
      keys: ["Y"],
      help: t("editor.words-and-form"),
      run: () => byId("words-menu", HTMLElement).showPopover(),
    },
    { id: "syllable-earlier", keys: ["Alt+,"], help: t("editor.syllable-earlier"), ...moving(-1) },
    { id: "syllable-later", keys: ["Alt+."], help: t("editor.syllable-later"), ...moving(1) },
    {
      id: "tidy",
      keys: ["Shift+T"],
      help: t("editor.tidy"),
      run: tidyNotes,
      can: () => score.reading.sections.some(({ key }) => key),
    },
  ];
}

/**
 * @param {Editor} editor
 * @returns {() => void} shows what holds now
 */
export function bindWordsMenu(editor) {
  const { session, score, patterns } = editor;
  const text = byId("lyrics", HTMLTextAreaElement);
  const written = byId("written", HTMLSelectElement);
  const ids = ["syllable", "line-name", "arrows", "repeats", "song-title"];
  const [syllable, name, arrows, repeats, title] = ids.map((id) => byId(id, HTMLInputElement));
  const line = () => {
    const time = session.selected[0]?.onset ?? session.cursor;
    return score.reading.lines.find(({ end }) => end > time);
  };
  for (let step = OCTAVE; step >= -OCTAVE; step--) {
    written.add(
      new Option(step > 0 ? `+${step}` : step ? `−${-step}` : t("editor.as-sung"), String(step)),
    );
  }
  text.addEventListener("change", () => score.choose({ lyrics: text.value }));
  written.addEventListener("change", () => score.choose({ written: written.value }));
  arrows.addEventListener("change", () => score.choose({ arrows: arrows.checked ? "on" : "" }));
  repeats.addEventListener("change", () =>
    score.choose({ repeats: repeats.checked ? repeatsText(patterns.occurrences) : "" }),
  );
  title.addEventListener("change", () => score.choose({ title: title.value.trim() }));
  syllable.addEventListener("change", () => {
    score.choose({
      lyrics: withSyllable(score.reading, selectedIndex(editor), syllable.value.trim()),
    });
  });
  name.addEventListener("change", () => {
    const named = line();
    if (named) {
      score.choose({ names: withName(score.reading.lines, named, name.value) });
    }
  });
  /** @type {{reading: Reading, note: number, line: unknown} | undefined} */
  let shown;
  return () => {
    const { reading, chosen } = score;
    const note = selectedIndex(editor);
    syllable.readOnly = note < 0 || !score.current;
    name.readOnly = !line();
    repeats.checked = Boolean(chosen.repeats);
    repeats.disabled = !chosen.repeats && patterns.occurrences.length === 0;
    show(title, chosen.title ?? "");
    if (
      score.current &&
      (shown?.reading !== reading || shown.note !== note || shown.line !== line())
    ) {
      shown = { reading, note, line: line() };
      const lyric = lyricAt(reading, note);
      show(text, reading.text);
      show(syllable, lyric?.note === note ? lyric.text : "");
      show(name, line()?.name ?? "");
      written.value = chosen.written?.replace("+", "") ?? "0";
      arrows.checked = chosen.arrows === "on";
    }
  };
}

/**
 * What is being typed is left alone.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string} value
 */
function show(field, value) {
  if (document.activeElement !== field || field.value === field.dataset.shown) {
    field.value = value;
  }
  field.dataset.shown = value;
}
