import { clamp } from "./numbers.js";

/** @typedef {{onset: number, offset: number, key: number}} Bar a note as a piano roll shows it */

const MIN_SPAN_SECONDS = 0.5;
const MIN_SPAN_KEYS = 8;
const HIGHEST_KEY = 127;

/** Which times and pitches a piano roll shows, and in which rectangle of its canvas. */
export class Viewport {
  start = 0;
  seconds = 10;
  low = 50;
  high = 70;
  left = 0;
  top = 0;
  width = 1;
  height = 1;

  get end() {
    return this.start + this.seconds;
  }

  get right() {
    return this.left + this.width;
  }

  get bottom() {
    return this.top + this.height;
  }

  get keyHeight() {
    return this.height / (this.high - this.low);
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} right
   * @param {number} bottom
   */
  place(left, top, right, bottom) {
    this.left = left;
    this.top = top;
    this.width = Math.max(1, right - left);
    this.height = Math.max(1, bottom - top);
  }

  /** @param {number} time */
  x(time) {
    return this.left + ((time - this.start) / this.seconds) * this.width;
  }

  /** @param {number} pitch */
  y(pitch) {
    return this.top + (this.high - pitch) * this.keyHeight;
  }

  /** @param {number} x */
  timeAt(x) {
    return this.start + ((x - this.left) / this.width) * this.seconds;
  }

  /** @param {number} y */
  pitchAt(y) {
    return this.high - (y - this.top) / this.keyHeight;
  }

  /**
   * @param {number} start
   * @param {number} duration of the recording, which the view stays inside
   */
  scrollTo(start, duration) {
    this.start = clamp(start, 0, duration - this.seconds);
  }

  /**
   * @param {number} factor above 1 shows more
   * @param {number} anchor the time that stays in its place
   * @param {number} duration
   */
  zoomTime(factor, anchor, duration) {
    const share = (anchor - this.start) / this.seconds;
    this.seconds = clamp(this.seconds * factor, MIN_SPAN_SECONDS, duration);
    this.scrollTo(anchor - share * this.seconds, duration);
  }

  /**
   * @param {number} low
   * @param {number} keys
   */
  showKeys(low, keys) {
    const span = clamp(keys, MIN_SPAN_KEYS, HIGHEST_KEY + 1);
    this.low = clamp(low, -0.5, HIGHEST_KEY + 0.5 - span);
    this.high = this.low + span;
  }

  /** @param {readonly Bar[]} bars */
  fitKeys(bars, margin = 3, leastKeys = 18) {
    const low = bars.reduce((key, bar) => Math.min(key, bar.key), bars[0]?.key ?? 60);
    const high = bars.reduce((key, bar) => Math.max(key, bar.key), low);
    const keys = Math.max(leastKeys, high - low + 2 * margin);
    this.showKeys((low + high - keys) / 2, keys);
  }

  /**
   * @template {Bar} T
   * @param {readonly T[]} bars
   */
  visible(bars) {
    const { start, end } = this;
    return bars.filter((bar) => bar.offset >= start && bar.onset <= end);
  }
}
