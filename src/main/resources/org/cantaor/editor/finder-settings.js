import { byId, onClick, showProblem } from "../web/dom.js";
import { clamp } from "../web/numbers.js";
import { ScalePicker } from "../web/scale-picker.js";
import { recall, remember } from "./remembered.js";

/**
 * @typedef {{tracker?: string, segmenter?: string, solo: boolean, sensitivity: number,
 *   minNoteMillis: number, scale: number, scaleName?: string}} Choice
 */

/** The form that says how notes are found again. */
export class FinderSettings {
  #tracker = byId("tracker", HTMLSelectElement);
  #segmenter = byId("segmenter", HTMLSelectElement);
  #solo = byId("solo", HTMLInputElement);
  #sensitivity = byId("sensitivity", HTMLInputElement);
  #shortest = byId("shortest", HTMLInputElement);
  #given;

  /** @param {{choice: Choice, trackers: string[], segmenters: string[]}} opening */
  constructor({ choice: given, trackers, segmenters }) {
    this.#given = given;
    this.#tracker.append(...trackers.map((name) => new Option(name)));
    this.#segmenter.append(...segmenters.map((name) => new Option(name)));
    const menus = ["tonic", "mode"].map((id) => byId(id, HTMLSelectElement));
    this.scales = new ScalePicker(menus[0], menus[1], () => {});
    // Other options on the command line count for more than what the browser remembers.
    const keep = () => remember("finder", { given: JSON.stringify(given), choice: this.choice });
    const kept = recall("finder");
    const first = kept?.given === JSON.stringify(given) ? kept.choice : given;
    this.ready = this.scales.loadModes().then(() => this.#show(first), showProblem);
    byId("finding", HTMLElement).addEventListener("change", keep);
    onClick("usual-settings", () => {
      this.#show(given);
      keep();
    });
  }

  /** @returns {Choice} */
  get choice() {
    return {
      tracker: this.#tracker.value || undefined,
      segmenter: this.#segmenter.value || undefined,
      solo: this.#solo.checked,
      sensitivity: this.#sensitivity.valueAsNumber,
      minNoteMillis: clamp(Math.round(this.#shortest.valueAsNumber || 0), 0, 1000),
      scale: this.scales.scale,
      scaleName: this.scales.name,
    };
  }

  /** Whether the user asks for other notes than the same curve has given so far. */
  get asksForOtherNotes() {
    const [now, given] = [this.choice, this.#given];
    return (
      Math.abs(now.sensitivity - given.sensitivity) > 0.0051 ||
      now.minNoteMillis !== given.minNoteMillis ||
      now.scale !== given.scale
    );
  }

  /** @param {Choice} choice */
  #show(choice) {
    this.#tracker.value = choice.tracker ?? this.#tracker.options[0].value;
    this.#segmenter.value = choice.segmenter ?? "";
    this.#solo.checked = choice.solo;
    this.#sensitivity.valueAsNumber = choice.sensitivity;
    this.#shortest.valueAsNumber = choice.minNoteMillis;
    this.scales.show(choice.scale, choice.scaleName);
  }
}
