import {
  drawBar,
  drawCurve,
  drawKeyNames,
  drawLanes,
  drawTimes,
  fontOf,
  INK,
  inside,
  patternColour,
} from "../web/roll.js";
import { Surface } from "../web/surface.js";
import { Viewport } from "../web/viewport.js";

/** @import { Occurrence } from "./patterns.js" */
/** @import { Session } from "./session.js" */
/** @import { Tiles } from "./tiles.js" */

export const PATTERN_LANE = { top: 22, height: 22 };

const WAVE_LANE = { top: 48, height: 56 };
const ROLL_TOP = 108;
const NAMES_PIXELS = 48;
const FOUND = { fill: "#f2662eb0", stroke: "#ff9a5c", label: "#ffc9a6" };
const PINNED = { fill: "#d9487eb0", stroke: "#ff8fba", label: "#ffc2da" };
const SELECTED = { fill: "#e0a526c0", stroke: "#ffffff", label: "#ffffff" };

/** The editor's lanes, on one axis of time: ruler, patterns, waveform, and the piano roll. */
export class Scene {
  view = new Viewport();

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Tiles | null} tiles null for a take without audio
   */
  constructor(canvas, tiles) {
    this.surface = new Surface(canvas);
    this.tiles = tiles;
  }

  /**
   * @param {Session} session
   * @param {readonly Occurrence[]} occurrences
   * @param {number} playhead
   */
  draw(session, occurrences, playhead) {
    const pen = this.surface.begin();
    const { view, tiles } = this;
    const { width, height } = this.surface;
    const { notes, curve, tuningCents } = session.sheet;
    view.place(NAMES_PIXELS, ROLL_TOP, width, height);
    pen.fillStyle = INK.panel;
    pen.fillRect(0, 0, width, ROLL_TOP);
    drawKeyNames(pen, view, session.selected.length === 1 ? session.selected[0].key : undefined);
    inside(pen, view, () => {
      tiles?.drawSpectrum(pen, view, tuningCents);
      drawLanes(pen, view);
    });
    drawTimes(pen, view, PATTERN_LANE.top / 2);
    inside(pen, view, () => {
      const selected = new Set(session.selected);
      for (const note of view.visible(notes)) {
        drawBar(pen, view, note, selected.has(note) ? SELECTED : note.pinned ? PINNED : FOUND);
      }
      drawCurve(pen, view, (frame) => curve[frame] ?? 0, tuningCents);
    });
    inside(pen, { left: view.left, top: 0, width: view.width, height }, () => {
      tiles?.drawWave(pen, view, WAVE_LANE);
      occurrences.forEach((occurrence) => this.#drawOccurrence(pen, occurrence));
      this.#drawMarks(pen, session, playhead);
    });
  }

  /**
   * Turns the page if a moment is not on screen.
   * @param {number} time
   * @param {number} duration
   */
  reveal(time, duration) {
    const { view } = this;
    if (time < view.start || time > view.end - 0.03 * view.seconds) {
      view.scrollTo(time - 0.1 * view.seconds, duration);
    }
  }

  /**
   * Widens the range of pitch if it has to.
   * @param {number} key
   */
  include(key) {
    const low = Math.min(this.view.low, key - 1.5);
    this.view.showKeys(low, Math.max(this.view.high, key + 1.5) - low);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Occurrence} occurrence
   */
  #drawOccurrence(pen, { pattern, start, end }) {
    const { view } = this;
    if (end < view.start || start > view.end) {
      return;
    }
    const left = Math.max(view.left - 4, view.x(start));
    const width = view.x(end) - left;
    pen.fillStyle = patternColour(pattern);
    pen.beginPath();
    pen.roundRect(left, PATTERN_LANE.top + 2, width, PATTERN_LANE.height - 4, 4);
    pen.fill();
    if (width > 20) {
      pen.fillStyle = INK.ground;
      pen.font = fontOf(12, 650);
      pen.textAlign = "left";
      pen.textBaseline = "middle";
      const label = width > 100 ? `▸ Pattern ${pattern}` : `${pattern}`;
      pen.fillText(label, left + 7, PATTERN_LANE.top + PATTERN_LANE.height / 2 + 1);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Session} session
   * @param {number} playhead
   */
  #drawMarks(pen, { range }, playhead) {
    const { view } = this;
    if (range) {
      const [left, right] = [view.x(range.from), view.x(range.until)];
      pen.fillStyle = "#ffcf7016";
      pen.fillRect(left, 0, right - left, view.bottom);
      pen.fillStyle = "#ffcf7080";
      pen.fillRect(left, 0, 1, view.bottom);
      pen.fillRect(right, 0, 1, view.bottom);
    }
    pen.fillStyle = INK.text;
    pen.fillRect(view.x(playhead) - 0.75, 0, 1.5, view.bottom);
  }
}
