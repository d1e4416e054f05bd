import { askJson } from "./api.js";
import { t } from "./language.js";
import { pitchClassName, shownName } from "./names.js";
import { ALL_KEYS } from "./roll.js";
import { loadSpellings, partsOf, tonalityOf } from "./spelling.js";

const OTHER = "other";

/**
 * Two menus, tonic and mode, for a scale. A scale is a set of pitch classes, in which bit 0 is C,
 * and a name: A phrygian and E locrian are the same set.
 */
export class ScalePicker {
  #other = ALL_KEYS;
  /** As it was given, since G♭ major would otherwise come back as F♯ major. */
  #shownName = "";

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
    /** @type {[Record<string, number>, void]} */
    const [modes] = await Promise.all([askJson("/api/modes"), loadSpellings()]);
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
    return value === OTHER ? this.#other : transposed(Number(value), this.tonic.selectedIndex);
  }

  set scale(scale) {
    this.show(scale, "");
  }

  /** Such as "A phrygian", or "" for any note and for the user's own notes. */
  get name() {
    return this.#nameOn(this.tonic.selectedIndex);
  }

  set name(name) {
    const parts = partsOf(name);
    this.#shownName = name;
    this.tonic.selectedIndex = parts?.pitchClass ?? this.tonic.selectedIndex;
    this.mode.selectedIndex = this.#optionOf(parts?.mode)?.index ?? 0;
    this.renameTonics();
  }

  /**
   * Under its name if that fits it, or else under the one on show, or else the most usual one.
   * @param {number} scale
   * @param {string} name
   */
  show(scale, name = "") {
    const fitting = [name, this.name].find((known) => this.#scaleOf(known) === scale);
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

  renameTonics() {
    [...this.tonic.options].forEach((option, key) => {
      const tonic = partsOf(this.#nameOn(key))?.tonic;
      const text = tonic ? shownName(tonic) : pitchClassName(key);
      if (option.text !== text) {
        option.text = text;
      }
    });
  }

  /** @param {number} pitchClass */
  #nameOn(pitchClass) {
    const mode = this.mode.selectedOptions[0]?.dataset.mode;
    const shown = partsOf(this.#shownName);
    if (!mode) {
      return "";
    }
    return shown?.mode === mode && shown.pitchClass === pitchClass
      ? this.#shownName
      : tonalityOf(pitchClass, mode);
  }

  /** @param {string | undefined} mode */
  #optionOf(mode) {
    return [...this.mode.options].find(({ dataset }) => mode && dataset.mode === mode);
  }

  /** @param {string} name */
  #scaleOf(name) {
    const parts = partsOf(name);
    const option = this.#optionOf(parts?.mode);
    return parts && option && transposed(Number(option.value), parts.pitchClass);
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

/**
 * @param {number} scale
 * @param {number} semitones
 */
function transposed(scale, semitones) {
  return ((scale << semitones) | (scale >> (12 - semitones))) & ALL_KEYS;
}
