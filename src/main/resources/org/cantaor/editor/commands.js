// Every button and key of the editor is one row here or in note-commands.js.
import { byId } from "../web/dom.js";
import { changeCurve, shiftCurve } from "./curve.js";
import { noteCommands, nudgeCommands, selectionCommands } from "./note-commands.js";
import { sungKey } from "./notes.js";

/** @import { Editor } from "./main.js" */
/** @import { Sheet, Span } from "./notes.js" */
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
    Listen: listeningCommands(editor),
    Look: viewCommands(editor),
    Select: [...selectionCommands(editor), ...toolCommands(editor, pointer)],
    Notes: [...noteCommands(editor), ...nudgeCommands(editor), ...historyCommands(editor)],
    "Pitch curve": curveCommands(editor),
  };
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
function listeningCommands(editor) {
  const { player, patterns, session, work } = editor;
  const toggleLoop = () => (player.loops = !player.loops);
  return [
    {
      id: "play",
      keys: ["Space"],
      help: "Play or stop",
      run: () => player.toggle(),
      on: () => player.playing,
    },
    {
      id: "loop",
      keys: ["L"],
      help: "Loop the selection",
      run: toggleLoop,
      on: () => player.loops,
    },
    {
      id: "find-patterns",
      keys: ["Shift+P"],
      help: "Find the patterns in the pitch curve",
      run: () => work.run("Finding patterns…", () => patterns.find(session.sheet.curve)),
      can: () => !work.busy,
    },
    {
      keys: ["P"],
      help: "Play each occurrence of the pattern at the cursor",
      run: () => player.play(patterns.spansFrom(session.cursor)),
      can: () => patterns.spansFrom(session.cursor).length > 0,
    },
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
function viewCommands({ session, scene: { view } }) {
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
  const showHelp = () => byId("help", HTMLDialogElement).showModal();
  return [
    { id: "zoom-in", keys: ["+", "="], help: "Zoom in", run: zoom(0.5) },
    { id: "zoom-out", keys: ["-"], help: "Zoom out", run: zoom(2) },
    { id: "fit", keys: ["0"], help: "Fit the range, or the whole recording", run: fit },
    { keys: ["PageUp"], help: "A screen back", run: scroll(() => view.start - view.seconds) },
    { keys: ["PageDown"], help: "A screen on", run: scroll(() => view.end) },
    { keys: ["Home"], help: "To the start", run: scroll(() => 0) },
    { keys: ["End"], help: "To the end", run: scroll(() => duration) },
    { id: "show-help", keys: ["?"], help: "Mouse and keys", run: showHelp },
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
    { keys: ["Escape"], help: "Select nothing, or give up a drag", run: () => session.select([]) },
    tool("select", "V", "Tool: select, move and resize"),
    tool("add", "A", "Tool: add notes"),
    tool("draw", "D", "Tool: redraw the pitch curve"),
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
      help: "Undo",
      run: () => session.undo(),
      can: () => session.past.length > 0,
    },
    {
      id: "redo",
      keys: ["Ctrl+Shift+Z", "Ctrl+Y"],
      help: "Redo",
      run: () => session.redo(),
      can: () => session.future.length > 0,
    },
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
function curveCommands({ session, scene, finder, work, hasAudio }) {
  /** @param {(span: Span) => unknown} action */
  const onSpan = (action) => ({
    run: () => session.span && action(session.span),
    can: () => session.span && session.span.until > session.span.from && !work.busy,
  });
  /** @param {(sheet: Sheet, span: Span) => Sheet} change */
  const correcting = (change) =>
    onSpan((span) => session.commit({ sheet: change(session.sheet, span), selected: [] }, span));
  const shifting = (/** @type {number} */ semitones) =>
    correcting((sheet, span) => {
      const shifted = shiftCurve(sheet, span, semitones);
      const key = sungKey(shifted, { onset: span.from, offset: span.until });
      if (key) {
        scene.include(key);
      }
      return shifted;
    });
  const erasing = correcting((sheet, span) => changeCurve(sheet, span, () => 0));
  const inCurve = onSpan((span) => work.run("Finding notes…", () => finder.findInCurve(span)));
  const inAudio = onSpan((span) => work.run("Transcribing…", () => finder.findInAudio(span)));
  return [
    { id: "curve-up", keys: ["U"], help: "Shift the selected curve an octave up", ...shifting(12) },
    { id: "curve-down", keys: ["J"], help: "Shift it an octave down", ...shifting(-12) },
    { id: "curve-erase", keys: ["X"], help: "Erase it", ...erasing },
    { id: "find-notes", keys: ["F"], help: "Find the selection's notes in the curve", ...inCurve },
    {
      id: "transcribe",
      keys: ["T"],
      help: "Transcribe the selection again from the audio",
      run: inAudio.run,
      can: () => hasAudio && inAudio.can(),
    },
  ];
}
