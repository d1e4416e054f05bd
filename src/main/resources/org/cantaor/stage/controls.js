import { askJson } from "../web/api.js";
import { byId, onClick, onKey, setPressed, setText, showProblem } from "../web/dom.js";
import { t } from "../web/language.js";
import { chooseNamesWith } from "../web/names.js";
import { decimal } from "../web/readouts.js";
import { ALL_KEYS } from "../web/roll.js";
import { ScalePicker } from "../web/scale-picker.js";
import { tonalityName } from "../web/spelling.js";
import { give, ShowControls } from "./show-controls.js";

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
  #heardKey = "";
  #scaleName = "";
  #touchedMillis = -Infinity;
  /** @type {Partial<Status> & {panic?: boolean}} */
  #unsent = {};
  #sending = false;
  #onlyWatches = false;
  #show = new ShowControls(showProblem);

  constructor() {
    askJson("/api/access").then(({ mayChange }) => (this.#onlyWatches = !mayChange), showProblem);
    chooseNamesWith(byId("names", HTMLSelectElement), () => this.#scales.renameTonics());
    this.#scales = new ScalePicker(
      byId("tonic", HTMLSelectElement),
      byId("mode", HTMLSelectElement),
      (scale, scaleName) => this.#send({ scale, scaleName }),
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
    onClick("use-key", () => this.#toggleKey());
    onKey("k", () => this.#toggleKey());
    onClick("mute", toggleMute);
    onClick("panic", panic);
    onKey("m", toggleMute);
    onKey("p", panic);
    const command = (/** @type {string} */ name) => () =>
      this.#onlyWatches || give(name).catch(showProblem);
    onClick("next-song", command("next-song"));
    onKey("n", command("next-song"));
    onKey("b", command("blackout"));
    onKey("t", command("tap"));
  }

  /** @param {import("./feed.js").Show | undefined} show */
  follow(show) {
    const opener = byId("open-show", HTMLElement);
    opener.hidden = !show || this.#onlyWatches;
    if (show) {
      this.#show.show(show);
      setText("song", show.songName || (show.song ? t("stage.song-number", { n: show.song }) : ""));
      setText("open-show", t(show.blackout ? "stage.blackout" : "stage.show"));
      opener.classList.toggle("alarm", show.blackout);
    }
  }

  /**
   * @param {Status | null} status null when there is no performance to control
   * @param {string} heardKey such as "E phrygian", or "" while it is not known
   */
  show(status, heardKey) {
    this.#heardKey = heardKey;
    byId("controls", HTMLFieldSetElement).disabled = !status;
    byId("controls", HTMLElement).hidden = this.#onlyWatches;
    byId("key", HTMLElement).hidden = heardKey === "";
    byId("use-key", HTMLElement).hidden = !status || this.#onlyWatches;
    setText("key-name", tonalityName(heardKey));
    if (status && !this.#sending && performance.now() - this.#touchedMillis > HANDS_ON_MILLIS) {
      this.#sensitivity.valueAsNumber = status.sensitivity;
      this.#lookahead.valueAsNumber = positionOf(status.lookaheadMillis);
      if (this.#hasModes) {
        this.#scales.show(status.scale, status.scaleName);
      }
      this.#label(status);
    }
  }

  /** The key that is heard becomes the scale. If it is the scale already, any note may be sent. */
  #toggleKey() {
    if (this.#heardKey) {
      const frees = this.#heardKey === this.#scaleName;
      this.#send({ scale: ALL_KEYS, scaleName: frees ? "" : this.#heardKey });
    }
  }

  /** @param {Status} status */
  #label({ sensitivity, lookaheadMillis, fixedDelayMillis, muted, scaleName }) {
    setText("sensitivity-value", decimal(sensitivity, 2));
    const wait = fixedDelayMillis ? t("stage.fixed-delay") : `${lookaheadMillis} ms`;
    setText("lookahead-value", wait);
    this.#lookahead.ariaValueText = wait;
    this.#lookahead.disabled = fixedDelayMillis > 0;
    setText("mute", t(muted ? "web.muted" : "web.mute"));
    setPressed("mute", muted);
    setPressed("use-key", scaleName === this.#heardKey);
    this.#muted = muted;
    this.#scaleName = scaleName;
  }

  /**
   * One request at a time, so that a slider's last value is the one that stays.
   * @param {Partial<Status> & {panic?: boolean}} change
   */
  async #send(change) {
    Object.assign(this.#unsent, change);
    if (this.#sending || this.#onlyWatches) {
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
