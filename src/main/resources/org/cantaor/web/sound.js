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
