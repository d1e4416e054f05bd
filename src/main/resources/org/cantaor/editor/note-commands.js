import { clamp } from "../web/numbers.js";
import { add, merge, move, NEW_NOTE_SECONDS, replace, resize, split, sungKey } from "./notes.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */

const NUDGE_SECONDS = 0.01;

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function selectionCommands({ session, scene, player }) {
  /** @type {(step: number, extending?: boolean) => () => void} */
  const go = (step, extending) => () => {
    const { notes } = session.sheet;
    const edge = session.selected.at(step > 0 ? -1 : 0);
    const nearCursor =
      step > 0
        ? notes.find(({ offset }) => offset > session.cursor)
        : notes.findLast(({ onset }) => onset < session.cursor);
    const note = edge ? notes[notes.indexOf(edge) + step] : nearCursor;
    if (note) {
      session.cursor = note.onset;
      scene.reveal(note.onset, session.duration);
      scene.include(note.key);
      session.select(extending ? [...session.selected, note] : [note]);
      player.audition(note);
    }
  };
  const selectAll = () => session.selectRange({ from: 0, until: session.duration });
  return [
    { keys: ["ArrowLeft"], help: "Select the previous note", run: go(-1) },
    { keys: ["ArrowRight"], help: "Select the next note", run: go(1) },
    { keys: ["Shift+ArrowLeft"], help: "Select the previous note too", run: go(-1, true) },
    { keys: ["Shift+ArrowRight"], help: "Select the next note too", run: go(1, true) },
    { keys: ["Ctrl+A"], help: "Select everything", run: selectAll },
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function nudgeCommands({ session, scene, player }) {
  /** @param {{seconds?: number, keys?: number}} by */
  const moving = (by) => () => {
    session.commit(move(session.sheet, session.selected, by, session.duration));
    const [first] = session.selected;
    if (by.keys) {
      scene.include(first.key);
      player.audition(first);
    }
  };
  /** @type {(end: "onset" | "offset", step: number) => () => void} */
  const resizing = (end, step) => () => {
    const note = session.selected[end === "onset" ? 0 : session.selected.length - 1];
    const time = clamp(note[end] + step * NUDGE_SECONDS, 0, session.duration);
    session.commit(resize(session.sheet, note, end, time));
  };
  return [
    { id: "up", keys: ["ArrowUp"], help: "A semitone up", run: moving({ keys: 1 }) },
    { id: "down", keys: ["ArrowDown"], help: "A semitone down", run: moving({ keys: -1 }) },
    { keys: ["Shift+ArrowUp"], help: "An octave up", run: moving({ keys: 12 }) },
    { keys: ["Shift+ArrowDown"], help: "An octave down", run: moving({ keys: -12 }) },
    { keys: [","], help: "Move 10 ms earlier", run: moving({ seconds: -NUDGE_SECONDS }) },
    { keys: ["."], help: "Move 10 ms later", run: moving({ seconds: NUDGE_SECONDS }) },
    { keys: ["Q"], help: "Start 10 ms earlier", run: resizing("onset", -1) },
    { keys: ["W"], help: "Start 10 ms later", run: resizing("onset", 1) },
    { keys: ["E"], help: "End 10 ms earlier", run: resizing("offset", -1) },
    { keys: ["R"], help: "End 10 ms later", run: resizing("offset", 1) },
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
  const deleteNotes = () => {
    session.cursor = session.selected[0].onset;
    session.commit(replace(session.sheet, session.selected, []), session.range);
  };
  return [
    { id: "split", keys: ["S"], help: "Split at the cursor", run: splitNote, can: toSplit },
    {
      id: "merge",
      keys: ["M"],
      help: "Merge the selected notes",
      run: () => session.commit(merge(session.sheet, session.selected)),
      can: () => session.selected.length > 1,
    },
    {
      keys: ["N"],
      help: "New note: in the range, after the selection, or at the cursor",
      run: addNote,
    },
    {
      id: "delete",
      keys: ["Delete", "Backspace"],
      help: "Delete the selected notes",
      run: deleteNotes,
      can: () => session.selected.length > 0,
    },
  ];
}
