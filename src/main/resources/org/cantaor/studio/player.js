import { t } from "../web/language.js";
import { Synth } from "./synth.js";
import { loadMelody, takeUrl } from "./take.js";

/** @import { Take } from "./server.js" */
/** @import { Melody } from "./take.js" */

const TICK_MILLIS = 100;
/** Timers in a hidden tab may come only once a second. */
const AHEAD_SECONDS = 1.5;
const VELOCITY = 90;

/** Plays one take at a time: its sound, or its notes if it was kept without sound. */
class Player {
  audio = new Audio();
  /** @type {Take | undefined} */
  #take;
  /** @type {{synth: Synth, from: number, waiting: Melody} | undefined} */
  #notes;
  /** @type {(() => void)[]} */
  #watchers = [];
  #timer = 0;

  /** @param {() => void} watcher called as it plays, and when it stops */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /** @param {Take} take */
  isPlaying(take) {
    return this.#take?.id === take.id;
  }

  get seconds() {
    const notes = this.#notes;
    return notes ? notes.from + notes.synth.context.currentTime : this.audio.currentTime;
  }

  /** @param {Take} take */
  async toggle(take) {
    if (this.isPlaying(take)) {
      this.stop();
    } else {
      const paused = this.audio.src === takeUrl(take, "take.wav") && !this.audio.ended;
      await this.play(take, paused ? this.audio.currentTime : 0);
    }
  }

  /**
   * @param {Take} take
   * @param {number} from seconds
   */
  async play(take, from) {
    this.stop();
    this.#take = take;
    this.#watchers.forEach((watcher) => watcher());
    try {
      await (take.hasAudio ? this.#playSound(take, from) : this.#playNotes(take, from));
    } catch (problem) {
      if (
        this.#take === take &&
        !(problem instanceof DOMException && problem.name === "AbortError")
      ) {
        this.stop();
        throw problem instanceof DOMException
          ? new Error(t("This browser cannot play the take. Open it in the editor."))
          : problem;
      }
    }
    if (this.#take === take) {
      clearInterval(this.#timer);
      this.#timer = setInterval(() => this.#tick(take), TICK_MILLIS);
    }
  }

  stop() {
    clearInterval(this.#timer);
    this.audio.pause();
    this.#notes?.synth.context.close();
    this.#notes = undefined;
    this.#take = undefined;
    this.#watchers.forEach((watcher) => watcher());
  }

  /** Lets go of the take's file, which some systems cannot move while it is being read. */
  release() {
    this.stop();
    this.audio.removeAttribute("src");
    this.audio.load();
  }

  /**
   * @param {Take} take
   * @param {number} from
   */
  #playSound(take, from) {
    const url = takeUrl(take, "take.wav");
    if (this.audio.src !== url) {
      this.audio.src = url;
    }
    this.audio.currentTime = from;
    return this.audio.play();
  }

  /**
   * @param {Take} take
   * @param {number} from
   */
  async #playNotes(take, from) {
    const waiting = (await loadMelody(take)).filter(([onset]) => onset >= from);
    if (this.#take === take && !this.#notes) {
      this.#notes = { synth: new Synth(), from, waiting };
      this.#notes.synth.volume = 0.7;
    }
  }

  /** @param {Take} take */
  #tick(take) {
    const notes = this.#notes;
    while (notes?.waiting.length && notes.waiting[0][0] < this.seconds + AHEAD_SECONDS) {
      const [[onset, offset, key]] = notes.waiting.splice(0, 1);
      notes.synth.start(key, VELOCITY, onset - notes.from);
      notes.synth.stop(offset - notes.from);
    }
    if (notes ? this.seconds > take.seconds : this.audio.ended) {
      this.stop();
    }
    this.#watchers.forEach((watcher) => watcher());
  }
}

export const player = new Player();
