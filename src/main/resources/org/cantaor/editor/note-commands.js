import { t } from "../web/language.js";
import { move, resize } from "./moving.js";
import { add, merge, NEW_NOTE_SECONDS, remove, runsOf, split, sungKey } from "./notes.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */
/** @import { End } from "./moving.js" */

const NUDGE_SECONDS = 0.01;

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function selectionCommands({ session, scene, player }) {
  /** @type {(step: number, extending?: boolean) => () => void} */
  const go = (step, extending) => () => {
    const { notes } = session.sheet;
    const [first, last] = [session.selected[0], session.selected.at(-1)];
    const [anchor, free] = session.anchor === last ? [last, first] : [first, last];
    const edge = extending ? free : step > 0 ? last : first;
    const nearCursor =
      step > 0
        ? notes.find(({ offset }) => offset > session.cursor)
        : notes.findLast(({ onset }) => onset < session.cursor);
    const note = edge ? notes[notes.indexOf(edge) + step] : nearCursor;
    if (note) {
      session.cursor = note.onset;
      scene.reveal(note.onset, session.duration);
      scene.include(note.key);
      session.anchor = (extending && anchor) || note;
      const ends = [notes.indexOf(session.anchor), notes.indexOf(note)];
      session.select(notes.slice(Math.min(...ends), Math.max(...ends) + 1));
      player.audition(note);
    }
  };
  const selectAll = () => session.selectRange({ from: 0, until: session.duration });
  return [
    { keys: ["ArrowLeft"], help: t("editor.select-previous-note"), run: go(-1) },
    { keys: ["ArrowRight"], help: t("editor.select-next-note"), run: go(1) },
    { keys: ["Shift+ArrowLeft"], help: t("editor.stretch-selection-left"), run: go(-1, true) },
    { keys: ["Shift+ArrowRight"], help: t("editor.stretch-selection-right"), run: go(1, true) },
    { keys: ["Ctrl+A"], help: t("editor.select-everything"), run: selectAll },
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function nudgeCommands({ session, scene, player }) {
  const { duration } = session;
  /** @param {{seconds?: number, keys?: number}} by */
  const moving =
    ({ seconds = 0, keys = 0 }) =>
    () => {
      const step = session.stepping("move");
      session.commit(
        step({ seconds, keys }, ({ sheet, selected }, sum) => move(sheet, selected, sum, duration)),
      );
      const [first] = session.selected;
      if (keys) {
        scene.include(first.key);
        player.audition(first);
      }
    };
  /** @type {(end: End, steps: number) => () => void} */
  const resizing = (end, steps) => () => {
    const by = { seconds: steps * NUDGE_SECONDS, keys: 0 };
    const resized = session.stepping(end)(by, ({ sheet, selected }, { seconds }) =>
      resize(sheet, selected[end === "onset" ? 0 : selected.length - 1], end, seconds, duration),
    );
    session.commit(resized);
  };
  return [
    {
      id: "up",
      keys: ["ArrowUp"],
      help: t("editor.correct-semitone-up"),
      run: moving({ keys: 1 }),
    },
    {
      id: "down",
      keys: ["ArrowDown"],
      help: t("editor.correct-semitone-down"),
      run: moving({ keys: -1 }),
    },
    { keys: ["Shift+ArrowUp"], help: t("editor.correct-octave-up"), run: moving({ keys: 12 }) },
    {
      keys: ["Shift+ArrowDown"],
      help: t("editor.correct-octave-down"),
      run: moving({ keys: -12 }),
    },
    { keys: [","], help: t("editor.move-earlier"), run: moving({ seconds: -NUDGE_SECONDS }) },
    { keys: ["."], help: t("editor.move-later"), run: moving({ seconds: NUDGE_SECONDS }) },
    { keys: ["Q"], help: t("editor.start-earlier"), run: resizing("onset", -1) },
    { keys: ["W"], help: t("editor.start-later"), run: resizing("onset", 1) },
    { keys: ["E"], help: t("editor.end-earlier"), run: resizing("offset", -1) },
    { keys: ["R"], help: t("editor.end-later"), run: resizing("offset", 1) },
  ].map((command) => ({ ...command, can: () => session.selected.length > 0 }));
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function noteCommands({ session, scene, player }) {
  const underCursor = () =>
    session.sheet.notes.find((note) => note.onset < session.cursor && note.offset > session.cursor);
  const toSplit = () => (session.selected.length === 1 ? session.selected[0] : underCursor());
  const splitNote = () => {
    const note = toSplit();
    if (note) {
      const time = note === underCursor() ? session.cursor : (note.onset + note.offset) / 2;
      session.commit(split(session.sheet, note, time));
    }
  };
  const addNote = () => {
    const { sheet, range, selected, duration } = session;
    const from = selected.at(-1)?.offset ?? session.cursor;
    const span = range ?? { from, until: Math.min(duration, from + NEW_NOTE_SECONDS) };
    const middleKey = Math.round((scene.view.low + scene.view.high) / 2);
    const sung = sungKey(sheet, { onset: span.from, offset: span.until });
    session.commit(add(sheet, span, sung ?? selected.at(-1)?.key ?? middleKey));
    player.audition(session.selected[0]);
  };
  /** @param {boolean} leavesRests */
  const deleting = (leavesRests) => ({
    run: () => {
      session.cursor = session.selected[0].onset;
      session.commit(remove(session.sheet, session.selected, leavesRests), session.range);
    },
    can: () => session.selected.length > 0,
  });
  return [
    { id: "split", keys: ["S"], help: t("editor.split-note"), run: splitNote, can: toSplit },
    {
      id: "merge",
      keys: ["M"],
      help: t("editor.join-selected-notes"),
      run: () => session.commit(merge(session.sheet, session.selected)),
      can: () => runsOf(session.sheet, session.selected).length < session.selected.length,
    },
    { keys: ["N"], help: t("editor.new-note"), run: addNote },
    { id: "delete", keys: ["Delete", "Backspace"], help: t("editor.delete"), ...deleting(false) },
    {
      keys: ["Shift+Delete", "Shift+Backspace"],
      help: t("editor.delete-to-rest"),
      ...deleting(true),
    },
  ];
}
