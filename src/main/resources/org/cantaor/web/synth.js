import { wakeSound } from "./sound.js";

/**
 * @typedef {object} Sound
 * @property {string} name
 * @property {number[]} harmonics their amplitudes, from the fundamental up
 * @property {number[]} voicesCents one oscillator for each, so far out of tune
 * @property {number} attack seconds
 * @property {number} release seconds
 * @property {number} sustain the share of the peak that a held note dies down to
 * @property {number} brightness the low-pass filter's frequency, in multiples of the note's
 */
/** @typedef {{oscillators: OscillatorNode[], envelope: GainNode, sound: Sound}} Voice */

/** @type {Record<string, Sound>} */
export const SOUNDS = {
  flute: {
    name: "web.flute",
    harmonics: [1, 0.32, 0.14, 0.04, 0.02],
    voicesCents: [0],
    attack: 0.03,
    release: 0.1,
    sustain: 0.9,
    brightness: 6,
  },
  strings: {
    name: "web.strings",
    harmonics: Array.from({ length: 24 }, (_, n) => 1 / (n + 1)),
    voicesCents: [-7, 0, 6],
    attack: 0.06,
    release: 0.2,
    sustain: 1,
    brightness: 7,
  },
  clarinet: {
    name: "web.clarinet",
    harmonics: [1, 0.04, 0.55, 0.05, 0.28, 0.03, 0.12, 0, 0.05],
    voicesCents: [0],
    attack: 0.025,
    release: 0.08,
    sustain: 0.9,
    brightness: 9,
  },
  organ: {
    name: "web.organ",
    harmonics: [1, 0.7, 0.45, 0.35, 0, 0.2, 0, 0.15],
    voicesCents: [-2, 2],
    attack: 0.008,
    release: 0.06,
    sustain: 1,
    brightness: 12,
  },
  keys: {
    name: "web.soft-piano",
    harmonics: [1, 0.5, 0.18, 0.12, 0.05, 0.03, 0.04],
    voicesCents: [-1.5, 1.5],
    attack: 0.004,
    release: 0.25,
    sustain: 0.08,
    brightness: 8,
  },
};

/** @type {Sound} for judging notes: its edges are sharp, and a laptop can play its low ones */
export const PLAIN = {
  name: "",
  harmonics: [1, 0.45, 0.3, 0.12, 0.08],
  voicesCents: [0],
  attack: 0.018,
  release: 0.024,
  sustain: 1,
  brightness: 12,
};

const USUAL_VOLUME = 0.66;
const DECAY_SECONDS = 0.7;
const GLIDE_SECONDS = 0.012;
const ROOM_SECONDS = 1.4;
const ROOM_GAIN = 0.22;
const PEAK_GAIN = 0.5;

/** One voice at a time. Make it only once the user has asked for sound. */
export class Synth {
  context = wakeSound();
  output = new GainNode(this.context);
  #mix = new GainNode(this.context);
  /** @type {Voice | undefined} the one that has not been given its end */
  #note;
  /** @type {Set<Voice>} */
  #sounding = new Set();

  constructor(sound = SOUNDS.flute, inRoom = true) {
    const { context } = this;
    this.sound = sound;
    this.volume = USUAL_VOLUME;
    this.#mix.connect(this.output);
    if (inRoom) {
      this.#mix
        .connect(new ConvolverNode(context, { buffer: roomResponse(context) }))
        .connect(new GainNode(context, { gain: ROOM_GAIN }))
        .connect(this.output);
    }
    this.output.connect(context.destination);
  }

  /** @param {number} share from 0 to 1 */
  set volume(share) {
    this.output.gain.value = share ** 2;
  }

  /**
   * @param {number} pitch a fractional key
   * @param {number} velocity
   * @param {number} time on the context's clock
   */
  start(pitch, velocity, time = this.context.currentTime) {
    this.stop(time);
    const { context, sound } = this;
    const frequency = 440 * 2 ** ((pitch - 69) / 12);
    const periodicWave = new PeriodicWave(context, { imag: [0, ...sound.harmonics] });
    const cutoff = Math.min(frequency * sound.brightness, context.sampleRate / 3);
    const filter = new BiquadFilterNode(context, { frequency: cutoff, Q: -3 });
    const envelope = new GainNode(context, { gain: 0 });
    const peak =
      (PEAK_GAIN * (0.35 + (0.65 * velocity) / 127)) / Math.sqrt(sound.voicesCents.length);
    envelope.gain.setTargetAtTime(peak, time, sound.attack / 3);
    envelope.gain.setTargetAtTime(peak * sound.sustain, time + sound.attack * 2, DECAY_SECONDS);
    filter.connect(envelope).connect(this.#mix);
    const oscillators = sound.voicesCents.map((cents) => {
      const oscillator = new OscillatorNode(context, {
        periodicWave,
        frequency: frequency * 2 ** (cents / 1200),
      });
      oscillator.connect(filter);
      oscillator.start(time);
      return oscillator;
    });
    const note = { oscillators, envelope, sound };
    oscillators[0].onended = () => (envelope.disconnect(), this.#sounding.delete(note));
    this.#sounding.add(note);
    this.#note = note;
  }

  /**
   * @param {number} pitch
   * @param {number} delay seconds from now
   * @param {number} length seconds, with the release
   */
  play(pitch, delay, length, velocity = 84) {
    const time = this.context.currentTime + delay;
    this.start(pitch, velocity, time);
    this.stop(time + Math.max(0.01, length - this.sound.release / 2));
  }

  /** Also takes back the notes that are still to come. */
  silence() {
    this.#sounding.forEach((note) => release(note, this.context.currentTime));
    this.#sounding.clear();
    this.#note = undefined;
  }

  /** @param {number} cents from the pitch that the note began with */
  bend(cents) {
    for (const { detune } of this.#note?.oscillators ?? []) {
      detune.setTargetAtTime(cents, this.context.currentTime, GLIDE_SECONDS);
    }
  }

  stop(time = this.context.currentTime) {
    if (this.#note) {
      release(this.#note, time);
      this.#note = undefined;
    }
  }
}

/**
 * @param {Voice} note
 * @param {number} time
 */
function release({ oscillators, envelope, sound }, time) {
  envelope.gain.cancelScheduledValues(time);
  envelope.gain.setTargetAtTime(0, time, sound.release / 4);
  oscillators.forEach((oscillator) => oscillator.stop(time + 2 * sound.release));
}

/**
 * Noise that dies away, a little different in each ear.
 * @param {AudioContext} context
 */
function roomResponse({ sampleRate }) {
  const length = Math.round(ROOM_SECONDS * sampleRate);
  const response = new AudioBuffer({ length, sampleRate, numberOfChannels: 2 });
  for (const channel of [0, 1]) {
    const samples = response.getChannelData(channel);
    let smooth = 0;
    for (let at = 0; at < length; at++) {
      smooth += 0.3 * (2 * Math.random() - 1 - smooth);
      samples[at] = smooth * Math.exp((-7 * at) / length);
    }
  }
  return response;
}
