import { drawChords, LANE_PIXELS } from "../web/chords.js";
import { reducedMotion } from "../web/dom.js";
import { t } from "../web/language.js";
import { clamp, FRAMES_PER_SECOND, mix } from "../web/numbers.js";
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
import { loadSpellings, spellIn } from "../web/spelling.js";
import { Surface } from "../web/surface.js";
import { Viewport } from "../web/viewport.js";
import { KEPT_FRAMES } from "./contour.js";
import { FollowingRange } from "./range.js";

/** @import { LivePerformance, FinalNote } from "./performance.js" */

const PRESENT_AT = 0.86;
const MORPH_SECONDS = 0.3;
const RULER_PIXELS = 22;
const STROKE_PIXELS = 14;
const LIVE = { fill: "#ffcf7024", stroke: INK.gold };
const SOUNDING = { fill: "#ffcf7070", stroke: INK.gold };
const FINAL = { fill: "#f2662e", label: "#ffb88c" };

/**
 * The performer's piano roll. Live notes are outlines; final notes are solid. It has its page spell
 * notes in the chosen scale, or else in the key that is heard.
 */
export class LiveRoll {
  view = new Viewport();
  #range = new FollowingRange();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.surface = new Surface(canvas);
    loadSpellings().catch(() => {}); // The usual names serve, and the page says that it is cut off.
  }

  /**
   * @param {LivePerformance} performance
   * @param {number} elapsed seconds since the last frame
   */
  draw(performance, elapsed) {
    const pen = this.surface.begin();
    const { view } = this;
    const { width, height } = this.surface;
    const { unsettled, contour, sounding, now, status, guitar } = performance;
    if (status) {
      spellIn(status.scaleName || status.key);
    }
    const lane = guitar.chords.length > 0 ? LANE_PIXELS : 0;
    view.place(clamp(width / 24, 44, 80), 0, width, height - RULER_PIXELS - lane);
    this.#chooseTimes(performance, elapsed);
    const notes = view.visible(performance.notes);
    this.#range.follow([...notes, ...unsettled], clamp(height / 34, 12, 16), elapsed);
    view.low = this.#range.low;
    view.high = this.#range.high;
    drawKeyNames(pen, view, sounding?.key);
    drawTimes(pen, view, height - RULER_PIXELS / 2);
    const until = performance.ended ? performance.heard : now;
    drawChords(
      pen,
      view,
      guitar.chords.map((held) => ({ ...held, end: Math.min(held.end, until) })),
    );
    inside(pen, view, () => {
      drawLanes(pen, view, status?.scale);
      this.#drawGuitar(pen, guitar);
      this.#drawRepeats(pen, performance);
      for (const note of unsettled) {
        const shown = { ...note, offset: Math.min(note.offset, Math.max(now, note.onset)) };
        drawBar(pen, view, shown, note === sounding ? SOUNDING : LIVE);
      }
      notes.forEach((note) => this.#drawSettling(pen, note, now));
      drawCurve(pen, view, (frame) => contour.pitch(frame), performance.tuningCents);
      if (!performance.ended) {
        this.#drawPresent(pen, performance);
      }
    });
  }

  /**
   * @param {LivePerformance} performance
   * @param {number} elapsed
   */
  #chooseTimes({ ended, heard, now, notes }, elapsed) {
    const { view } = this;
    if (ended) {
      const first = Math.max((notes[0]?.onset ?? 0) - 1, heard - KEPT_FRAMES / FRAMES_PER_SECOND);
      const share = reducedMotion.matches ? 1 : 1 - Math.exp(-elapsed / 0.4);
      view.start = mix(view.start, Math.max(0, first), share);
      view.seconds = mix(view.seconds, Math.max(1, heard - Math.max(0, first)), share);
      return;
    }
    view.seconds = clamp(view.width / 130, 4, 11);
    const page = view.seconds * 0.7;
    view.start = reducedMotion.matches
      ? Math.floor(now / page) * page - view.seconds * 0.2
      : now - view.seconds * PRESENT_AT;
  }

  /**
   * A final note grows out of the live note that it replaces.
   * @param {CanvasRenderingContext2D} pen
   * @param {FinalNote} note
   * @param {number} now
   */
  #drawSettling(pen, note, now) {
    const share = clamp((now - note.settledAt) / MORPH_SECONDS, 0, 1);
    if (share === 1 || reducedMotion.matches) {
      drawBar(pen, this.view, note, FINAL);
      return;
    }
    const was = note.was ?? note;
    const bar = {
      onset: mix(was.onset, note.onset, share),
      offset: mix(Math.min(was.offset, now), note.offset, share),
      key: mix(was.key, note.key, share),
    };
    pen.globalAlpha = 1 - share;
    drawBar(pen, this.view, bar, LIVE);
    pen.globalAlpha = share;
    drawBar(pen, this.view, bar, FINAL);
    pen.globalAlpha = 1;
  }

  /**
   * Beats are lines, the first of a bar the brightest. Strokes stand on the lane of chords.
   * @param {CanvasRenderingContext2D} pen
   * @param {LivePerformance["guitar"]} guitar
   */
  #drawGuitar(pen, { beats, strokes }) {
    const { view } = this;
    for (const { time, number } of beats.filter((beat) => beat.time > view.start)) {
      pen.fillStyle = number === 1 ? "#ffffff30" : "#ffffff14";
      pen.fillRect(view.x(time), view.top, 1, view.height);
    }
    pen.fillStyle = INK.quiet;
    for (const { time, strength } of strokes.filter((stroke) => stroke.time > view.start)) {
      pen.fillRect(view.x(time) - 1, view.bottom, 2, -STROKE_PIXELS * (0.2 + strength));
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {LivePerformance} performance
   */
  #drawRepeats(pen, { repeats }) {
    const { view } = this;
    pen.font = fontOf(13, 600);
    pen.textAlign = "left";
    pen.textBaseline = "bottom";
    for (const { pattern, start, end } of repeats) {
      pen.fillStyle = patternColour(pattern);
      pen.fillRect(view.x(start), view.bottom - 6, view.x(end) - view.x(start), 4);
      pen.fillText(t("web.phrase", { n: pattern }), view.x(start), view.bottom - 9);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {LivePerformance} performance
   */
  #drawPresent(pen, { now, contour, tuningCents }) {
    const { view } = this;
    const x = view.x(now);
    pen.fillStyle = "#ffcf7050";
    pen.fillRect(x, view.top, 1, view.height);
    const pitch = contour.pitch(contour.newest);
    if (pitch > 0) {
      const y = view.y(pitch - tuningCents / 100);
      const radius = view.keyHeight * (0.8 + contour.loudness(contour.newest));
      const light = pen.createRadialGradient(x, y, 0, x, y, radius);
      light.addColorStop(0.1, "#ffffff");
      light.addColorStop(0.16, "#ffcf7090");
      light.addColorStop(1, "#ff8a3d00");
      pen.fillStyle = light;
      pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    }
  }
}
