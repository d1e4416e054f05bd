import { mix } from "../web/numbers.js";

/** @import { Bar } from "../web/viewport.js" */

const WIDEN_SECONDS = 0.25;
const NARROW_SECONDS = 4;
const MARGIN_KEYS = 2.5;
const BRIEF_SECONDS = 0.08;

/** The pitches to show. It makes room for a new note quickly, and gives room back slowly. */
export class FollowingRange {
  low = 52;
  high = 70;
  #hasHeard = false;

  /**
   * @param {readonly Bar[]} bars the notes on screen; with none, the range stays
   * @param {number} leastKeys
   * @param {number} elapsed seconds
   */
  follow(bars, leastKeys, elapsed) {
    const keys = bars.filter((bar) => bar.offset - bar.onset > BRIEF_SECONDS).map((bar) => bar.key);
    if (keys.length === 0) {
      return;
    }
    const lowest = Math.min(...keys);
    const highest = Math.max(...keys);
    const margin = Math.max(MARGIN_KEYS, (leastKeys - (highest - lowest)) / 2);
    const cramped = lowest - MARGIN_KEYS < this.low || highest + MARGIN_KEYS > this.high;
    const share = 1 - Math.exp(-elapsed / (cramped ? WIDEN_SECONDS : NARROW_SECONDS));
    // With the first notes there is nothing on screen yet that could be seen to jump.
    this.low = mix(this.low, lowest - margin, this.#hasHeard ? share : 1);
    this.high = mix(this.high, highest + margin, this.#hasHeard ? share : 1);
    this.#hasHeard = true;
  }
}
