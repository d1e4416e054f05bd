import { clamp } from "../web/numbers.js";

/** @import { Contour } from "./contour.js" */

/** 20 s, more than any look shows. */
const LINE_FRAMES = 2048;
const MEDIAN_REACH_FRAMES = 15;
/** A frame that lies so far from the median counts half, and one twice as far hardly at all. */
const STRAY_SEMITONES = 3;
/** This leaves a fiftieth of a vibrato at 5 Hz, and most of a note of 0.25 s. */
const SIGMA_FRAMES = 9;
const SMOOTHING_REACH_FRAMES = 27;
const WINDOW = Array.from({ length: SMOOTHING_REACH_FRAMES + 1 }, (_, distance) =>
  Math.exp(-0.5 * (distance / SIGMA_FRAMES) ** 2),
);
/** The shares of voiced frames about a moment at which the line begins, and is whole. */
const LEAST_DENSITY = 0.35;
const FULL_DENSITY = 0.9;

/**
 * The melody as an ear follows it. Drawn as it is, the pitch curve of real singing looks like a heart
 * monitor: wide vibrato, scoops, and instants of guitar. This line passes over those, and over short
 * gaps.
 */
export class MelodyLine {
  newest = -1;
  /** @type {Contour | null} */
  #contour = null;
  #weight = new Float32Array(LINE_FRAMES);
  #pitch = new Float32Array(LINE_FRAMES);
  #loudness = new Float32Array(LINE_FRAMES);
  #presence = new Float32Array(LINE_FRAMES);

  /**
   * Takes in the new frames, and revises the few before them.
   * @param {Contour} contour
   */
  follow(contour) {
    const known = contour === this.#contour ? this.newest : -1;
    this.#contour = contour;
    this.newest = contour.newest;
    if (known === this.newest) {
      return;
    }
    const oldest = Math.max(0, this.newest - LINE_FRAMES + 1);
    const reweighed = Math.max(oldest, known - MEDIAN_REACH_FRAMES);
    for (let frame = reweighed; frame <= this.newest; frame++) {
      this.#weight[frame % LINE_FRAMES] = weightOf(contour, frame);
    }
    const resmoothed = Math.max(oldest, reweighed - SMOOTHING_REACH_FRAMES);
    for (let frame = resmoothed; frame <= this.newest; frame++) {
      this.#smooth(contour, frame, oldest);
    }
  }

  /**
   * 0 where there is no line.
   * @param {number} frame
   */
  pitch(frame) {
    return this.presence(frame) > 0 ? this.#pitch[frame % LINE_FRAMES] : 0;
  }

  /** @param {number} frame */
  loudness(frame) {
    return this.presence(frame) > 0 ? this.#loudness[frame % LINE_FRAMES] : 0;
  }

  /**
   * From 0 to 1. It rises and falls gently at a phrase's ends.
   * @param {number} frame
   */
  presence(frame) {
    const held = frame >= 0 && frame <= this.newest && frame > this.newest - LINE_FRAMES;
    return held ? this.#presence[frame % LINE_FRAMES] : 0;
  }

  /**
   * @param {Contour} contour
   * @param {number} frame
   * @param {number} oldest
   */
  #smooth(contour, frame, oldest) {
    let pitches = 0;
    let loudness = 0;
    let weights = 0;
    let voiced = 0;
    let all = 0;
    const last = Math.min(this.newest, frame + SMOOTHING_REACH_FRAMES);
    for (let near = frame - SMOOTHING_REACH_FRAMES; near <= last; near++) {
      const share = WINDOW[Math.abs(near - frame)];
      const weight = near < oldest ? 0 : share * this.#weight[near % LINE_FRAMES];
      pitches += weight * contour.heardPitch(near);
      loudness += weight * contour.loudness(near);
      weights += weight;
      voiced += weight > 0 ? share : 0;
      all += share;
    }
    const presence = (voiced / all - LEAST_DENSITY) / (FULL_DENSITY - LEAST_DENSITY);
    this.#presence[frame % LINE_FRAMES] = clamp(presence, 0, 1);
    this.#pitch[frame % LINE_FRAMES] = pitches / weights;
    this.#loudness[frame % LINE_FRAMES] = loudness / weights;
  }
}

/**
 * How far a frame is believed, from 0 to 1.
 * @param {Contour} contour
 * @param {number} frame
 */
function weightOf(contour, frame) {
  const pitch = contour.heardPitch(frame);
  if (pitch === 0) {
    return 0;
  }
  const near = [];
  for (let other = frame - MEDIAN_REACH_FRAMES; other <= frame + MEDIAN_REACH_FRAMES; other++) {
    if (contour.heardPitch(other) > 0) {
      near.push(contour.heardPitch(other));
    }
  }
  const median = near.sort((a, b) => a - b)[near.length >> 1];
  return 1 / (1 + ((pitch - median) / STRAY_SEMITONES) ** 6);
}
