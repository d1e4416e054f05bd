// What the user can say of the score: key, metre, tempo and first beat.
import { byId } from "../web/dom.js";
import { t } from "../web/language.js";
import { clamp } from "../web/numbers.js";
import { ScalePicker } from "../web/scale-picker.js";
import { barStarts, nearest, tapsIn, withBarMoved, withFirstAt } from "./beats.js";
import { quartersInBeat } from "./score.js";
import { exact } from "./spans.js";
import { Tapping } from "./tapping.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */

const COMPAS = "6/8+3/4";
const SLOWEST_BPM = 20;
const FASTEST_BPM = 400;
/** For a beat that the user asks for where none was heard. */
const USUAL_BPM = 90;

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function scoreCommands(editor) {
  const { score } = editor;
  const section = () => score.sectionAt(score.here);
  const hasBeat = () => section().bpm !== undefined;
  const isFree = () => score.chosen.tempo === "free" || !hasBeat();
  /** @param {number} factor */
  const scaling = (factor) => ({
    run: () => {
      const kind = Number(score.chosen.tempo) ? exactly : near;
      score.choose({ ...kind(factor * chosenBpm(editor)), beats: "auto" });
    },
    can: hasBeat,
  });
  const tapping = new Tapping(editor, (beats) =>
    score.choose({ ...near(beats * quartersInBeat(section().metre)), beats: "auto" }),
  );
  const startBar = () => {
    const { goesOn } = tapping;
    if (!goesOn) {
      startBarHere(editor);
    }
    if (goesOn || editor.player.playing) {
      tapping.tap(true);
    }
  };
  const automatic = {
    key: "auto",
    tempo: "auto",
    metre: "auto",
    "first-downbeat": "auto",
    beats: "auto",
  };
  return [
    { id: "halve", keys: ["H"], help: t("editor.halve-the-tempo"), ...scaling(0.5) },
    { id: "double", keys: ["Shift+H"], help: t("editor.double-the-tempo"), ...scaling(2) },
    { id: "tap", keys: ["B"], help: t("editor.tap-the-beat"), run: () => tapping.tap(false) },
    {
      keys: ["Alt+B"],
      help: t("editor.bring-bar-line"),
      run: () => bringBarHere(editor),
      can: () => barStarts(score.songAt(score.here)).length > 1,
    },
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

/** @param {Editor} editor */
function startBarHere(editor) {
  const { score } = editor;
  const taps = tapsIn(score.chosen.beats);
  if (taps.length === 0) {
    score.choose({ ...withBeat(editor), "first-downbeat": String(exact(score.here)) });
  } else if (taps.every(({ first }) => first) && barStarts(score.songAt(score.here)).length > 1) {
    bringBarHere(editor);
  } else {
    score.choose({ beats: withFirstAt(taps, score.here) });
  }
}

/** @param {Editor} editor */
function bringBarHere(editor) {
  const time = editor.score.here;
  moveBar(editor, nearest(barStarts(editor.score.songAt(time)), time), time);
}

/**
 * The other bar lines stay where they are, and so does the metre, if there is only one.
 * @param {Editor} editor
 * @param {number} from
 * @param {number} to
 */
export function moveBar({ score }, from, to) {
  const song = score.songAt(from);
  const metres = new Set(song.sections.flatMap(({ metre }) => metre ?? []));
  const [metre] = metres.size === 1 ? metres : ["auto"];
  score.choose({ beats: withBarMoved(song, from, to), metre }, from);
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
    const { score } = editor;
    this.#editor = editor;
    const menus = ["key-tonic", "key-mode"].map((id) => byId(id, HTMLSelectElement));
    const chooseKey = (/** @type {string} */ key) => score.choose({ key: key || "auto" });
    this.keys = new ScalePicker(menus[0], menus[1], (_, key) => chooseKey(key), "editor.automatic");
    this.#metre.addEventListener("change", () => {
      const { value: metre } = this.#metre;
      // A compás takes its tempo from the guitar or from taps.
      const counted = score.chosen.tempo === "free" ? { tempo: "auto" } : undefined;
      const beat = metre === COMPAS ? counted : withBeat(editor);
      score.choose(metre === "free" ? { tempo: "free" } : { ...beat, metre });
    });
    this.#tempo.addEventListener("change", () => {
      if (this.#tempo.value && this.#tempo.reportValidity()) {
        const { metre } = score.sectionAt(score.here);
        score.choose({
          ...exactly(this.#tempo.valueAsNumber * quartersInBeat(metre)),
          beats: "auto",
        });
      }
    });
  }

  show() {
    const { score } = this.#editor;
    if (score.busy) {
      return;
    }
    const unbarred = score.reading.missesCompas && score.chosen.metre === COMPAS ? COMPAS : "free";
    const { key = "", metre = unbarred, bpm } = score.sectionAt(score.here);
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
  return { tempo: `~${exactly(bpm).tempo}` };
}

/**
 * The score is read near this tempo too, and is marked with it.
 * @param {number} bpm quarter notes
 */
function exactly(bpm) {
  return { tempo: String(Number(clamp(bpm, SLOWEST_BPM, FASTEST_BPM).toFixed(2))) };
}

/**
 * What was said comes first, so that halving and then doubling goes back to where it began.
 * @param {Editor} editor
 */
function chosenBpm({ score }) {
  const said = Number(score.chosen.tempo?.replace("~", ""));
  return said || (score.sectionAt(score.here).bpm ?? USUAL_BPM);
}

/**
 * What must be chosen too, for the score to have a beat at all.
 * @param {Editor} editor
 * @returns {Record<string, string>}
 */
function withBeat({ score, session }) {
  if (score.chosen.tempo !== "free" && score.sectionAt(score.here).bpm) {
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
