import { make } from "./dom.js";

/** Keeps the screen on while the page is in sight. */
export function keepAwake() {
  const ask = () => {
    if (!document.hidden) {
      navigator.wakeLock.request("screen").catch(() => {});
    }
  };
  if (navigator.wakeLock) {
    // A hidden page loses its lock, and Safari gives one only after a touch.
    document.addEventListener("visibilitychange", ask);
    addEventListener("click", ask, { once: true });
    ask();
  } else {
    addEventListener("click", playNothing, { once: true });
  }
}

/** A page from another computer is offered no lock, but a screen stays on for a video. */
function playNothing() {
  const canvas = make("canvas", {});
  canvas.width = canvas.height = 2;
  const video = make("video", { id: "awake", muted: true, playsInline: true, ariaHidden: "true" });
  Object.assign(video.style, { position: "fixed", inset: "0", opacity: "0.01" });
  Object.assign(video.style, { width: "100%", height: "100%", pointerEvents: "none" });
  video.srcObject = canvas.captureStream(1);
  document.body.append(video);
  setInterval(() => {
    canvas.getContext("2d")?.fillRect(0, 0, 2, 2);
    video.play().catch(() => {});
  }, 1000);
}
