import { NO_CHORD } from "../web/chords.js";

/** @import { Held } from "../web/chords.js" */
/** @typedef {{time: number, strength: number}} Stroke */

const KEPT = 512;
const LONGEST_BEAT_SECONDS = 2.5;
/** So many strokes in so many seconds are a guitar, and no knock. */
const FEWEST_STROKES = 3;
const PLAYING_SECONDS = 2.5;

/** What a page knows of the guitar, in constant memory. */
export class LiveGuitar {
  /** @type {Stroke[]} */
  strokes = [];
  /** @type {Held[]} the last has no end */
  chords = [];
  /** @type {{time: number, number: number, bpm: number}[]} */
  beats = [];
  /** Its fret is -1 while the chords do not tell it. */
  capo = { fret: -1, position: "" };

  /**
   * Passes over the events that are not the guitar's.
   * @param {string} kind
   * @param {any[]} values
   */
  apply(kind, values) {
    const [time] = values;
    if (kind === "stroke") {
      this.strokes = [...this.strokes.slice(1 - KEPT), { time, strength: values[1] }];
    } else if (kind === "beat") {
      this.beats = [...this.beats.slice(1 - KEPT), { time, number: values[1], bpm: values[2] }];
    } else if (kind === "capo") {
      this.capo = { fret: values[0], position: values[1] };
    } else if (kind === "chord" || kind === "end") {
      this.#change(time, kind === "end" ? NO_CHORD : values[1]);
    }
  }

  /** @param {number} time */
  chordAt(time) {
    return this.chords.findLast(({ start }) => start <= time)?.chord ?? NO_CHORD;
  }

  /** @param {number} now */
  beatAt(now) {
    const beat = this.beats.at(-1);
    return beat && now - beat.time < LONGEST_BEAT_SECONDS ? beat : undefined;
  }

  /** @param {number} now */
  plays(now) {
    const earlier = this.strokes.at(-FEWEST_STROKES)?.time ?? -Infinity;
    return this.chordAt(Infinity) !== NO_CHORD || now - earlier < PLAYING_SECONDS;
  }

  /**
   * @param {number} start
   * @param {string} chord
   */
  #change(start, chord) {
    const last = this.chords.at(-1);
    if (chord !== (last?.chord ?? NO_CHORD)) {
      Object.assign(last ?? {}, { end: start });
      this.chords = [...this.chords.slice(1 - KEPT), { start, end: Infinity, chord }];
    }
  }
}
