// Every button and key of the editor is one row here or in another *-commands.js.
import { byId } from "../web/dom.js";
import { t } from "../web/language.js";
import { chordCommands } from "./chord-commands.js";
import { noteCommands, nudgeCommands, selectionCommands } from "./note-commands.js";
import { pageCommands } from "./page-commands.js";
import { repairCommands, transposeCommands } from "./repair-commands.js";
import { scoreCommands } from "./score-commands.js";
import { songCommands } from "./song-commands.js";

/** @import { Editor } from "./main.js" */
/** @import { Pointer } from "./pointer.js" */
/**
 * @typedef {object} Command
 * @property {string} [id] of its button
 * @property {string[]} keys
 * @property {string} help
 * @property {() => unknown} run
 * @property {() => unknown} [can]
 * @property {() => boolean} [on] for a button that stays pressed
 */

/**
 * @param {Editor} editor
 * @param {Pointer} pointer
 * @returns {Record<string, Command[]>} under the headings of the help
 */
export function commandsOf(editor, pointer) {
  return {
    [t("web.listen")]: listeningCommands(editor),
    [t("editor.look")]: viewCommands(editor),
    [t("editor.select")]: [...selectionCommands(editor), ...toolCommands(editor, pointer)],
    [t("web.notes")]: [
      ...noteCommands(editor),
      ...nudgeCommands(editor),
      ...historyCommands(editor),
    ],
    [t("editor.repair")]: repairCommands(editor),
    [t("editor.transpose")]: transposeCommands(editor),
    [t("editor.chords")]: chordCommands(editor),
    [t("web.score")]: [...scoreCommands(editor), ...pageCommands(editor), ...songCommands(editor)],
  };
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
function listeningCommands(editor) {
  const { player, patterns, session, work } = editor;
  return [
    { id: "play", keys: ["Space"], help: t("editor.play-or-pause"), run: () => player.toggle() },
    {
      id: "stop",
      keys: ["Shift+Space"],
      help: t("editor.stop"),
      run: () => player.stop(),
      can: () => player.playing || player.paused,
    },
    {
      id: "loop",
      keys: ["L"],
      help: t("editor.loop-the-selection"),
      run: () => (player.loops = !player.loops),
      on: () => player.loops,
    },
    {
      id: "find-patterns",
      keys: ["Shift+P"],
      help: t("editor.find-phrases"),
      run: () => work.run(t("editor.finding-phrases"), () => patterns.find(session.sheet.curve)),
      can: () => !work.busy,
    },
    {
      keys: ["P"],
      help: t("editor.play-phrase"),
      run: () => player.play(patterns.spansFrom(session.cursor)),
      can: () => patterns.spansFrom(session.cursor).length > 0,
    },
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
function viewCommands({ session, layout, scene: { view } }) {
  const { duration } = session;
  /** @param {number} factor */
  const zoom = (factor) => () => {
    const cursorShown = session.cursor >= view.start && session.cursor <= view.end;
    view.zoomTime(factor, cursorShown ? session.cursor : view.start + view.seconds / 2, duration);
  };
  const fit = () => {
    const { from, until } = session.range ?? { from: 0, until: duration };
    view.zoomTime(((until - from) * 1.05) / view.seconds, from, duration);
    view.scrollTo((from + until - view.seconds) / 2, duration);
    view.fitKeys(view.visible(session.sheet.notes));
  };
  /** @param {() => number} where */
  const scroll = (where) => () => {
    view.scrollTo(where(), duration);
    session.cursor = view.start;
    session.select([]);
  };
  /** @type {(name: string, key: string, help: string) => Command} */
  const showing = (name, key, help) => ({
    id: `show-${name}`,
    keys: [key],
    help,
    run: () => layout.show(name),
    on: () => layout.shown === name,
  });
  const showHelp = () => byId("help", HTMLDialogElement).showModal();
  return [
    showing("roll", "1", t("editor.show-piano-roll")),
    showing("both", "2", t("editor.show-both")),
    showing("score", "3", t("editor.show-the-score")),
    { id: "zoom-in", keys: ["+", "="], help: t("web.zoom-in"), run: zoom(0.5) },
    { id: "zoom-out", keys: ["-"], help: t("web.zoom-out"), run: zoom(2) },
    { id: "fit", keys: ["0"], help: t("editor.zoom-to-fit"), run: fit },
    {
      keys: ["PageUp"],
      help: t("editor.a-screen-back"),
      run: scroll(() => view.start - view.seconds),
    },
    { keys: ["PageDown"], help: t("editor.a-screen-on"), run: scroll(() => view.end) },
    { keys: ["Home"], help: t("editor.to-the-start"), run: scroll(() => 0) },
    { keys: ["End"], help: t("editor.to-the-end"), run: scroll(() => duration) },
    { id: "show-help", keys: ["?"], help: t("editor.mouse-and-keys"), run: showHelp },
  ];
}

/**
 * @param {Editor} editor
 * @param {Pointer} pointer
 * @returns {Command[]}
 */
function toolCommands({ session }, pointer) {
  /** @type {(name: string, key: string, help: string) => Command} */
  const tool = (name, key, help) => ({
    id: `tool-${name}`,
    keys: [key],
    help,
    run: () => (pointer.tool = name),
    on: () => pointer.tool === name,
  });
  return [
    { keys: ["Escape"], help: t("editor.select-nothing"), run: () => session.select([]) },
    tool("select", "V", t("editor.select-tool")),
    tool("add", "A", t("editor.add-notes")),
    tool("draw", "D", t("editor.draw-curve")),
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
function historyCommands({ session }) {
  return [
    {
      id: "undo",
      keys: ["Ctrl+Z"],
      help: t("web.undo"),
      run: () => session.undo(),
      can: () => session.past.length > 0,
    },
    {
      id: "redo",
      keys: ["Ctrl+Shift+Z", "Ctrl+Y"],
      help: t("editor.redo"),
      run: () => session.redo(),
      can: () => session.future.length > 0,
    },
  ];
}
