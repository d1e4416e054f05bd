import { drawChords, LANE_PIXELS } from "../web/chords.js";
import { t } from "../web/language.js";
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
import { hasChords } from "./chords.js";

/** @import { Occurrence } from "./patterns.js" */
/** @import { Reading } from "./score.js" */
/** @import { Session } from "./session.js" */
/** @import { Tiles } from "./tiles.js" */

export const PATTERN_LANE = { top: 22, height: 22 };

const WAVE_TOP = 46;
/** In a lower canvas the waveform gives its room to the notes. */
const ROOMY_PIXELS = 380;
const NAMES_PIXELS = 48;
const LEAST_BAR_PIXELS = 14;
const FOUND = { fill: "#f2662e", label: "#ffc9a6" };
const BY_HAND = { fill: "#d9487e", label: "#ffc2da" };
const SELECTED = { fill: "#c9921f", stroke: "#fff3d0", label: "#ffffff" };
const SOUNDING = { fill: "#ffb545", stroke: INK.gold, label: INK.gold };

/** The editor's lanes, on one axis of time: ruler, patterns, waveform, piano roll and chords. */
export class Scene {
  view = new Viewport();
  #width = 0;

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
   * @param {Reading} reading
   * @param {readonly Occurrence[]} occurrences
   * @param {{position: number, playing: boolean}} player
   */
  draw(session, reading, occurrences, { position, playing }) {
    const pen = this.surface.begin();
    const { view, tiles } = this;
    const { width, height } = this.surface;
    const { notes, curve, tuningCents, guitar } = session.sheet;
    const wave = { top: WAVE_TOP, height: tiles && height >= ROOMY_PIXELS ? 40 : 0 };
    const lane = hasChords(guitar) ? LANE_PIXELS : 0;
    this.#keepScale(width, session.duration);
    view.place(NAMES_PIXELS, wave.top + wave.height + 2, width, height - lane);
    drawKeyNames(pen, view, session.selected.length === 1 ? session.selected[0].key : undefined);
    inside(pen, view, () => {
      tiles?.drawSpectrum(pen, view, tuningCents);
      drawLanes(pen, view);
    });
    // Lines at round times would be taken for beats.
    const timesBottom = reading.beats.length > 0 ? view.top : view.bottom;
    inside(pen, { left: 0, top: 0, width, height: timesBottom }, () =>
      drawTimes(pen, view, PATTERN_LANE.top / 2),
    );
    inside(pen, view, () => {
      this.#drawFalsetas(pen, reading);
      this.#drawBarLines(pen, reading);
      const selected = new Set(session.selected);
      for (const note of view.visible(notes)) {
        const sounds = playing && note.onset <= position && position < note.offset;
        const atRest = selected.has(note) ? SELECTED : note.edited ? BY_HAND : FOUND;
        drawBar(pen, view, note, sounds ? SOUNDING : atRest);
      }
      drawCurve(pen, view, (frame) => curve[frame] ?? 0, tuningCents, 1.5);
    });
    inside(pen, { left: view.left, top: 0, width: view.width, height }, () => {
      tiles?.drawWave(pen, view, wave);
      drawChords(pen, view, guitar.chords);
      occurrences.forEach((occurrence) => this.#drawOccurrence(pen, occurrence));
      this.#drawMarks(pen, session, position);
    });
  }

  /**
   * A narrower canvas shows less, not the same more tightly.
   * @param {number} width
   * @param {number} duration
   */
  #keepScale(width, duration) {
    if (width === 0) {
      return; // Hidden behind the pages to print.
    }
    if (this.#width > 0 && width !== this.#width) {
      this.view.zoomTime(width / this.#width, this.view.start, duration);
    }
    this.#width = width;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Reading} reading
   */
  #drawFalsetas(pen, { falsetas }) {
    const { view } = this;
    pen.font = fontOf(12);
    pen.textAlign = "left";
    pen.textBaseline = "bottom";
    pen.fillStyle = INK.quiet;
    for (const { start, end } of falsetas.filter((one) => one.end > view.start)) {
      const left = Math.max(view.left, view.x(start));
      const words = t("editor.guitar-alone", { n: Math.round(end - start) });
      pen.fillRect(left, view.bottom - 3, view.x(end) - left, 2);
      if (pen.measureText(words).width < view.x(end) - left) {
        pen.fillText(words, left + 5, view.bottom - 7);
      }
    }
  }

  /**
   * Beats, numbered bars, and a dashed line before each phrase of free time, where there is room.
   * @param {CanvasRenderingContext2D} pen
   * @param {Reading} reading
   */
  #drawBarLines(pen, { barLines, beats }) {
    const { view } = this;
    const shown = (/** @type {number} */ time) => time >= view.start && time <= view.end;
    const bars = barLines.filter(({ seconds }) => shown(seconds));
    const ticks = beats.filter(shown);
    pen.fillStyle = "#ffffff12";
    for (const beat of ticks.length * LEAST_BAR_PIXELS < view.width ? ticks : []) {
      pen.fillRect(Math.round(view.x(beat)), view.top, 1, view.height);
    }
    pen.font = fontOf(11, 650);
    pen.textAlign = "left";
    pen.textBaseline = "top";
    pen.fillStyle = INK.gold;
    pen.strokeStyle = "#ffcf7066";
    pen.lineWidth = 1;
    const room = view.width / bars.length;
    for (const { seconds, number, free } of room > LEAST_BAR_PIXELS ? bars : []) {
      const x = Math.round(view.x(seconds)) + 0.5;
      pen.setLineDash(free ? [4, 5] : []);
      pen.beginPath();
      pen.moveTo(x, view.top);
      pen.lineTo(x, view.bottom);
      pen.stroke();
      if (!free && number > 0 && room > 2 * LEAST_BAR_PIXELS) {
        pen.fillText(String(number), x + 4, view.top + 5);
      }
    }
    pen.setLineDash([]);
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
      const label = width > 100 ? `▸ ${t("web.phrase", { n: pattern })}` : `${pattern}`;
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
    const { height } = this.surface;
    if (range) {
      const [left, right] = [view.x(range.from), view.x(range.until)];
      pen.fillStyle = "#ffcf7016";
      pen.fillRect(left, 0, right - left, height);
      pen.fillStyle = "#ffcf7080";
      pen.fillRect(left, 0, 1, height);
      pen.fillRect(right, 0, 1, height);
    }
    pen.fillStyle = INK.text;
    pen.fillRect(view.x(playhead) - 0.75, 0, 1.5, height);
  }
}
