import { askJson, pause } from "../web/api.js";
import { byId, setText, showProblem } from "../web/dom.js";
import { navigateByWheel, Overview } from "../web/navigation.js";
import { clockTime } from "../web/numbers.js";
import { onDemand } from "../web/surface.js";
import { Bindings } from "./bindings.js";
import { commandsOf } from "./commands.js";
import { Finder } from "./finder.js";
import { bindExports, bindMenus, showFigures } from "./menus.js";
import { Patterns } from "./patterns.js";
import { Player } from "./player.js";
import { Pointer } from "./pointer.js";
import { Saver } from "./saver.js";
import { Scene } from "./scene.js";
import { Session } from "./session.js";
import { Tiles } from "./tiles.js";
import { Work } from "./work.js";

/**
 * @typedef {object} Editor the parts that commands work on
 * @property {Session} session
 * @property {Scene} scene
 * @property {Player} player
 * @property {Finder} finder
 * @property {Patterns} patterns
 * @property {Work} work
 * @property {boolean} hasAudio
 */

const POLL_MILLIS = 200;
const FIRST_VIEW_SECONDS = 14;
/** Longer recordings have their patterns found only on request. */
const QUICK_PATTERNS_SECONDS = 15 * 60;

/** Shows progress until the server has the recording ready. */
async function awaitRecording() {
  const bar = byId("progress", HTMLProgressElement);
  for (;;) {
    const state = await askJson("api/state");
    const { doing, done, total } = state.progress;
    document.title = `${state.name} · cantaor`;
    setText("name", state.name);
    if (state.ready) {
      return state;
    }
    setText("doing", `${doing}: ${clockTime(done)}${total ? ` of ${clockTime(total)}` : ""}`);
    if (total) {
      bar.value = done / total;
    }
    await pause(POLL_MILLIS);
  }
}

async function open() {
  const { stem, editsName } = await awaitRecording();
  const opening = await askJson("api/sheet");
  const { seconds, hasAudio } = opening;
  const sheet = { ...opening.sheet, curve: Float32Array.from(opening.sheet.curve) };
  const canvas = byId("roll", HTMLCanvasElement);
  const redraw = onDemand(canvas, () => {
    scene.draw(session, patterns.occurrences, player.position);
    overview.draw(session.sheet.notes, seconds);
    bindings.showState();
    showFigures(editor);
  });
  const session = new Session(sheet, seconds);
  const scene = new Scene(canvas, hasAudio ? new Tiles(redraw) : null);
  const overview = new Overview(byId("overview", HTMLCanvasElement), scene.view, redraw);
  const patterns = new Patterns();
  const player = new Player(session, hasAudio, () => {
    if (player.playing && !session.dragging) {
      scene.reveal(player.position, seconds);
    }
    redraw();
  });
  const finder = new Finder(session, opening);
  /** @type {Editor} */
  const editor = { session, scene, player, finder, patterns, work: new Work(redraw), hasAudio };
  const pointer = new Pointer(canvas, editor);
  const bindings = new Bindings(commandsOf(editor, pointer), redraw);
  const saver = new Saver(sheet, opening.revision, editsName);
  session.onChange = redraw;
  session.onEdit = (edited) => saver.save(edited);
  addEventListener("keydown", (event) => {
    if (!session.dragging) {
      bindings.press(event);
    } else if (event.key === "Escape") {
      pointer.cancel();
    }
  });
  navigateByWheel(canvas, scene.view, () => seconds, redraw);
  bindMenus(editor, redraw);
  bindExports(session, stem, opening.suffixes);
  showFirstNotes(editor);
  if (seconds <= QUICK_PATTERNS_SECONDS) {
    editor.work.run("Finding patterns…", () => patterns.find(sheet.curve));
  }
  document.body.classList.remove("opening");
  return editor;
}

/** @param {Editor} editor */
function showFirstNotes({ session, scene: { view } }) {
  const { notes } = session.sheet;
  view.seconds = Math.min(session.duration, FIRST_VIEW_SECONDS, innerWidth / 90);
  view.scrollTo((notes[0]?.onset ?? 0) - 0.5, session.duration);
  // A stray note octaves away must not squeeze all the others.
  const byKey = notes.toSorted((a, b) => a.key - b.key);
  const strays = Math.floor(notes.length / 50);
  view.fitKeys(byKey.slice(strays, notes.length - strays));
  session.cursor = view.start;
  session.onChange();
}

export const opened = open().catch(showProblem);
