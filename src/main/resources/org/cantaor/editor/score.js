import { askJson, pause } from "../web/api.js";
import { forSong, ofSong, partsOfName, songStartAt, songStarts } from "./songs.js";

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
 * @property {number[]} breaks where songs seem to begin
 * @property {boolean} missesCompas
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
  breaks: [],
  missesCompas: false,
  lines: [],
  text: "",
  lyrics: [],
};
/** Choices that leave the MIDI file's timing as it is. */
const OF_THE_PAGE = ["capo", "lyrics", "written", "names", "arrows", "repeats", "title"];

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
  #position;

  /**
   * @param {Session} session
   * @param {Record<string, string>} given by the take or the command line
   * @param {() => void} changed
   * @param {() => number} position of the playhead, or else of the selection or the cursor
   */
  constructor(session, given, changed, position) {
    this.#position = position;
    this.#session = session;
    this.#given = given;
    this.#changed = changed;
  }

  get here() {
    return this.#position();
  }

  get songStart() {
    return songStartAt(this.#session.sheet.score, this.here);
  }

  /** All that has been said, rather than found, of the page and of the song that is here. */
  get chosen() {
    return this.chosenAt(this.here);
  }

  /** @param {number} time */
  chosenAt(time) {
    const { score } = this.#session.sheet;
    return { ...this.#given, ...ofSong(score, songStartAt(score, time)) };
  }

  /**
   * With the bar lines and sections of one song alone.
   * @param {number} time
   * @returns {Reading}
   */
  songAt(time) {
    const starts = songStarts(this.#session.sheet.score);
    const from = songStartAt(this.#session.sheet.score, time);
    const until = starts.find((start) => start > time) ?? Infinity;
    const inIt = (/** @type {{seconds: number}} */ it) => it.seconds >= from && it.seconds < until;
    const { barLines, sections } = this.reading;
    return { ...this.reading, barLines: barLines.filter(inIt), sections: sections.filter(inIt) };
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
   * @param {number} time in the song that they are for
   */
  choose(choices, time = this.here) {
    const { score } = this.#session.sheet;
    this.replace({ ...score, ...forSong(choices, songStartAt(score, time)) });
  }

  /** @param {Record<string, string>} choices all of them, for every song */
  replace(choices) {
    const { sheet, selected, range } = this.#session;
    const score = Object.fromEntries(
      // A later song's title says that it is there, even if it is empty.
      Object.entries(choices).filter(
        ([name, value]) =>
          !["auto", ""].includes(value) ||
          partsOfName(name).plain in this.#given ||
          name.startsWith("title@"),
      ),
    );
    this.#session.commit({ sheet: { ...sheet, score }, selected }, range);
  }

  /**
   * @param {number} time
   * @returns {Section}
   */
  sectionAt(time) {
    const start = songStartAt(this.#session.sheet.score, time);
    const own = this.reading.sections.filter(({ seconds }) => seconds >= start);
    return own.findLast(({ seconds }) => seconds <= time) ?? own[0] ?? { seconds: 0 };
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
