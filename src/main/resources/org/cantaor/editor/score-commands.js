// What the user can say of the score: key, metre, tempo and first beat.
import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { clamp } from "../web/numbers.js";
import { ScalePicker } from "../web/scale-picker.js";
import { quartersInBeat } from "./score.js";
import { exact } from "./spans.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */

const SLOWEST_BPM = 20;
const FASTEST_BPM = 400;
/** For a beat that the user asks for where none was heard. */
const USUAL_BPM = 90;
const LEAST_TAPS = 3;
/** A longer wait ends the tapping. */
const LONGEST_TAP_MILLIS = 2000;

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function scoreCommands(editor) {
  const { score, session, player } = editor;
  const section = () => score.sectionAt(player.position);
  const hasBeat = () => section().bpm !== undefined;
  const isFree = () => score.chosen.tempo === "free" || !hasBeat();
  /** @param {number} factor */
  const scaling = (factor) => ({
    run: () => score.choose(near(factor * chosenBpm(editor))),
    can: hasBeat,
  });
  const startBar = () => {
    const time = player.playing ? player.position : (session.selected[0]?.onset ?? session.cursor);
    score.choose({ ...withBeat(editor), "first-downbeat": String(exact(time)) });
  };
  const automatic = { key: "auto", tempo: "auto", metre: "auto", "first-downbeat": "auto" };
  return [
    { id: "halve", keys: ["H"], help: t("editor.halve-the-tempo"), ...scaling(0.5) },
    { id: "double", keys: ["Shift+H"], help: t("editor.double-the-tempo"), ...scaling(2) },
    { id: "tap", keys: ["B"], help: t("editor.tap-the-beat"), run: tapping(editor) },
    {
      id: "downbeat",
      keys: ["Shift+B"],
      help: t("editor.start-bar"),
      run: startBar,
    },
    {
      id: "free",
      keys: ["G"],
      help: t("editor.free-time"),
      run: () => score.choose(isFree() ? withBeat(editor) : { tempo: "free" }),
      on: isFree,
    },
    { keys: ["Ctrl+P"], help: t("editor.print"), run: printAll },
    {
      id: "automatic",
      keys: [],
      help: t("editor.automatic-score"),
      run: () => score.choose(automatic),
      can: () => Object.keys(automatic).some((name) => (score.chosen[name] ?? "auto") !== "auto"),
    },
  ];
}

function printAll() {
  byId("export-all", HTMLInputElement).checked = true;
  byId("export-print", HTMLElement).click();
}

/** The score's menus and its tempo field. They show what holds at the cursor, said or found. */
export class ScoreFields {
  #metre = byId("metre", HTMLSelectElement);
  #tempo = byId("tempo", HTMLInputElement);
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    const { score, player } = editor;
    this.#editor = editor;
    const menus = ["key-tonic", "key-mode"].map((id) => byId(id, HTMLSelectElement));
    const chooseKey = (/** @type {string} */ key) => score.choose({ key: key || "auto" });
    this.keys = new ScalePicker(menus[0], menus[1], (_, key) => chooseKey(key), "editor.automatic");
    this.#metre.addEventListener("change", () => {
      const { value: metre } = this.#metre;
      score.choose(metre === "free" ? { tempo: "free" } : { ...withBeat(editor), metre });
    });
    this.#tempo.addEventListener("change", () => {
      if (this.#tempo.value && this.#tempo.reportValidity()) {
        const { metre } = score.sectionAt(player.position);
        score.choose(near(this.#tempo.valueAsNumber * quartersInBeat(metre)));
      }
    });
  }

  show() {
    const { score, player } = this.#editor;
    if (score.busy) {
      return;
    }
    const { key = "", metre = "free", bpm } = score.sectionAt(player.position);
    if (this.keys.name !== key) {
      this.keys.name = key;
    }
    if (![...this.#metre.options].some(({ value }) => value === metre)) {
      this.#metre.add(new Option(metre));
    }
    if (this.#metre.value !== metre) {
      this.#metre.value = metre;
    }
    if (document.activeElement !== this.#tempo) {
      this.#tempo.value = bpm ? String(Math.round(bpm / quartersInBeat(metre))) : "";
    }
  }
}

/**
 * The score follows the singer near this tempo, so that its bars stay on the notes.
 * @param {number} bpm quarter notes
 */
function near(bpm) {
  return { tempo: `~${Number(clamp(bpm, SLOWEST_BPM, FASTEST_BPM).toFixed(1))}` };
}

/**
 * What was said comes first, so that halving and then doubling goes back to where it began.
 * @param {Editor} editor
 */
function chosenBpm({ score, player }) {
  const said = Number(score.chosen.tempo?.replace("~", ""));
  return said || (score.sectionAt(player.position).bpm ?? USUAL_BPM);
}

/**
 * What must be chosen too, for the score to have a beat at all.
 * @param {Editor} editor
 * @returns {Record<string, string>}
 */
function withBeat({ score, player, session }) {
  if (score.chosen.tempo !== "free" && score.sectionAt(player.position).bpm) {
    return {};
  }
  return near(score.lastBpm ?? typicalBpm(session.sheet.notes));
}

/**
 * Takes the usual step from note to note for an eighth, within the tempos that are easy to count.
 * @param {readonly {onset: number}[]} notes
 */
function typicalBpm(notes) {
  const steps = notes.slice(1).map(({ onset }, at) => onset - notes[at].onset);
  const usual = steps.sort((a, b) => a - b)[steps.length >> 1];
  return usual ? clamp(30 / usual, 60, 160) : USUAL_BPM;
}

/**
 * All taps are one edit, made when they end.
 * @param {Editor} editor
 */
function tapping({ score, player }) {
  /** @type {number[]} */
  let taps = [];
  let timer = 0;
  return () => {
    taps.push(performance.now());
    const speed = player.playing ? player.clock.playbackRate : 1;
    const beats = (60_000 * (taps.length - 1)) / (taps[taps.length - 1] - taps[0]) / speed;
    const enough = taps.length >= LEAST_TAPS && Number.isFinite(beats);
    setText(
      "work",
      enough ? t("editor.tapped-tempo", { n: Math.round(beats) }) : t("editor.keep-tapping"),
    );
    clearTimeout(timer);
    timer = setTimeout(() => {
      taps = [];
      setText("work", "");
      if (enough) {
        score.choose(near(beats * quartersInBeat(score.sectionAt(player.position).metre)));
      }
    }, LONGEST_TAP_MILLIS);
  };
}
