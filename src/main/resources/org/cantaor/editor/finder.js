import { askJson } from "../web/api.js";
import { t, tCount } from "../web/language.js";
import { frameAt, FRAMES_PER_SECOND } from "../web/numbers.js";
import { changeCurve, plainCurve, sheetFrom } from "./curve.js";
import { question } from "./question.js";
import { forgetCorrections, handworkIn, mendSpan, replaceSpan, spansKept } from "./refinding.js";
import { exact, overlap, spanOf, without } from "./spans.js";

/** @import { FinderSettings } from "./finder-settings.js" */
/** @import { Note } from "./notes.js" */
/** @import { Handwork } from "./refinding.js" */
/** @import { Session } from "./session.js" */
/** @import { Span } from "./spans.js" */
/** @typedef {{firstFrame: number, sheet: {notes: Note[], curve: number[]}}} Found */

/** Notes that run through the ends of a stretch must be seen whole. */
const CONTEXT_SECONDS = 3;

/** Has notes found again. Each method gives a line for the user. */
export class Finder {
  #session;

  /**
   * @param {Session} session
   * @param {FinderSettings} settings
   */
  constructor(session, settings) {
    this.#session = session;
    this.settings = settings;
  }

  /**
   * In the curve as it has been corrected.
   * @param {Span} span
   */
  findInCurve(span) {
    const { curve, tuningCents } = this.#session.sheet;
    const firstFrame = Math.max(0, frameAt(span.from - CONTEXT_SECONDS));
    const stretch = plainCurve(curve.subarray(firstFrame, frameAt(span.until + CONTEXT_SECONDS)));
    return this.#find(span, "api/notes", { firstFrame, curve: stretch, tuningCents }, false);
  }

  /**
   * In the audio, which gives a new curve too.
   * @param {Span} span
   */
  findInAudio(span) {
    const { tuningCents } = this.#session.sheet;
    return this.#find(span, "api/transcribe", { ...span, tuningCents }, true);
  }

  async restoreFirstVersion() {
    const answer = await question(t("editor.restore-question"), t("editor.restore-warning"), {
      restore: t("editor.restore-first-version"),
    });
    if (!answer) {
      return "";
    }
    const sheet = sheetFrom(await askJson("api/first-version", {}));
    await this.#session.atRest();
    this.#session.commit({ sheet, selected: [] });
    return t("editor.is-first-version");
  }

  /**
   * @param {Span} span
   * @param {string} path
   * @param {object} request
   * @param {boolean} withCurve
   */
  async #find(span, path, request, withCurve) {
    const handwork = handworkIn(this.#session.sheet, span, withCurve);
    const answer = spansKept(handwork, null).length === 0 ? "keep" : await askAboutHandwork();
    if (!answer) {
      return "";
    }
    const found = await askJson(path, { ...request, choice: this.settings.choice });
    await this.#session.atRest();
    return this.#adopt(span, found, withCurve, answer === "replace" ? handwork : null);
  }

  /**
   * Into the sheet as it is by now: editing may have gone on meanwhile.
   * @param {Span} span
   * @param {Found} found
   * @param {boolean} withCurve
   * @param {Handwork | null} givenUp
   */
  #adopt(span, { firstFrame, sheet: found }, withCurve, givenUp) {
    const later = (/** @type {number} */ time) => exact(time + firstFrame / FRAMES_PER_SECOND);
    const notes = found.notes.map((note) => ({
      ...note,
      onset: later(note.onset),
      offset: later(note.offset),
    }));
    let { sheet } = this.#session;
    const kept = spansKept(handworkIn(sheet, span, withCurve), givenUp);
    if (withCurve) {
      const heard = (/** @type {number} */ frame) => found.curve[frame - firstFrame] ?? 0;
      sheet = changeCurve(sheet, without(span, kept), (_, frame) => heard(frame));
    }
    const placing = withCurve || this.settings.asksForOtherNotes ? replaceSpan : mendSpan;
    sheet = forgetCorrections(placing(sheet, span, notes, kept).sheet, span, givenUp);
    const selected = sheet.notes.filter((note) => overlap(spanOf(note), span) > 1e-6);
    this.#session.commit({ sheet, selected }, span);
    return tCount("editor.notes-found", selected.length);
  }
}

function askAboutHandwork() {
  return question(t("editor.corrected-by-hand"), t("editor.corrections-can-stay"), {
    keep: t("editor.keep-my-corrections"),
    replace: t("editor.replace-them"),
  });
}
