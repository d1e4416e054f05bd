import { askJson } from "../web/api.js";
import { byId, setText, showProblem } from "../web/dom.js";
import { frameAt, FRAMES_PER_SECOND } from "../web/numbers.js";
import { ScalePicker } from "../web/scale-picker.js";
import { changeCurve, plainCurve } from "./curve.js";
import { replaceSpan } from "./notes.js";

/** @import { Note, Span } from "./notes.js" */
/** @import { Session } from "./session.js" */
/**
 * @typedef {{tracker?: string, segmenter?: string, solo: boolean, sensitivity: number,
 *   minNoteMillis: number, scale: number}} Choice
 */
/** @typedef {{firstFrame: number, sheet: {notes: Note[], curve: number[]}}} Found */

/** Notes that run through the ends of a stretch must be seen whole. */
const CONTEXT_SECONDS = 3;

/** Has the notes of a stretch found again, with the settings of the page's form. */
export class Finder {
  #tracker = byId("tracker", HTMLSelectElement);
  #segmenter = byId("segmenter", HTMLSelectElement);
  #solo = byId("solo", HTMLInputElement);
  #sensitivity = byId("sensitivity", HTMLInputElement);
  #shortest = byId("shortest", HTMLInputElement);
  #session;

  /**
   * @param {Session} session
   * @param {{choice: Choice, trackers: string[], segmenters: string[]}} opening
   */
  constructor(session, { choice, trackers, segmenters }) {
    this.#session = session;
    this.#tracker.append(...trackers.map((name) => new Option(name)));
    this.#segmenter.append(...segmenters.map((name) => new Option(name)));
    this.#tracker.value = choice.tracker ?? trackers[0];
    this.#segmenter.value = choice.segmenter ?? "";
    this.#solo.checked = choice.solo;
    this.#sensitivity.valueAsNumber = choice.sensitivity;
    this.#shortest.valueAsNumber = choice.minNoteMillis;
    const showSensitivity = () => setText("sensitivity-value", this.#sensitivity.value);
    this.#sensitivity.addEventListener("input", showSensitivity);
    showSensitivity();
    const menus = ["tonic", "mode"].map((id) => byId(id, HTMLSelectElement));
    this.scales = new ScalePicker(menus[0], menus[1], () => {});
    this.scales.loadModes().then(() => (this.scales.scale = choice.scale), showProblem);
  }

  /**
   * In the curve as it has been corrected.
   * @param {Span} span
   */
  async findInCurve(span) {
    const { curve, tuningCents } = this.#session.sheet;
    const firstFrame = Math.max(0, frameAt(span.from - CONTEXT_SECONDS));
    const stretch = plainCurve(curve.subarray(firstFrame, frameAt(span.until + CONTEXT_SECONDS)));
    const request = { firstFrame, curve: stretch, tuningCents, choice: this.#choice() };
    return this.#adopt(span, await askJson("api/notes", request), false);
  }

  /**
   * In the audio, which gives a new curve too.
   * @param {Span} span
   */
  async findInAudio(span) {
    const request = {
      ...span,
      tuningCents: this.#session.sheet.tuningCents,
      choice: this.#choice(),
    };
    return this.#adopt(span, await askJson("api/transcribe", request), true);
  }

  /**
   * Into the sheet as it is by now: editing may have gone on meanwhile.
   * @param {Span} span
   * @param {Found} found
   * @param {boolean} withCurve
   */
  async #adopt(span, { firstFrame, sheet: found }, withCurve) {
    const session = this.#session;
    while (session.dragging) {
      await new Promise(requestAnimationFrame);
    }
    /** @param {number} time */
    const later = (time) => Number((time + firstFrame / FRAMES_PER_SECOND).toFixed(6));
    const notes = found.notes.map((note) => ({
      ...note,
      onset: later(note.onset),
      offset: later(note.offset),
    }));
    const sheet = withCurve
      ? changeCurve(session.sheet, span, (_, frame) => found.curve[frame - firstFrame] ?? 0)
      : session.sheet;
    const edit = replaceSpan(sheet, span, notes);
    session.commit(edit, span);
    return edit.selected.length === 1 ? "1 note found" : `${edit.selected.length} notes found`;
  }

  /** @returns {Choice} */
  #choice() {
    return {
      tracker: this.#tracker.value,
      segmenter: this.#segmenter.value || undefined,
      solo: this.#solo.checked,
      sensitivity: this.#sensitivity.valueAsNumber,
      minNoteMillis: Math.round(this.#shortest.valueAsNumber || 0),
      scale: this.scales.scale,
    };
  }
}
