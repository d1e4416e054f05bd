import { t } from "../web/language.js";
import { drawBar, drawKeyNames, drawLanes, drawTimes, fontOf, INK, inside } from "../web/roll.js";
import { Surface } from "../web/surface.js";
import { Viewport } from "../web/viewport.js";

/** @typedef {import("../web/viewport.js").Bar & {categories: number[]}} Judged */
/** @typedef {{reference: Judged[], estimate: Judged[]}} Sides */

const NAMES_PIXELS = 46;
const TITLE_PIXELS = 26;
const POINTING_PIXELS = 3;
const OTHER_SIDE = { stroke: "#ffffff38" };
const MOST_OUTLINES = 2000;

/** The reference above the estimate, on the same axes. */
export class TwoRolls {
  /** The upper roll, which the lower one follows. */
  view = new Viewport();
  #lower = new Viewport();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.surface = new Surface(canvas);
  }

  /**
   * @param {Sides} sides
   * @param {(note: Judged) => string | undefined} colourOf nothing for a note that is filtered out
   */
  draw({ reference, estimate }, colourOf) {
    const pen = this.surface.begin();
    const { width, height } = this.surface;
    this.view.place(NAMES_PIXELS, TITLE_PIXELS, width, height / 2);
    Object.assign(this.#lower, this.view, { top: height / 2 + TITLE_PIXELS });
    drawSide(pen, this.view, t("report.reference"), reference, estimate, colourOf);
    drawSide(pen, this.#lower, t("report.estimate"), estimate, reference, colourOf);
  }

  /**
   * @param {Sides} sides
   * @param {number} x
   * @param {number} y
   */
  noteAt({ reference, estimate }, x, y) {
    const upper = y < this.view.bottom;
    const view = upper ? this.view : this.#lower;
    return (upper ? reference : estimate).find(
      (note) =>
        x >= view.x(note.onset) &&
        x <= view.x(note.offset) + 1 &&
        Math.abs(y - view.y(note.key)) <= view.keyHeight / 2 + POINTING_PIXELS,
    );
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {string} title
 * @param {Judged[]} notes
 * @param {Judged[]} others
 * @param {(note: Judged) => string | undefined} colourOf
 */
function drawSide(pen, view, title, notes, others, colourOf) {
  const titleY = view.top - TITLE_PIXELS / 2;
  pen.fillStyle = INK.panel;
  pen.fillRect(0, view.top - TITLE_PIXELS, view.right, TITLE_PIXELS);
  drawKeyNames(pen, view);
  drawTimes(pen, view, titleY);
  pen.fillStyle = INK.panel;
  pen.fillRect(0, view.top - TITLE_PIXELS, 2.2 * NAMES_PIXELS, TITLE_PIXELS);
  pen.font = fontOf(14, 700);
  pen.fillStyle = INK.text;
  pen.fillText(title, 8, titleY);
  inside(pen, view, () => {
    drawLanes(pen, view);
    const outlined = view.visible(others);
    if (outlined.length <= MOST_OUTLINES) {
      outlined.forEach((note) => drawBar(pen, view, note, OTHER_SIDE));
    }
    for (const note of view.visible(notes)) {
      const fill = colourOf(note);
      if (fill) {
        drawBar(pen, view, note, { fill });
      }
    }
  });
}
