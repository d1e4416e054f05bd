/** @import { Editor } from "./main.js" */

/** Fingers closer than this along an axis do not mean to zoom it. */
const APART_PIXELS = 60;

/**
 * Two fingers scroll and zoom the piano roll: what was under them stays under them.
 * @param {HTMLCanvasElement} canvas
 * @param {Editor} editor
 * @param {() => void} began gives up what the first finger was doing
 */
export function navigateByPinch(canvas, { session, scene: { view } }, began) {
  /** @type {Map<number, {x: number, y: number}>} */
  const fingers = new Map();
  const grip = () => {
    const [one, other] = fingers.values();
    return {
      x: (one.x + other.x) / 2,
      y: (one.y + other.y) / 2,
      width: Math.max(APART_PIXELS, Math.abs(one.x - other.x)),
      height: Math.max(APART_PIXELS, Math.abs(one.y - other.y)),
    };
  };
  canvas.addEventListener("pointerdown", ({ pointerType, pointerId, offsetX: x, offsetY: y }) => {
    if (pointerType === "touch" && fingers.set(pointerId, { x, y }).size === 2) {
      began();
    }
  });
  canvas.addEventListener("pointermove", ({ pointerId, offsetX: x, offsetY: y }) => {
    const before = fingers.size === 2 ? grip() : null;
    if (fingers.has(pointerId) && fingers.set(pointerId, { x, y }) && before) {
      const now = grip();
      const [time, pitch] = [view.timeAt(before.x), view.pitchAt(before.y)];
      view.zoomTime(before.width / now.width, time, session.duration);
      view.scrollTo(view.start + time - view.timeAt(now.x), session.duration);
      view.showKeys(view.low, ((view.high - view.low) * before.height) / now.height);
      view.showKeys(view.low + pitch - view.pitchAt(now.y), view.high - view.low);
      session.onChange();
    }
  });
  for (const kind of /** @type {const} */ (["pointerup", "pointercancel"])) {
    canvas.addEventListener(kind, ({ pointerId }) => fingers.delete(pointerId));
  }
}
