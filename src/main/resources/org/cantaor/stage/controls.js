import { askJson } from "../web/api.js";
import { byId, onClick, onKey, setPressed, setText, showProblem } from "../web/dom.js";
import { chooseNamesWith } from "../web/names.js";
import { ScalePicker } from "../web/scale-picker.js";

/** @import { Status } from "./performance.js" */

const LEAST_LOOKAHEAD_MILLIS = 20;
const MOST_LOOKAHEAD_MILLIS = 2000;
/** A status that was on its way while the hand moved must not move the control back. */
const HANDS_ON_MILLIS = 600;

/** The performer's controls. They follow the engine, so several pages agree. */
export class Controls {
  #sensitivity = byId("sensitivity", HTMLInputElement);
  #lookahead = byId("lookahead", HTMLInputElement);
  #scales;
  #hasModes = false;
  #muted = false;
  #touchedMillis = -Infinity;
  /** @type {Partial<Status> & {panic?: boolean}} */
  #unsent = {};
  #sending = false;

  constructor() {
    chooseNamesWith(byId("names", HTMLSelectElement), () => this.#scales.renameTonics());
    this.#scales = new ScalePicker(
      byId("tonic", HTMLSelectElement),
      byId("mode", HTMLSelectElement),
      (scale) => this.#send({ scale }),
    );
    this.#scales.loadModes().then(() => (this.#hasModes = true), showProblem);
    this.#sensitivity.addEventListener("input", () => {
      this.#send({ sensitivity: this.#sensitivity.valueAsNumber });
    });
    this.#lookahead.addEventListener("input", () => {
      this.#send({ lookaheadMillis: lookaheadAt(this.#lookahead.valueAsNumber) });
    });
    const toggleMute = () => this.#send({ muted: !this.#muted });
    const panic = () => this.#send({ panic: true });
    onClick("mute", toggleMute);
    onClick("panic", panic);
    onKey("m", toggleMute);
    onKey("p", panic);
  }

  /** @param {Status | null} status null when there is no performance to control */
  show(status) {
    byId("controls", HTMLFieldSetElement).disabled = !status;
    if (status && !this.#sending && performance.now() - this.#touchedMillis > HANDS_ON_MILLIS) {
      this.#sensitivity.valueAsNumber = status.sensitivity;
      this.#lookahead.valueAsNumber = positionOf(status.lookaheadMillis);
      if (this.#hasModes) {
        this.#scales.scale = status.scale;
      }
      this.#label(status);
    }
  }

  /** @param {Status} status */
  #label({ sensitivity, lookaheadMillis, muted }) {
    setText("sensitivity-value", sensitivity.toFixed(2));
    setText("lookahead-value", `${lookaheadMillis} ms`);
    this.#lookahead.ariaValueText = `${lookaheadMillis} ms`;
    setText("mute", muted ? "Muted" : "Mute");
    setPressed("mute", muted);
    this.#muted = muted;
  }

  /**
   * One request at a time, so that a slider's last value is the one that stays.
   * @param {Partial<Status> & {panic?: boolean}} change
   */
  async #send(change) {
    Object.assign(this.#unsent, change);
    if (this.#sending) {
      return;
    }
    this.#sending = true;
    while (Object.keys(this.#unsent).length > 0) {
      const body = this.#unsent;
      this.#unsent = {};
      try {
        this.#label(await askJson("/api/controls", body));
        showProblem("");
      } catch (problem) {
        showProblem(problem);
      }
    }
    this.#touchedMillis = performance.now();
    this.#sending = false;
  }
}

/**
 * The slider is logarithmic, because the short waits are the ones that matter.
 * @param {number} position from 0 to 1
 */
function lookaheadAt(position) {
  const millis =
    LEAST_LOOKAHEAD_MILLIS * (MOST_LOOKAHEAD_MILLIS / LEAST_LOOKAHEAD_MILLIS) ** position;
  return Number(millis.toPrecision(2));
}

/** @param {number} millis */
function positionOf(millis) {
  const widest = Math.log(MOST_LOOKAHEAD_MILLIS / LEAST_LOOKAHEAD_MILLIS);
  return Math.log(millis / LEAST_LOOKAHEAD_MILLIS) / widest;
}
