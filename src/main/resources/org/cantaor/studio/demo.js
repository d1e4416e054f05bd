import { withToken } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { setIcon } from "../web/icon.js";
import { t } from "../web/language.js";
import { on, toast } from "./messages.js";
import { server } from "./server.js";

/** @import { LivePerformance } from "../stage/performance.js" */
/** @import { LiveSynth } from "./live-synth.js" */

const IN_STEP_SECONDS = 0.12;
/** After a seek the browser needs a moment before its clock means anything. */
const SEEK_MILLIS = 1500;

/** The server listens to the demo, and this plays the same sound in step with it. */
export class Demo {
  audio = new Audio();
  #asked = false;
  #synthWasOn = false;
  #soughtMillis = -Infinity;
  /** @type {LivePerformance | undefined} */
  #shown;
  #synth;

  /** @param {LiveSynth} synth */
  constructor(synth) {
    this.#synth = synth;
    on("try-demo", "click", () => this.#start());
    on("demo", "click", () =>
      this.#running ? server.command("/api/demo", { on: false }) : this.#start(),
    );
    server.watch(({ live }) => {
      const button = byId("demo", HTMLButtonElement);
      setIcon(button, this.#running ? "square" : "play");
      setText("demo-word", t(this.#running ? "studio.stop-the-demo" : "studio.try-the-demo"));
      button.disabled = live?.recordedSeconds !== undefined;
      if (this.#asked && !this.#running) {
        this.#asked = false;
        this.audio.pause();
        // The microphone is back, and would hear a synth that nobody asked for.
        synth.on = synth.on && this.#synthWasOn;
      }
    });
  }

  get #running() {
    return server.state?.live?.input.state === "DEMO";
  }

  /**
   * Gives what the roll is to show: a demo that is over stays until someone sings or records.
   * @param {LivePerformance} present
   * @param {number} elapsed seconds since the last frame
   */
  follow(present, elapsed) {
    this.#keepInStep(present);
    if (this.#running || present === this.#shown) {
      this.#shown = present.liveNotes.length > 0 ? present : this.#shown;
      return present;
    }
    if (present.liveNotes.length > 0 || server.state?.live?.recordedSeconds !== undefined) {
      this.#shown = undefined;
    } else if (this.#shown) {
      this.#shown.ended = true;
      this.#shown.tick(elapsed);
    }
    return this.#shown ?? present;
  }

  /** @param {LivePerformance} present */
  #keepInStep({ heard, ended }) {
    const { audio } = this;
    const astray = audio.paused || Math.abs(audio.currentTime - heard) > IN_STEP_SECONDS;
    const due = performance.now() - this.#soughtMillis > SEEK_MILLIS;
    if (this.#asked && !ended && heard > 0 && heard < audio.duration && astray && due) {
      this.#soughtMillis = performance.now();
      audio.currentTime = heard;
      audio.play().catch(() => {}); // It is refused if the demo was stopped meanwhile.
    }
  }

  async #start() {
    this.audio.src ||= withToken("/api/demo.wav");
    this.audio.volume = 0.7;
    // A phone allows only the sound that has been started within the tap itself.
    this.audio.play().catch(() => {});
    this.audio.pause();
    this.#synth.prepare();
    await server.command("/api/demo", { on: true });
    this.#synthWasOn = this.#synth.on;
    this.#synth.on = true;
    this.#asked = true;
    toast(t("studio.demo-help"));
  }
}
