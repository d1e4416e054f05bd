import { byId, onClick, reducedMotion, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { clamp } from "../web/numbers.js";
import { engrave } from "./engraver.js";
import { partsOfScore, sungIndex } from "./score-parts.js";

/** @import { Editor } from "./main.js" */
/** @import { Note } from "./notes.js" */
/** @import { Part } from "./score-parts.js" */
/** @import { Reading } from "./score.js" */

/** How far from a note's head a click still means it. */
const REACH_PIXELS = 48;
/** A line's length in Verovio's units. A narrow one is drawn smaller, so that a phrase still fits. */
const LINE_UNITS = { least: 900, perPixel: 1.05, most: 2400 };

/** The engraved score, which follows playback and edits. */
export class ScoreView {
  busy = false;
  #paper = byId("score", HTMLElement);
  #staves = byId("staves", HTMLElement);
  /** @type {{reading: Reading, parts: Part[]} | null} */
  #cut = null;
  /** @type {{part: Part, width: number, notes: readonly Note[]} | null} */
  #engraved = null;
  /** @type {Map<number, Element[]>} by the index of the sung note */
  #written = new Map();
  #marked = "";
  #followed = -1;
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#paper.addEventListener("click", (event) => this.#click(event));
    new ResizeObserver(() => editor.session.onChange()).observe(this.#paper);
    onClick("earlier-part", () => this.#turn(-1));
    onClick("later-part", () => this.#turn(1));
  }

  draw() {
    const { reading } = this.#editor.score;
    this.#staves.ariaBusy = String(this.busy || !this.#editor.score.current);
    if (reading.problem) {
      this.#staves.replaceChildren();
      setText("score-status", t("editor.cannot-draw-score", { reason: reading.problem }));
    }
    if (reading.musicXml === undefined) {
      return;
    }
    if (this.#cut?.reading !== reading) {
      this.#cut = { reading, parts: partsOfScore(reading.musicXml) };
    }
    const { parts } = this.#cut;
    const here = this.#noteAtPlayhead(reading.notes);
    const shown = parts.findLastIndex(({ firstNote }) => firstNote <= here);
    byId("parts", HTMLElement).hidden = parts.length === 1;
    setText("part", t("editor.part-of", { n: shown + 1, all: parts.length }));
    const { least, perPixel, most } = LINE_UNITS;
    const units = Math.min(most, least + perPixel * this.#paper.clientWidth);
    const width = 50 * Math.round(units / 50);
    const engraved = this.#engraved;
    if (!this.busy && (engraved?.part !== parts[shown] || engraved.width !== width)) {
      this.#engrave({ part: parts[shown], width, notes: reading.notes });
    }
    this.#mark();
  }

  /** @param {{part: Part, width: number, notes: readonly Note[]}} wanted */
  async #engrave(wanted) {
    this.busy = true;
    const page = { pageWidth: wanted.width, pageHeight: 60_000, adjustPageHeight: true };
    try {
      const pictures =
        wanted.notes.length > 0
          ? await engrave(wanted.part.musicXml(), { ...page, header: "none" })
          : [];
      this.#staves.replaceChildren(...pictures);
      const doubt = this.#editor.score.reading.missesCompas ? t("editor.cannot-tell-compas") : "";
      setText("score-status", pictures.length > 0 ? doubt : t("editor.no-notes"));
    } catch (problem) {
      this.#staves.replaceChildren();
      setText("score-status", /** @type {Error} */ (problem).message);
    }
    this.#engraved = wanted;
    this.#written.clear();
    for (const note of this.#staves.querySelectorAll(".note")) {
      this.#written.set(sungIndex(note), [...(this.#written.get(sungIndex(note)) ?? []), note]);
    }
    this.#marked = "";
    this.#followed = -1;
    this.busy = false;
    this.#editor.session.onChange();
  }

  /**
   * The last that has begun, or else the first.
   * @param {readonly Note[]} notes
   */
  #noteAtPlayhead(notes) {
    const { player, session } = this.#editor;
    const [first] = session.selected;
    const alone = !player.playing && session.selected.length === 1;
    const time = alone ? (first.onset + first.offset) / 2 : player.position;
    return Math.max(
      0,
      notes.findLastIndex(({ onset }) => onset <= time + 1e-6),
    );
  }

  #mark() {
    const { session, player } = this.#editor;
    const notes = this.#engraved?.notes ?? [];
    const here = this.#noteAtPlayhead(notes);
    const sounding = player.playing && player.position < notes[here]?.offset ? here : -1;
    // By their start, so that a note whose key was just changed stays marked meanwhile.
    const onsets = new Set(session.selected.map(({ onset }) => onset));
    const state = `${sounding} ${[...onsets]}`;
    if (state !== this.#marked) {
      this.#marked = state;
      for (const [index, elements] of this.#written) {
        for (const { classList } of elements) {
          classList.toggle("selected", onsets.has(notes[index]?.onset));
          classList.toggle("sounding", index === sounding);
        }
      }
    }
    if (here !== this.#followed && this.#written.has(here)) {
      this.#followed = here;
      this.#scrollTo(this.#written.get(here)?.[0].closest(".system"));
    }
  }

  /**
   * While it plays, the next line is in sight too.
   * @param {Element | null | undefined} system
   */
  #scrollTo(system) {
    const paper = this.#paper.getBoundingClientRect();
    const line = system?.getBoundingClientRect() ?? paper;
    const ahead = this.#editor.player.playing ? line.height * 1.5 : 0;
    if (line.top < paper.top || line.bottom + ahead > paper.bottom) {
      const margin = clamp((paper.height - line.height) / 4, 0, line.height / 2);
      const behavior = reducedMotion.matches ? "instant" : "smooth";
      this.#paper.scrollBy({ top: line.top - paper.top - margin, behavior });
    }
  }

  /** @param {MouseEvent} event */
  #click({ clientX, clientY, shiftKey }) {
    let nearest = { index: -1, pixels: REACH_PIXELS };
    for (const [index, elements] of this.#written) {
      for (const note of elements) {
        const head = (note.querySelector(".notehead") ?? note).getBoundingClientRect();
        const [x, y] = [head.x + head.width / 2, head.y + head.height / 2];
        const pixels = Math.hypot(clientX - x, (clientY - y) / 1.5);
        nearest = pixels < nearest.pixels ? { index, pixels } : nearest;
      }
    }
    const written = this.#engraved?.notes[nearest.index];
    if (written) {
      this.#select(written, shiftKey);
    } else if (!shiftKey) {
      this.#editor.session.select([]);
    }
  }

  /**
   * @param {Note} written which an edit may have replaced since
   * @param {boolean} extending
   */
  #select(written, extending) {
    const { session, scene, player } = this.#editor;
    const { notes } = session.sheet;
    const note = notes.find(({ offset }) => offset > (written.onset + written.offset) / 2);
    if (!note) {
      return;
    }
    const ends = [note, ...(extending ? session.selected : [])].map(({ onset }) => onset);
    const [from, until] = [Math.min(...ends), Math.max(...ends)];
    session.cursor = note.onset;
    session.select(notes.filter(({ onset }) => onset >= from && onset <= until));
    scene.reveal(note.onset, session.duration);
    scene.include(note.key);
    if (player.playing) {
      player.play([{ from: note.onset, until: session.duration }]);
    }
    player.audition(note);
  }

  /** @param {number} step */
  #turn(step) {
    const { parts = [], reading } = this.#cut ?? {};
    const shown = parts.findIndex((part) => part === this.#engraved?.part);
    const first = reading?.notes[parts[shown + step]?.firstNote];
    if (first) {
      this.#select(first, false);
    }
  }
}
