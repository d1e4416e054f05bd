import { t } from "./language.js";
import { wakeSound } from "./sound.js";
import { PLAIN, Synth } from "./synth.js";

/** @typedef {{from: number, until: number}} Span */
/** @typedef {{onset: number, offset: number, key: number, velocity?: number}} PlayedNote */

const TICK_MILLIS = 15;
const SCHEDULE_AHEAD_SECONDS = 0.15;
/** Timers in a hidden tab may come only once a second. */
const HIDDEN_AHEAD_SECONDS = 1.5;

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
  playsNotes = true;
  /** @type {Span[]} played one after another; empty when stopped */
  spans = [];
  spanIndex = 0;
  #scheduledUntil = 0;
  #timer = 0;
  /** @type {Synth | undefined} */
  #synth;
  #sheet;
  #moved;
  #failed;

  /**
   * @param {string | null} audio its address, if there is any
   * @param {() => {notes: readonly PlayedNote[], tuningCents: number}} sheet
   * @param {() => void} moved called as it plays, and when it stops
   * @param {(problem: string) => void} failed
   */
  constructor(audio, sheet, moved, failed) {
    this.#sheet = sheet;
    this.#moved = moved;
    this.#failed = failed;
    this.clock = audio ? new Audio(audio) : new Stopwatch();
  }

  /** Made at its first use, so that a page that stays silent leaves the sound card alone. */
  get synth() {
    return (this.#synth ??= new Synth(PLAIN, false));
  }

  get playing() {
    return this.spans.length > 0;
  }

  /** @param {string} what "audio", "notes" or "both" */
  hear(what) {
    this.clock.muted = what === "notes";
    this.playsNotes = what !== "audio";
    this.#reschedule();
  }

  /** @param {number} speed */
  setSpeed(speed) {
    const { currentTime } = this.clock;
    this.clock.playbackRate = speed;
    this.#seek(currentTime);
  }

  /**
   * @param {Span[]} spans
   * @param {number} index
   * @param {number} time
   */
  playFrom(spans, index, time) {
    wakeSound(); // The notes are played from a timer, which may not.
    clearInterval(this.#timer);
    this.spans = spans;
    this.spanIndex = index;
    this.#timer = setInterval(() => this.#tick(), TICK_MILLIS);
    this.#start(time);
    this.#moved();
  }

  stop() {
    clearInterval(this.#timer);
    this.clock.pause();
    this.#synth?.silence();
    this.spans = [];
    this.#moved();
  }

  /** Lets go of its file. */
  close() {
    this.#synth?.output.disconnect();
    if (this.clock instanceof HTMLAudioElement) {
      this.clock.removeAttribute("src");
      this.clock.load();
    }
  }

  /** @param {number} time */
  #start(time) {
    this.#seek(time);
    this.clock.play().catch((problem) => {
      // Stopping before the sound has begun aborts it, which is no fault.
      if (problem.name !== "AbortError") {
        this.stop();
        this.#failed(t("web.cannot-play", { reason: problem.message }));
      }
    });
  }

  /** @param {number} time */
  #seek(time) {
    this.clock.currentTime = time;
    this.#reschedule();
  }

  #reschedule() {
    this.#synth?.silence();
    this.#scheduledUntil = -1;
  }

  #tick() {
    const { until } = this.spans[this.spanIndex];
    if (this.clock.seeking) {
      return;
    }
    if (this.clock.currentTime < until && !this.clock.ended) {
      this.#scheduleNotes(until);
    } else if (this.loops || this.spanIndex + 1 < this.spans.length) {
      this.spanIndex = (this.spanIndex + 1) % this.spans.length;
      this.#start(this.spans[this.spanIndex].from);
    } else {
      this.stop();
    }
    this.#moved();
  }

  /** @param {number} until */
  #scheduleNotes(until) {
    const now = this.clock.currentTime;
    const speed = this.clock.playbackRate;
    const ahead = document.hidden ? HIDDEN_AHEAD_SECONDS : SCHEDULE_AHEAD_SECONDS;
    const horizon = Math.min(until, now + ahead * speed);
    const { notes, tuningCents } = this.#sheet();
    for (const { onset, offset, key, velocity } of this.playsNotes ? notes : []) {
      if (onset >= this.#scheduledUntil && onset < horizon && offset > now + 0.005) {
        const start = Math.max(now, onset);
        const length = (Math.min(offset, until) - start) / speed;
        this.synth.play(key + tuningCents / 100, (start - now) / speed, length, velocity);
      }
    }
    this.#scheduledUntil = Math.max(this.#scheduledUntil, horizon);
  }
}
