import { askJson, pause } from "../web/api.js";

/** @import { Note, Sheet } from "./notes.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{number: number, seconds: number, free: boolean}} BarLine */
/** @typedef {{seconds: number, key?: string, bpm?: number, metre?: string}} Section a song */
/** @typedef {{firstNote: number, start: number, end: number, verse: number, name: string}} Line */
/**
 * @typedef {object} Lyric what is sung on a note
 * @property {number} note
 * @property {string} text
 * @property {number} from where it stands in the whole text
 * @property {number} until
 * @property {boolean} endsWord
 * @property {boolean} beginsLine
 */
/**
 * @typedef {object} Reading how the server has written some notes
 * @property {readonly Note[]} notes
 * @property {BarLine[]} barLines
 * @property {number[]} beats
 * @property {Section[]} sections
 * @property {{start: number, end: number}[]} falsetas
 * @property {Line[]} lines
 * @property {string} text the words
 * @property {Lyric[]} lyrics
 * @property {string} [problem] why there is none
 * @property {number} [capo]
 * @property {string} [musicXml]
 */

const RETRY_MILLIS = 2000;
/** @type {Reading} */
const UNREAD = {
  notes: [],
  barLines: [],
  beats: [],
  sections: [],
  falsetas: [],
  lines: [],
  text: "",
  lyrics: [],
};
/** Choices that leave the MIDI file's timing as it is. */
const OF_THE_PAGE = ["capo", "lyrics", "written", "names", "arrows"];

/** Key, tempo and bars. The server finds them again after each edit, one request at a time. */
export class Score {
  reading = UNREAD;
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

  /** Whether the reading is of the notes and the words as they now are. */
  get current() {
    const { notes, text } = this.reading;
    return !this.busy && notes === this.#session.sheet.notes && text === (this.chosen.lyrics ?? "");
  }

  /** As ScoreChoices.java decides it: "plain", "bars" or "grid". */
  get midiTiming() {
    const { midi, ...said } = this.#session.sheet.score;
    const { tempo = "", quantize } = this.#given;
    const inBars =
      Object.keys(said).some((name) => !OF_THE_PAGE.includes(name)) || /^(auto|~)/.test(tempo);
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
        ([name, value]) => !["auto", ""].includes(value) || name in this.#given,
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
      const text = this.chosen.lyrics ?? "";
      const answer = await askJson("api/score", { notes, score, guitar, written });
      this.reading = { ...answer, notes, text };
      this.lastBpm = this.sectionAt(this.#session.cursor).bpm ?? this.lastBpm;
    } catch (problem) {
      // The last reading is of other notes, and must not pass for this one.
      this.reading = { ...UNREAD, problem: /** @type {Error} */ (problem).message };
      this.#changed();
      await pause(RETRY_MILLIS);
      this.#asked = null;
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
