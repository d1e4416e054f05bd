import { withToken } from "../web/api.js";
import { showProblem } from "../web/dom.js";
import { t } from "../web/language.js";
import { Synth } from "./synth.js";

/** @import { Note } from "./notes.js" */
/** @import { Session } from "./session.js" */
/** @import { Span } from "./spans.js" */

const TICK_MILLIS = 15;
const SCHEDULE_AHEAD_SECONDS = 0.15;
const AUDITION_SECONDS = 0.25;

/** Keeps time as an audio element does, for a take that has no audio. */
class Stopwatch {
  muted = false;
  seeking = false;
  ended = false;
  playbackRate = 1;
  #set = { seconds: 0, atMillis: 0 };

  get currentTime() {
    const { seconds, atMillis } = this.#set;
    return seconds + ((performance.now() - atMillis) / 1000) * this.playbackRate;
  }

  set currentTime(seconds) {
    this.#set = { seconds, atMillis: performance.now() };
  }

  async play() {}

  pause() {}
}

/** Plays the audio, the notes or both. Slowing down keeps the pitch. */
export class Player {
  loops = false;
  /** @type {Span[]} played one after another; empty when stopped */
  #spans = [];
  #spanIndex = 0;
  /** @type {{spans: Span[], index: number, at: number, began: number, selection: string} | null} */
  #paused = null;
  #playsNotes = true;
  #scheduledUntil = 0;
  #timer = 0;
  #synth = new Synth();
  #session;
  #moved;

  /**
   * @param {Session} session
   * @param {boolean} hasAudio
   * @param {() => void} moved
   */
  constructor(session, hasAudio, moved) {
    this.#session = session;
    this.#moved = moved;
    this.clock = hasAudio ? new Audio(withToken("api/audio")) : new Stopwatch();
  }

  get playing() {
    return this.#spans.length > 0;
  }

  /** Until the user moves the cursor or selects something else. */
  get paused() {
    const { cursor, span } = this.#session;
    const paused = this.#paused;
    return !this.playing && paused?.at === cursor && paused.selection === JSON.stringify(span);
  }

  get position() {
    return this.playing ? this.clock.currentTime : this.#session.cursor;
  }

  /** @param {string} what "audio", "notes" or "both" */
  hear(what) {
    this.clock.muted = what === "notes";
    this.#playsNotes = what !== "audio";
    this.#reschedule();
  }

  /** @param {number} speed */
  setSpeed(speed) {
    const { position } = this;
    this.clock.playbackRate = speed;
    this.#seek(position);
  }

  /** Plays the range, or from the cursor on. When looping, it plays the selected notes too. */
  toggle() {
    const { range, span, cursor, duration } = this.#session;
    if (this.playing) {
      this.#pause();
    } else if (this.#paused && this.paused) {
      this.#playFrom(this.#paused.spans, this.#paused.index, cursor);
    } else {
      const from = cursor < duration - 0.05 ? cursor : 0;
      this.play([(this.loops ? span : range) ?? { from, until: duration }]);
    }
  }

  /** @param {Span[]} spans */
  play(spans) {
    this.#paused = null;
    this.#playFrom(spans, 0, spans[0].from);
  }

  /**
   * @param {Span[]} spans
   * @param {number} index
   * @param {number} time
   */
  #playFrom(spans, index, time) {
    this.#halt();
    this.#spans = spans;
    this.#spanIndex = index;
    this.#timer = setInterval(() => this.#tick(), TICK_MILLIS);
    this.#start(time);
  }

  #pause() {
    const session = this.#session;
    this.#paused = {
      spans: this.#spans,
      index: this.#spanIndex,
      at: this.position,
      began: this.#paused?.began ?? session.cursor,
      selection: JSON.stringify(session.span),
    };
    session.cursor = this.#paused.at;
    this.#halt();
  }

  /** The cursor goes back to where it was before playing. */
  stop() {
    if (this.#paused && (this.playing || this.paused)) {
      this.#session.cursor = this.#paused.began;
    }
    this.#paused = null;
    this.#halt();
  }

  #halt() {
    clearInterval(this.#timer);
    this.clock.pause();
    this.#synth.silence();
    this.#spans = [];
    this.#moved();
  }

  /** @param {Note | undefined} note */
  audition(note) {
    if (note && !this.playing && this.#playsNotes) {
      this.#synth.silence();
      this.#synth.play(note.key + this.#session.sheet.tuningCents / 100, 0, AUDITION_SECONDS);
    }
  }

  /** @param {number} time */
  #start(time) {
    this.#seek(time);
    this.clock.play().catch((problem) => {
      // Stopping before the sound has begun aborts it, which is no fault.
      if (problem.name !== "AbortError") {
        this.stop();
        showProblem(t("The audio cannot be played: {reason}", { reason: problem.message }));
      }
    });
  }

  /** @param {number} time */
  #seek(time) {
    this.clock.currentTime = time;
    this.#reschedule();
  }

  #reschedule() {
    this.#synth.silence();
    this.#scheduledUntil = -1;
  }

  #tick() {
    const { until } = this.#spans[this.#spanIndex];
    if (this.clock.seeking) {
      return;
    }
    if (this.position < until && !this.clock.ended) {
      this.#scheduleNotes(until);
    } else if (this.loops || this.#spanIndex + 1 < this.#spans.length) {
      this.#spanIndex = (this.#spanIndex + 1) % this.#spans.length;
      this.#start(this.#spans[this.#spanIndex].from);
    } else {
      this.stop();
    }
    this.#moved();
  }

  /** @param {number} until */
  #scheduleNotes(until) {
    const now = this.position;
    const speed = this.clock.playbackRate;
    const horizon = Math.min(until, now + SCHEDULE_AHEAD_SECONDS * speed);
    const { notes, tuningCents } = this.#session.sheet;
    for (const { onset, offset, key, velocity } of this.#playsNotes ? notes : []) {
      if (onset >= this.#scheduledUntil && onset < horizon && offset > now + 0.005) {
        const start = Math.max(now, onset);
        const length = (Math.min(offset, until) - start) / speed;
        this.#synth.play(key + tuningCents / 100, (start - now) / speed, length, velocity);
      }
    }
    this.#scheduledUntil = Math.max(this.#scheduledUntil, horizon);
  }
}
