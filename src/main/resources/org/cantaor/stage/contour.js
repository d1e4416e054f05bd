import { clamp, mix } from "../web/numbers.js";

/** 164 s. */
export const KEPT_FRAMES = 1 << 14;

const JITTER_FRAMES = 3;
const LOUDNESS_RANGE_DB = 24;
const PEAK_DECAY_DB_PER_FRAME = 0.004;
const TONE_STRETCH = 3;

/** The voice, frame by frame. Loudness and tone are from 0 to 1, relative to this singer. */
export class Contour {
  newest = -1;
  levelDb = -120;
  lastVoiced = -Infinity;
  #heardPitch = new Float32Array(KEPT_FRAMES);
  #bestPitch = new Float32Array(KEPT_FRAMES);
  #loudness = new Float32Array(KEPT_FRAMES);
  #tone = new Float32Array(KEPT_FRAMES);
  #peakDb = -60;
  #usualBrightness = 0;
  #voicedFrames = 0;
  #loudnessNow = 0;
  #toneNow = 0.5;

  /**
   * @param {number} frame
   * @param {number} pitch 0 where there is no voice
   * @param {number} levelDb
   * @param {number} brightness
   */
  add(frame, pitch, levelDb, brightness) {
    this.levelDb = levelDb;
    if (pitch > 0) {
      this.lastVoiced = frame;
      this.#follow(levelDb, brightness);
    }
    for (let at = Math.max(this.newest + 1, frame - KEPT_FRAMES + 1); at <= frame; at++) {
      const slot = at % KEPT_FRAMES;
      this.#heardPitch[slot] = this.#bestPitch[slot] = frame - at < JITTER_FRAMES ? pitch : 0;
      this.#loudness[slot] = this.#loudnessNow;
      this.#tone[slot] = this.#toneNow;
    }
    this.newest = Math.max(this.newest, frame);
  }

  /**
   * @param {number} frame
   * @param {number} pitch
   */
  settle(frame, pitch) {
    if (this.#holds(frame)) {
      this.#bestPitch[frame % KEPT_FRAMES] = pitch;
    }
  }

  /**
   * The final pitch where that has settled, and otherwise the first impression.
   * @param {number} frame
   */
  pitch(frame) {
    return this.#holds(frame) ? this.#bestPitch[frame % KEPT_FRAMES] : 0;
  }

  /**
   * The first impression, which is never revised.
   * @param {number} frame
   */
  heardPitch(frame) {
    return this.#holds(frame) ? this.#heardPitch[frame % KEPT_FRAMES] : 0;
  }

  /** @param {number} frame */
  loudness(frame) {
    return this.#holds(frame) ? this.#loudness[frame % KEPT_FRAMES] : 0;
  }

  /** @param {number} frame */
  tone(frame) {
    return this.#holds(frame) ? this.#tone[frame % KEPT_FRAMES] : 0.5;
  }

  /** @param {number} frame */
  #holds(frame) {
    return frame >= 0 && frame <= this.newest && frame > this.newest - KEPT_FRAMES;
  }

  /**
   * Both move slowly enough that nothing drawn from them can flicker.
   * @param {number} levelDb
   * @param {number} brightness
   */
  #follow(levelDb, brightness) {
    this.#voicedFrames = Math.min(1000, this.#voicedFrames + 1);
    this.#usualBrightness = mix(this.#usualBrightness, brightness, 1 / this.#voicedFrames);
    this.#peakDb = Math.max(levelDb, this.#peakDb - PEAK_DECAY_DB_PER_FRAME);
    const loudness = clamp(1 + (levelDb - this.#peakDb) / LOUDNESS_RANGE_DB, 0, 1);
    const tone = clamp(0.5 + TONE_STRETCH * (brightness - this.#usualBrightness), 0, 1);
    this.#loudnessNow = mix(this.#loudnessNow, loudness, 0.12);
    this.#toneNow = mix(this.#toneNow, tone, 0.06);
  }
}
