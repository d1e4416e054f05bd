/** A canvas that is drawn in CSS pixels and stays sharp at any size. */
export class Surface {
  width = 0;
  height = 0;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => number} density canvas pixels for each CSS pixel
   */
  constructor(canvas, density = () => Math.min(2, devicePixelRatio)) {
    this.canvas = canvas;
    this.density = density;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  }

  /** Fits the canvas to its place on the page, and clears it. */
  begin() {
    const { canvas, pen } = this;
    const density = this.density();
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    const columns = Math.max(1, Math.round(this.width * density));
    const rows = Math.max(1, Math.round(this.height * density));
    if (canvas.width !== columns || canvas.height !== rows) {
      canvas.width = columns;
      canvas.height = rows;
    }
    pen.resetTransform();
    pen.clearRect(0, 0, columns, rows);
    pen.scale(density, density);
    return pen;
  }
}

/**
 * Returns a function that asks for `draw` to run, at most once a frame. Resizing asks too.
 * @param {HTMLCanvasElement} canvas
 * @param {() => void} draw
 */
export function onDemand(canvas, draw) {
  let asked = false;
  const redraw = () => {
    if (!asked) {
      asked = true;
      requestAnimationFrame(() => {
        asked = false;
        draw();
      });
    }
  };
  new ResizeObserver(redraw).observe(canvas);
  return redraw;
}
