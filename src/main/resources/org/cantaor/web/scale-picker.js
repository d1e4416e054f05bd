import { askJson } from "./api.js";
import { pitchClassName } from "./names.js";
import { ALL_KEYS } from "./roll.js";

const OTHER = "other";

/** Two menus, tonic and mode, for a scale that is a set of pitch classes: bit 0 is C. */
export class ScalePicker {
  #other = ALL_KEYS;

  /**
   * @param {HTMLSelectElement} tonic
   * @param {HTMLSelectElement} mode
   * @param {(scale: number) => void} chosen
   */
  constructor(tonic, mode, chosen) {
    this.tonic = tonic;
    this.mode = mode;
    for (let key = 0; key < 12; key++) {
      tonic.add(new Option(pitchClassName(key)));
    }
    tonic.selectedIndex = 4; // E, the guitar's own tonic.
    mode.add(new Option("any note", String(ALL_KEYS)));
    for (const menu of [tonic, mode]) {
      menu.addEventListener("change", () => chosen(this.scale));
    }
  }

  async loadModes() {
    /** @type {Record<string, number>} */
    const modes = await askJson("/api/modes");
    for (const [name, onC] of Object.entries(modes)) {
      if (onC !== ALL_KEYS) {
        this.mode.add(new Option(name, String(onC)));
      }
    }
  }

  get scale() {
    const { value } = this.mode;
    return value === OTHER ? this.#other : transposed(Number(value), this.tonic.selectedIndex);
  }

  /** Several names mean the same keys: this keeps the tonic on show if it can. */
  set scale(scale) {
    if (scale === this.scale) {
      return;
    }
    const options = [...this.mode.options];
    for (let step = 0; step < 12; step++) {
      const tonic = (this.tonic.selectedIndex + step) % 12;
      const match = options.find(({ value }) => transposed(Number(value), tonic) === scale);
      if (match) {
        this.tonic.selectedIndex = tonic;
        match.selected = true;
        return;
      }
    }
    if (!options.some(({ value }) => value === OTHER)) {
      this.mode.add(new Option("own notes", OTHER));
    }
    this.#other = scale;
    this.mode.value = OTHER;
  }

  renameTonics() {
    [...this.tonic.options].forEach((option, key) => (option.text = pitchClassName(key)));
  }
}

/**
 * @param {number} scale
 * @param {number} semitones
 */
function transposed(scale, semitones) {
  return ((scale << semitones) | (scale >> (12 - semitones))) & ALL_KEYS;
}
