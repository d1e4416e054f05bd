import { askJson, pause, withToken } from "../web/api.js";
import { byId, setText, showProblem } from "../web/dom.js";
import { showIcons } from "../web/icon.js";
import { t, translatePage } from "../web/language.js";
import { navigateByWheel, Overview } from "../web/navigation.js";
import { clamp, clockTime } from "../web/numbers.js";
import { takeStem, takeTitle } from "../web/take-name.js";
import { spellIn } from "../web/spelling.js";
import { onDemand } from "../web/surface.js";
import "../web/tooltips.js";
import { Bindings } from "./bindings.js";
import { bindChordMenu } from "./chord-commands.js";
import { commandsOf } from "./commands.js";
import { sheetFrom } from "./curve.js";
import { CursorPlayer } from "./cursor-player.js";
import { Exports } from "./exports.js";
import { FinderSettings } from "./finder-settings.js";
import { Finder } from "./finder.js";
import "./icons.js";
import { Layout } from "./layout.js";
import { bindMenus, showFigures } from "./menus.js";
import { bindWordsMenu } from "./page-commands.js";
import { Patterns } from "./patterns.js";
import { navigateByPinch } from "./pinch.js";
import { Pointer } from "./pointer.js";
import { Saver } from "./saver.js";
import { Scene } from "./scene.js";
import { ScoreFields } from "./score-commands.js";
import { ScoreView } from "./score-view.js";
import { Score } from "./score.js";
import { Session } from "./session.js";
import { Tiles } from "./tiles.js";
import { Work } from "./work.js";

/**
 * @typedef {object} Editor the parts that commands work on
 * @property {Session} session
 * @property {Scene} scene
 * @property {Score} score
 * @property {Layout} layout
 * @property {CursorPlayer} player
 * @property {Finder} finder
 * @property {Patterns} patterns
 * @property {Work} work
 * @property {boolean} hasAudio
 */

const POLL_MILLIS = 100;
const FIRST_VIEW_SECONDS = 14;
/** Longer recordings have their patterns found only on request. */
const QUICK_PATTERNS_SECONDS = 15 * 60;

/** Shows progress until the server has the recording ready. */
async function awaitRecording() {
  const bar = byId("progress", HTMLProgressElement);
  for (;;) {
    const state = await askJson("api/state");
    if (state.back) {
      Object.assign(byId("back", HTMLElement), { href: withToken(state.back), hidden: false });
    }
    if (state.problem) {
      throw new Error(state.problem);
    }
    const { doing, done, total } = state.progress;
    const { take } = state;
    const name = take ? takeTitle(take) : state.name;
    document.title = `${name} · cantaor`;
    setText("name", name);
    if (state.ready) {
      return take ? { title: name, stem: takeStem(take) } : { title: state.stem, stem: state.stem };
    }
    const times = { done: clockTime(done), total: clockTime(total) };
    setText("doing", `${doing}: ${total ? t("editor.progress", times) : times.done}`);
    if (total) {
      bar.value = done / total;
    }
    await pause(POLL_MILLIS);
  }
}

