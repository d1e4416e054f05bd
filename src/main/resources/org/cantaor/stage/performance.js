import { clamp, frameAt, mix } from "../web/numbers.js";
import { Contour } from "./contour.js";
import { LiveGuitar } from "./guitar.js";

/** @import { Bar } from "../web/viewport.js" */
/** @typedef {Bar & {velocity: number}} LiveNote its offset is Infinity while it sounds */
/** @typedef {LiveNote & {settledAt: number, was?: LiveNote}} FinalNote */
/**
 * @typedef {{pattern: number, occurrence: number, start: number, end: number,
 *   earlierStart: number}} Repeat
 */
/**
 * @typedef {{sensitivity: number, lookaheadMillis: number, fixedDelayMillis: number, scale: number,
 *   scaleName: string, key: string, ports: string[], portProblem: string, stalled: boolean,
 *   muted: boolean, delayMillis: number, dropouts: number}} Status as ControlRoutes.java writes it
 */

const KEPT_NOTES = 4096;
const KEPT_LIVE_NOTES = 256;
const KEPT_REPEATS = 32;
const MEASURED_NOTES = 25;
const LONGEST_SETTLING_SECONDS = 2.1;
/** Under a fixed delay a live note has its sung onset, which the final note may move. */
const ONSET_SLACK_SECONDS = 0.04;
const CLOCK_SLACK_SECONDS = 0.03;

/** What a page knows of the performance, in constant memory. StageFeed.java writes the events. */
export class LivePerformance {
  contour = new Contour();
  guitar = new LiveGuitar();
  /** @type {LiveNote[]} */
  liveNotes = [];
  /** @type {FinalNote[]} */
  notes = [];
  /** @type {Repeat[]} */
  repeats = [];
  /** @type {Status | null} null while nothing is listening */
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
    this.guitar.apply(kind, values);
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
        keep(this.liveNotes, note, KEPT_LIVE_NOTES);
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
      case "idle":
        this.status = null;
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
    const last = this.liveNotes.at(-1);
    return last?.offset === Infinity ? last : undefined;
  }

  /** The live notes that no final note has replaced, and that one still may. */
  get unsettled() {
    const settledUntil = this.notes.at(-1)?.offset ?? 0;
    return this.liveNotes.filter(
      ({ onset, offset }) =>
        !this.ended &&
        (onset + offset) / 2 > settledUntil &&
        offset > this.heard - LONGEST_SETTLING_SECONDS,
    );
  }

  /** The recent median from a sung onset to its note-on, or nothing before the first note. */
  get waitSeconds() {
    if (this.status?.fixedDelayMillis) {
      return this.status.fixedDelayMillis / 1000;
    }
    const waits = this.notes.slice(-MEASURED_NOTES).flatMap((note) => {
      const sent = this.#sentDuring(note).find(({ key }) => key === note.key);
      return sent ? [sent.onset - note.onset] : [];
    });
    return waits.sort((a, b) => a - b).at(waits.length >> 1);
  }

  /** @param {Bar} note */
  #sentDuring(note) {
    const earliest = note.onset - (this.status?.fixedDelayMillis ? ONSET_SLACK_SECONDS : 0);
    return this.liveNotes.filter(({ onset }) => onset >= earliest && onset < note.offset);
  }

  /** @param {number} time */
  #release(time) {
    const { sounding } = this;
    if (sounding) {
      sounding.offset = time;
    }
  }

  /** @param {LiveNote} note */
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
