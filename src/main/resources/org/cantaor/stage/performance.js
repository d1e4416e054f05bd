import { clamp, frameAt, mix } from "../web/numbers.js";
import { Contour } from "./contour.js";

/** @import { Bar } from "../web/viewport.js" */
/** @typedef {Bar & {velocity: number}} WireNote its offset is Infinity while it sounds */
/** @typedef {WireNote & {settledAt: number, was?: WireNote}} TakeNote */
/**
 * @typedef {{pattern: number, occurrence: number, start: number, end: number,
 *   earlierStart: number}} Repeat
 */
/**
 * @typedef {{sensitivity: number, lookaheadMillis: number, scale: number, muted: boolean,
 *   delayMillis: number, dropouts: number}} Status
 */

const KEPT_NOTES = 4096;
const KEPT_WIRE_NOTES = 256;
const KEPT_REPEATS = 32;
const MEASURED_NOTES = 25;
const LONGEST_SETTLING_SECONDS = 2.1;
const CLOCK_SLACK_SECONDS = 0.03;

/** What a page knows of the performance, in constant memory. StageFeed.java writes the events. */
export class LivePerformance {
  contour = new Contour();
  /** @type {WireNote[]} */
  wire = [];
  /** @type {TakeNote[]} */
  notes = [];
  /** @type {Repeat[]} */
  repeats = [];
  /** @type {Status | null} */
  status = null;
  tuningCents = 0;
  ended = false;
  /** The time of the newest event. */
  heard = 0;
  /** The same, but moving evenly from one frame of the screen to the next. */
  now = 0;

  /** @param {[string, ...any[]]} event */
  apply([kind, ...values]) {
    const [time] = values;
    switch (kind) {
      case "voice":
        this.heard = time;
        this.tuningCents = values[4];
        this.contour.add(frameAt(time), values[1], values[2], values[3]);
        break;
      case "curve":
        this.contour.settle(frameAt(time), values[1]);
        break;
      case "on": {
        this.#release(time);
        const note = { onset: time, offset: Infinity, key: values[1], velocity: values[2] };
        keep(this.wire, note, KEPT_WIRE_NOTES);
        break;
      }
      case "off":
        this.#release(time);
        break;
      case "note":
        this.#settle({ onset: time, offset: values[1], key: values[2], velocity: values[3] });
        break;
      case "relabel":
        this.notes.filter((note) => note.onset === time).forEach((note) => (note.key = values[1]));
        break;
      case "repeat":
        keep(this.repeats, values[0], KEPT_REPEATS);
        break;
      case "status":
        this.status = values[0];
        break;
      case "end":
        this.#release(time);
        this.heard = time;
        this.tuningCents = values[1];
        this.ended = true;
    }
  }

  /** @param {number} elapsed seconds since the screen's last frame */
  tick(elapsed) {
    const ahead = this.now + elapsed;
    if (this.ended) {
      this.now = Math.max(ahead, this.heard);
    } else if (Math.abs(this.heard - ahead) > 0.5) {
      this.now = this.heard;
    } else {
      const drawn = mix(ahead, this.heard, clamp(4 * elapsed, 0, 1));
      this.now = Math.min(drawn, this.heard + CLOCK_SLACK_SECONDS);
    }
  }

  get sounding() {
    const last = this.wire.at(-1);
    return last?.offset === Infinity ? last : undefined;
  }

  /** The wire's notes that the take has neither replaced nor had time to drop. */
  get unsettled() {
    const settledUntil = this.notes.at(-1)?.offset ?? 0;
    return this.wire.filter(
      ({ onset, offset }) =>
        !this.ended &&
        (onset + offset) / 2 > settledUntil &&
        offset > this.heard - LONGEST_SETTLING_SECONDS,
    );
  }

  /** The recent median from a sung onset to its note-on, or nothing before the first note. */
  get waitSeconds() {
    const waits = this.notes.slice(-MEASURED_NOTES).flatMap((note) => {
      const sent = this.#sentDuring(note).find(({ key }) => key === note.key);
      return sent ? [sent.onset - note.onset] : [];
    });
    return waits.sort((a, b) => a - b).at(waits.length >> 1);
  }

  /** @param {Bar} note */
  #sentDuring(note) {
    return this.wire.filter(({ onset }) => onset >= note.onset && onset < note.offset);
  }

  /** @param {number} time */
  #release(time) {
    const { sounding } = this;
    if (sounding) {
      sounding.offset = time;
    }
  }

  /** @param {WireNote} note */
  #settle(note) {
    if (note.onset <= (this.notes.at(-1)?.onset ?? -1)) {
      return; // Catching up sends recent notes twice.
    }
    const [was] = this.#sentDuring(note);
    keep(this.notes, { ...note, settledAt: this.heard, was }, KEPT_NOTES);
  }
}

/**
 * @template T
 * @param {T[]} list
 * @param {T} item
 * @param {number} most
 */
function keep(list, item, most) {
  if (list.push(item) > most) {
    list.shift();
  }
}
