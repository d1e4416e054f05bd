import { t } from "./language.js";
import { pitchClassName, shownName } from "./names.js";
import { ALL_KEYS } from "./roll.js";
import {
  loadSpellings,
  modes,
  partsOf,
  scaleOf,
  tonalityOf,
  transposed,
  twinOf,
} from "./spelling.js";

const OTHER = "other";
const KEYS = 12;

/**
 * Two menus, tonic and mode, for a scale. A scale is a set of pitch classes, in which bit 0 is C,
 * and a name: A phrygian and E locrian are the same set.
 */
export class ScalePicker {
  #other = ALL_KEYS;

  /**
   * @param {HTMLSelectElement} tonic
   * @param {HTMLSelectElement} mode
   * @param {(scale: number, name: string) => void} chosen
   * @param {string} none the key of the words for having no scale
   */
  constructor(tonic, mode, chosen, none = "web.any-note") {
    this.tonic = tonic;
    this.mode = mode;
    for (let key = 0; key < 12; key++) {
      tonic.add(new Option(pitchClassName(key)));
    }
    tonic.selectedIndex = 4; // E, the guitar's own tonic.
    mode.add(new Option(t(none), String(ALL_KEYS)));
    for (const menu of [tonic, mode]) {
      menu.addEventListener("change", () => {
        this.renameTonics();
        chosen(this.scale, this.name);
      });
    }
  }

  async loadModes() {
    await loadSpellings();
    for (const [name, onC] of Object.entries(modes)) {
      if (onC !== ALL_KEYS) {
        const option = new Option(t(`web.mode.${name.replaceAll(" ", "-")}`), String(onC));
        option.dataset.mode = name;
        this.mode.add(option);
      }
    }
  }

  get scale() {
    const { value } = this.mode;
    return value === OTHER ? this.#other : transposed(Number(value), this.#pitchClass);
  }

  set scale(scale) {
    this.show(scale, "");
  }

  /** Such as "A phrygian", or "" for any note and for the user's own notes. */
  get name() {
    const usual = this.#nameOn(this.#pitchClass);
    return (this.tonic.selectedIndex >= KEYS && twinOf(usual)) || usual;
  }

  set name(name) {
    const parts = partsOf(name);
    this.tonic.selectedIndex = parts?.pitchClass ?? this.tonic.selectedIndex;
    this.mode.selectedIndex = this.#optionOf(parts?.mode)?.index ?? 0;
    this.renameTonics(name !== this.#nameOn(this.#pitchClass));
  }

  /**
   * Under its name if that fits it, or else under the one on show, or else the most usual one.
   * @param {number} scale
   * @param {string} name
   */
  show(scale, name = "") {
    const fitting = [name, this.name].find((known) => scaleOf(known) === scale);
    const usual = fitting ?? this.#usualName(scale);
    if (usual || scale === ALL_KEYS) {
      this.name = usual ?? "";
      return;
    }
    if (![...this.mode.options].some(({ value }) => value === OTHER)) {
      this.mode.add(new Option(t("web.own-notes"), OTHER));
    }
    this.#other = scale;
    this.mode.value = OTHER;
  }

  /** After the twelve come the keys that can be spelt another way, such as G♭ major. */
  renameTonics(twinChosen = this.tonic.selectedIndex >= KEYS) {
    const chosen = this.#pitchClass;
    const usual = Array.from({ length: KEYS }, (_, key) => this.#nameOn(key));
    const twins = usual.map(twinOf).filter((name) => name);
    const names = [...usual, ...twins];
    this.tonic.length = names.length;
    names.forEach((name, at) => {
      const option = this.tonic.options[at];
      const parts = partsOf(name);
      const text = parts ? shownName(parts.tonic) : pitchClassName(at);
      option.dataset.pitchClass = String(parts?.pitchClass ?? at);
      if (option.text !== text) {
        option.text = text;
      }
    });
    const twin = twinChosen ? twins.indexOf(twinOf(usual[chosen])) : -1;
    this.tonic.selectedIndex = twin < 0 ? chosen : KEYS + twin;
  }

  get #pitchClass() {
    return Number(this.tonic.selectedOptions[0].dataset.pitchClass ?? this.tonic.selectedIndex);
  }

  /** @param {number} pitchClass */
  #nameOn(pitchClass) {
    return tonalityOf(pitchClass, this.mode.selectedOptions[0]?.dataset.mode ?? "");
  }

  /** @param {string | undefined} mode */
  #optionOf(mode) {
    return [...this.mode.options].find(({ dataset }) => mode && dataset.mode === mode);
  }

  /** @param {number} scale */
  #usualName(scale) {
    for (const { value, dataset } of this.mode.options) {
      for (let tonic = 0; dataset.mode && tonic < 12; tonic++) {
        if (transposed(Number(value), tonic) === scale) {
          return tonalityOf(tonic, dataset.mode);
        }
      }
    }
    return undefined;
  }
}
