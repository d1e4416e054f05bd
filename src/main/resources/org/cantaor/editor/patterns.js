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

/**
 * As a sheet keeps those that are marked in the score. Phrases are numbered as they first come.
 * @param {Occurrence[]} occurrences
 */
export function repeatsText(occurrences) {
  const all = occurrences.toSorted((a, b) => a.start - b.start);
  const phrases = [...new Set(all.map(({ pattern }) => pattern))];
  return all
    .map((it) => `${it.start.toFixed(2)} ${it.end.toFixed(2)} ${phrases.indexOf(it.pattern) + 1}`)
    .join("\n");
}

/**
 * @param {string | undefined} text
 * @returns {Occurrence[]}
 */
export function repeatsIn(text = "") {
  return (text ? text.split("\n") : []).map((line) => {
    const [start, end, pattern] = line.split(" ").map(Number);
    return { start, end, pattern };
  });
}
