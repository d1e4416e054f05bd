import { setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { withTaps } from "./beats.js";

/** @import { Tap } from "./beats.js" */
/** @import { Editor } from "./main.js" */

const LEAST_TAPS = 3;
/** A longer wait ends the tapping. */
const LONGEST_TAP_MILLIS = 2000;

/** Taps along with the recording are its beats, and others only a tempo. They are one edit. */
export class Tapping {
  /** @type {Tap[]} */
  #taps = [];
  #along = false;
  #timer = 0;
  #editor;
  #tempoTapped;

  /**
   * @param {Editor} editor
   * @param {(beatsAMinute: number) => void} tempoTapped
   */
  constructor(editor, tempoTapped) {
    this.#editor = editor;
    this.#tempoTapped = tempoTapped;
  }

  get goesOn() {
    return this.#taps.length > 0;
  }

  /** @param {boolean} first whether a bar begins with it */
  tap(first) {
    const { player } = this.#editor;
    const seconds = player.playing ? player.position : performance.now() / 1000;
    if (this.#along !== player.playing || seconds <= (this.#taps.at(-1)?.seconds ?? -1)) {
      this.#end();
    }
    this.#along = player.playing;
    this.#taps.push({ seconds, first });
    const n = Math.round(this.#beatsAMinute());
    setText("work", n ? t("editor.tapped-tempo", { n }) : t("editor.keep-tapping"));
    clearTimeout(this.#timer);
    const speed = player.playing ? player.clock.playbackRate : 1;
    this.#timer = setTimeout(() => this.#end(), LONGEST_TAP_MILLIS / speed);
  }

  /** It is 0 until there are enough taps. */
  #beatsAMinute() {
    const taps = this.#taps;
    const last = taps.length - 1;
    return taps.length < LEAST_TAPS ? 0 : (60 * last) / (taps[last].seconds - taps[0].seconds);
  }

  #end() {
    const { score } = this.#editor;
    const tempo = this.#beatsAMinute();
    if (tempo && this.#along) {
      const { seconds } = this.#taps[1];
      const beats = withTaps(score.chosenAt(seconds).beats, this.#taps);
      score.choose({ beats, tempo: "auto", "first-downbeat": "auto" }, seconds);
    } else if (tempo) {
      this.#tempoTapped(tempo);
    }
    this.#taps = [];
    setText("work", "");
  }
}
