const LEVEL = 0.16;
const EDGE_SECONDS = 0.006;
/** A few partials, so that a low note is heard on a laptop's speakers. */
const PARTIALS = [0, 1, 0.45, 0.3, 0.12, 0.08];

/** Plain tones, for hearing the notes. */
export class Synth {
  /** @type {AudioContext | undefined} browsers allow one only after a click or a key */
  #context;
  /** @type {Set<GainNode>} */
  #sounding = new Set();

  /**
   * @param {number} pitch
   * @param {number} delay seconds from now
   * @param {number} length seconds
   */
  play(pitch, delay, length, velocity = 84) {
    const context = (this.#context ??= new AudioContext());
    const start = context.currentTime + delay;
    const tone = new OscillatorNode(context, {
      frequency: 440 * 2 ** ((pitch - 69) / 12),
      periodicWave: new PeriodicWave(context, { imag: PARTIALS }),
    });
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setTargetAtTime(LEVEL * (0.4 + velocity / 127), start, EDGE_SECONDS);
    envelope.gain.setTargetAtTime(0, start + Math.max(0.01, length - 0.012), EDGE_SECONDS);
    tone.connect(envelope).connect(context.destination);
    tone.start(start);
    tone.stop(start + length + 10 * EDGE_SECONDS);
    this.#sounding.add(envelope);
    tone.onended = () => this.#sounding.delete(envelope);
  }

  silence() {
    for (const { gain, context } of this.#sounding) {
      gain.cancelScheduledValues(context.currentTime);
      gain.setTargetAtTime(0, context.currentTime, EDGE_SECONDS);
    }
    this.#sounding.clear();
  }
}
