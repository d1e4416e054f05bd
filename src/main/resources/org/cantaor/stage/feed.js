import { keepAwake } from "../web/awake.js";
import { language } from "../web/language.js";
import { LivePerformance } from "./performance.js";

/**
 * @typedef {{muted: boolean, blackout: boolean, recording: boolean, song: number, songName: string,
 *   look: string, colours: string}} Show as Commands.java writes it
 */

const RETRY_MILLIS = 1000;
const SILENT_LINE_MILLIS = 5000;
const RESTING_AFTER_MILLIS = 15000;
const RESTING_FRAME_MILLIS = 250;

/** Keeps a performance up to date from the server, and reconnects for as long as the page is open. */
export class Feed {
  performance = new LivePerformance();
  connected = false;
  /** @type {Show | undefined} it stays as it was while the server is away */
  show;
  /** @type {EventSource | null} */
  #source = null;
  #lastMessageMillis = 0;

  constructor() {
    // A browser allows six connections to a server, so hidden tabs give theirs back.
    document.addEventListener("visibilitychange", () => this.#reconnect());
    setInterval(() => {
      // A phone that changes network is never told that the line has died.
      if (!this.#source || performance.now() - this.#lastMessageMillis > SILENT_LINE_MILLIS) {
        this.#reconnect();
      }
    }, RETRY_MILLIS);
    keepAwake();
    this.#reconnect();
  }

  /**
   * Draws every frame of the screen, and seldom once the performance is long over.
   * @param {(performance: LivePerformance, elapsedSeconds: number) => void} draw
   */
  animate(draw) {
    let lastMillis = performance.now();
    let liveMillis = lastMillis;
    /** @param {number} millis */
    const frame = (millis) => {
      requestAnimationFrame(frame);
      liveMillis = this.connected ? millis : liveMillis;
      const resting = millis - liveMillis > RESTING_AFTER_MILLIS;
      if (!resting || millis - lastMillis > RESTING_FRAME_MILLIS) {
        const elapsed = Math.max(0, millis - lastMillis) / 1000;
        lastMillis = millis;
        this.performance.tick(elapsed);
        draw(this.performance, elapsed);
      }
    };
    requestAnimationFrame(frame);
  }

  #disconnect() {
    this.#source?.close();
    this.#source = null;
    this.connected = false;
  }

  #reconnect() {
    this.#disconnect();
    if (document.hidden) {
      return;
    }
    this.#lastMessageMillis = performance.now();
    this.#source = new EventSource(`/api/feed?language=${language}`);
    this.#source.onerror = () => this.#disconnect();
    this.#source.onmessage = (message) => {
      this.connected = true;
      this.#lastMessageMillis = performance.now();
      for (const event of JSON.parse(message.data)) {
        if (event[0] === "reset") {
          this.performance = new LivePerformance();
        } else if (event[0] === "show") {
          this.show = event[1];
        } else {
          this.performance.apply(event);
        }
      }
    };
  }
}
