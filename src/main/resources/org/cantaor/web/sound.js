// The page's one AudioContext. Safari lets it run only once a click or a key has resumed it.

/** @type {AudioContext | undefined} */
let context;

/** Call it within the click or the key that asks for sound, before anything is awaited. */
export function wakeSound() {
  context ??= new AudioContext({ latencyHint: "interactive" });
  resume();
  return context;
}

function resume() {
  if (context && context.state !== "running") {
    context.resume().catch(() => {}); // The next gesture tries again.
  }
}

// A phone also interrupts it, for a call or a locked screen.
for (const gesture of ["click", "keydown", "touchend"]) {
  addEventListener(gesture, resume, { capture: true });
}

/**
 * One beat of a metronome.
 * @param {boolean} first of a bar
 */
export function click(first) {
  const sound = wakeSound();
  const tone = new OscillatorNode(sound, { frequency: first ? 1760 : 1175 });
  const level = new GainNode(sound, { gain: 0.5 });
  level.gain.setTargetAtTime(0, sound.currentTime + 0.005, 0.012);
  tone.connect(level).connect(sound.destination);
  tone.start();
  tone.stop(sound.currentTime + 0.1);
}