async function open() {
  const names = await awaitRecording();
  const opening = await askJson("api/sheet");
  const { seconds, hasAudio } = opening;
  const canvas = byId("roll", HTMLCanvasElement);
  const session = new Session(sheetFrom(opening.sheet), seconds);
  const redraw = () => session.onChange();
  const scene = new Scene(canvas, hasAudio ? new Tiles(redraw) : null);
  const player = new CursorPlayer(session, hasAudio, () => {
    if (player.playing && !session.dragging) {
      scene.reveal(player.position, seconds);
    }
    redraw();
  });
  const settings = new FinderSettings(opening);
  /** @type {Editor} */
  const editor = {
    session,
    scene,
    player,
    hasAudio,
    score: new Score(session, opening.score, redraw, () =>
      player.playing ? player.position : (session.selected[0]?.onset ?? session.cursor),
    ),
    layout: new Layout(),
    finder: new Finder(session, settings),
    patterns: new Patterns(),
    work: new Work(redraw),
  };
  const fields = new ScoreFields(editor);
  await Promise.all([settings.ready, fields.keys.loadModes()]);
  const renamed = () => {
    [settings.scales, fields.keys].forEach((picker) => picker.renameTonics());
    redraw();
  };
  bindMenus(editor, renamed);
  bindChordMenu(editor);
  const showWords = bindWordsMenu(editor);
  bindSaving(session, opening.revision);
  new Exports(editor, { ...names, suffixes: opening.suffixes });
  const scoreView = new ScoreView(editor);
  const bindings = bindInput(editor, canvas);
  session.onChange = drawing(editor, () => {
    if (editor.layout.showsScore) {
      scoreView.draw();
      fields.show();
    }
    showWords();
    bindings.showState();
  });
  document.body.classList.remove("opening");
  showFirstNotes(editor);
  renamed();
  if (seconds <= QUICK_PATTERNS_SECONDS) {
    editor.work.run(t("editor.finding-phrases"), () => editor.patterns.find(session.sheet.curve));
  }
  if (location.hash === "#export") {
    byId("exports", HTMLElement).showPopover();
  }
  return { ...editor, scoreView };
}

/**
 * @param {Session} session
 * @param {string} revision
 */
function bindSaving(session, revision) {
  const saver = new Saver(session, revision);
  session.onEdit = (edited) => saver.save(edited);
  const back = byId("back", HTMLAnchorElement);
  // So that the list shows the last edit, and the browser does not ask whether to leave.
  back.addEventListener("click", async (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      await saver.settled();
      location.assign(back.href);
    }
  });
}

/**
 * @param {Editor} editor
 * @param {HTMLCanvasElement} canvas
 */
function bindInput(editor, canvas) {
  const { session, scene } = editor;
  const redraw = () => session.onChange();
  const pointer = new Pointer(canvas, editor);
  const bindings = new Bindings(commandsOf(editor, pointer), redraw);
  addEventListener("keydown", (event) => {
    if (!session.dragging) {
      bindings.press(event);
    } else if (event.key === "Escape") {
      pointer.cancel();
    }
  });
  navigateByWheel(canvas, scene.view, () => session.duration, redraw);
  navigateByPinch(canvas, editor, () => pointer.cancel());
  return bindings;
}

/**
 * @param {Editor} editor
 * @param {() => void} drawTheRest
 * @returns {() => void} asks for the page to be drawn
 */
function drawing(editor, drawTheRest) {
  const { session, scene, score, layout, player, patterns } = editor;
  const { view } = scene;
  const overview = new Overview(byId("overview", HTMLCanvasElement), view, () => redraw());
  const redraw = onDemand(scene.surface.canvas, () => {
    player.keepToLoop();
    score.follow(layout.showsScore);
    // The songs of a long take have keys of their own.
    const { key = "C major" } = score.sectionAt(clamp(player.position, view.start, view.end));
    spellIn(key);
    if (layout.showsRoll) {
      scene.draw(session, score.reading, patterns.occurrences, player);
      overview.draw(session.sheet.notes, session.duration);
    }
    drawTheRest();
    showFigures(editor);
  });
  return redraw;
}

/** @param {Editor} editor */
function showFirstNotes({ session, scene: { view, surface } }) {
  const { notes } = session.sheet;
  const width = surface.canvas.clientWidth || innerWidth;
  view.seconds = Math.min(session.duration, FIRST_VIEW_SECONDS, width / 90);
  view.scrollTo((notes[0]?.onset ?? 0) - 0.5, session.duration);
  // A stray note octaves away must not squeeze all the others.
  const byKey = notes.toSorted((a, b) => a.key - b.key);
  const strays = Math.floor(notes.length / 50);
  view.fitKeys(byKey.slice(strays, notes.length - strays));
  session.cursor = view.start;
}

translatePage();
showIcons();

export const opened = open().catch((problem) => {
  byId("waiting", HTMLElement).hidden = true;
  showProblem(problem);
});
