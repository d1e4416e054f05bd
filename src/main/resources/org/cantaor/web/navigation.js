import { INK } from "./roll.js";
import { Surface } from "./surface.js";
import { Viewport } from "./viewport.js";

/** @import { Bar } from "./viewport.js" */

const ZOOM_PER_WHEEL_PIXEL = 0.003;
const WHEEL_LINE_PIXELS = 16;

/**
 * The wheel scrolls time; with Ctrl or a pinch it zooms. With Alt, or over the key names, it does
 * the same to pitch.
 * @param {HTMLCanvasElement} canvas
 * @param {Viewport} view
 * @param {() => number} duration
 * @param {() => void} moved
 */
export function navigateByWheel(canvas, view, duration, moved) {
  /** @param {WheelEvent} event */
  const turn = (event) => {
    event.preventDefault();
    const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS;
    const pixels = (sideways ? event.deltaX : event.deltaY) * unit;
    const factor = Math.exp(pixels * ZOOM_PER_WHEEL_PIXEL);
    const zooms = event.ctrlKey || event.metaKey;
    const keys = view.high - view.low;
    if (event.altKey || event.offsetX < view.left) {
      const shown = zooms ? keys * factor : keys;
      const shift = zooms ? (keys - shown) / 2 : -pixels / view.keyHeight / 2;
      view.showKeys(view.low + shift, shown);
    } else if (zooms) {
      view.zoomTime(factor, view.timeAt(event.offsetX), duration());
    } else {
      view.scrollTo(view.start + (pixels / view.width) * view.seconds, duration());
    }
    moved();
  };
  canvas.addEventListener("wheel", turn, { passive: false });
}

/** The whole recording in a strip, with the part on screen marked. Dragging it scrolls. */
export class Overview {
  #whole = new Viewport();
  #picture = document.createElement("canvas");
  /** @type {readonly Bar[] | null} */
  #pictured = null;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Viewport} view
   * @param {() => void} moved
   */
  constructor(canvas, view, moved) {
    this.surface = new Surface(canvas);
    this.view = view;
    /** @param {PointerEvent} event */
    const follow = (event) => {
      if (event.buttons === 1) {
        canvas.setPointerCapture(event.pointerId);
        view.scrollTo(this.#whole.timeAt(event.offsetX) - view.seconds / 2, this.#whole.seconds);
        moved();
      }
    };
    canvas.addEventListener("pointerdown", follow);
    canvas.addEventListener("pointermove", (event) => {
      if (canvas.hasPointerCapture(event.pointerId)) {
        follow(event);
      }
    });
  }

  /**
   * @param {readonly Bar[]} bars painted again only when it is another array
   * @param {number} duration
   */
  draw(bars, duration) {
    const pen = this.surface.begin();
    const { width, height, canvas } = this.surface;
    const whole = this.#whole;
    whole.place(0, 2, width, height - 2);
    whole.seconds = duration;
    if (bars !== this.#pictured || this.#picture.width !== canvas.width) {
      this.#paint(bars);
    }
    pen.drawImage(this.#picture, 0, 0, width, height);
    const x = whole.x(this.view.start);
    const shown = Math.max(4, whole.x(this.view.end) - x);
    pen.fillStyle = "#ffffff14";
    pen.fillRect(x, 0, shown, height);
    pen.strokeStyle = INK.quiet;
    pen.strokeRect(x + 0.5, 0.5, shown - 1, height - 1);
  }

  /** @param {readonly Bar[]} bars */
  #paint(bars) {
    const whole = this.#whole;
    this.#pictured = bars;
    this.#picture.width = this.surface.canvas.width;
    this.#picture.height = this.surface.canvas.height;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#picture.getContext("2d"));
    pen.scale(this.surface.density(), this.surface.density());
    pen.fillStyle = INK.ember;
    whole.fitKeys(bars, 1, 12);
    for (const bar of bars) {
      const x = whole.x(bar.onset);
      pen.fillRect(x, whole.y(bar.key) - 1, Math.max(1, whole.x(bar.offset) - x), 2);
    }
  }
}
