import { askJson } from "../web/api.js";
import { t, tCount } from "../web/language.js";
import { plainCurve } from "./curve.js";

/** @typedef {{pattern: number, start: number, end: number}} Occurrence */

/** The phrases that come back, found in the curve as it is on screen. */
export class Patterns {
  /** @type {Occurrence[]} by pattern, and then by time */
  occurrences = [];

  /**
   * @param {Float32Array} curve
   * @returns {Promise<string>} a line for the user
   */
  async find(curve) {
    this.occurrences = await askJson("api/patterns", { curve: plainCurve(curve) });
    const count = new Set(this.occurrences.map(({ pattern }) => pattern)).size;
    return count ? tCount("editor.phrases", count) : t("editor.nothing-is-repeated");
  }

  /**
   * Every occurrence of the pattern that is sung at this time, starting with that one.
   * @param {number} time
   */
  spansFrom(time) {
    const here = this.occurrences.find(({ start, end }) => time >= start && time <= end);
    const all = this.occurrences.filter(({ pattern }) => pattern === here?.pattern);
    const first = here ? all.indexOf(here) : 0;
    return [...all.slice(first), ...all.slice(0, first)].map(({ start, end }) => ({
      from: start,
      until: end,
    }));
  }
}
