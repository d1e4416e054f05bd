import { askJson } from "../web/api.js";
import { showProblem } from "../web/dom.js";

/** @import { Note, Sheet } from "./notes.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{number: number, seconds: number, free: boolean}} BarLine */
/** @typedef {{seconds: number, key?: string, bpm?: number, metre?: string}} Section a song */
/**
 * @typedef {object} Reading how the server has written some notes
 * @property {readonly Note[]} notes
 * @property {BarLine[]} barLines
 * @property {number[]} beats
 * @property {Section[]} sections
 * @property {{start: number, end: number}[]} falsetas
 * @property {number} [capo]
 * @property {string} [musicXml]
 */

/** Key, tempo and bars. The server finds them again after each edit, one request at a time. */
export class Score {
  /** @type {Reading} */
  reading = { notes: [], barLines: [], beats: [], sections: [], falsetas: [] };
  busy = false;
  /** @type {number | undefined} of the last reading that had a beat */
  lastBpm;
  /** @type {{sheet: Sheet, written: boolean} | null} */
  #asked = null;
  #given;
  #session;
  #changed;

  /**
   * @param {Session} session
   * @param {Record<string, string>} given by the take or the command line
   * @param {() => void} changed
   */
  constructor(session, given, changed) {
    this.#session = session;
    this.#given = given;
    this.#changed = changed;
  }

  /** All that has been said, rather than found. */
  get chosen() {
    return { ...this.#given, ...this.#session.sheet.score };
  }

  /** As ScoreChoices.java decides it: "plain", "bars" or "grid". */
  get midiTiming() {
    const { midi, ...said } = this.#session.sheet.score;
    const { tempo = "", quantize } = this.#given;
    const inBars = Object.keys(said).some((name) => name !== "capo") || /^(auto|~)/.test(tempo);
    return midi ?? (quantize ? "grid" : inBars ? "bars" : "plain");
  }

  /**
   * As an edit, which can be undone.
   * @param {Record<string, string>} choices
   */
  choose(choices) {
    const { sheet, selected, range } = this.#session;
    const score = Object.fromEntries(
      Object.entries({ ...sheet.score, ...choices }).filter(
        ([name, value]) => value !== "auto" || name in this.#given,
      ),
    );
    this.#session.commit({ sheet: { ...sheet, score }, selected }, range);
  }

  /**
   * @param {number} time
   * @returns {Section}
   */
  sectionAt(time) {
    const { sections } = this.reading;
    return sections.findLast(({ seconds }) => seconds <= time) ?? sections[0] ?? { seconds: 0 };
  }

  /** @param {boolean} written whether the MusicXML is wanted too */
  async follow(written) {
    const { sheet, dragging } = this.#session;
    const asked = this.#asked;
    const same =
      asked?.sheet.notes === sheet.notes &&
      asked.sheet.score === sheet.score &&
      asked.sheet.guitar === sheet.guitar;
    if (this.busy || dragging || (same && (asked.written || !written))) {
      return;
    }
    this.busy = true;
    this.#asked = { sheet, written };
    try {
      const { notes, score, guitar } = sheet;
      this.reading = { ...(await askJson("api/score", { notes, score, guitar, written })), notes };
      this.lastBpm = this.sectionAt(this.#session.cursor).bpm ?? this.lastBpm;
    } catch (problem) {
      showProblem(problem);
    }
    this.busy = false;
    this.#changed();
  }
}

/**
 * Quarter notes in the beat that a musician counts: a dotted one in 6/8.
 * @param {string | undefined} metre
 */
export function quartersInBeat(metre) {
  return /^(3|6|9|12|15)\/8/.test(metre ?? "") ? 1.5 : 1;
}
