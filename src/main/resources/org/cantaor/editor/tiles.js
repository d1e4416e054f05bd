// The waveform and the spectrogram. Tiles.java makes the tiles, and has the same dimensions.
import { ask } from "../web/api.js";
import { clamp, mix } from "../web/numbers.js";

/** @import { Viewport } from "../web/viewport.js" */
/** @typedef {{wave: HTMLCanvasElement, spectrum: HTMLCanvasElement}} Tile */

const COLUMNS = 256;
const HIGHEST_PITCH = 108;
const LOWEST_PITCH = 24;
const ROWS = (HIGHEST_PITCH - LOWEST_PITCH) * 5;
const FINEST_COLUMN_SECONDS = 0.005;
const MAX_LEVEL = 16;
const WAVE_ROWS = 96;
const KEPT_TILES = 128;
const MOST_REQUESTS = 2;
const RETRY_MILLIS = 2000;
/** Dim and cool, so that the warm notes stand out. */
const SHADES = [
  [15, 12, 16],
  [17, 13, 21],
  [32, 22, 46],
  [66, 44, 100],
  [140, 112, 190],
];

const shadeOfLevel = Array.from({ length: 256 }, (_, level) => {
  const at = (level / 256) * (SHADES.length - 1);
  const [from, to] = SHADES.slice(Math.floor(at));
  return [...from.map((channel, c) => mix(channel, to[c], at % 1)), 255];
});

/** Fetches the tiles that are on screen, and stretches coarser ones until they have come. */
export class Tiles {
  /** @type {Map<string, Tile>} the least recently drawn first */
  #kept = new Map();
  /** @type {Set<string>} */
  #asked = new Set();
  #arrived;

  /** @param {() => void} arrived */
  constructor(arrived) {
    this.#arrived = arrived;
  }

  get loading() {
    return this.#asked.size > 0;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {number} tuningCents
   */
  drawSpectrum(pen, view, tuningCents) {
    const top = view.y(HIGHEST_PITCH - tuningCents / 100);
    this.#draw(pen, view, "spectrum", top, (HIGHEST_PITCH - LOWEST_PITCH) * view.keyHeight);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {{top: number, height: number}} lane
   */
  drawWave(pen, view, lane) {
    this.#draw(pen, view, "wave", lane.top, lane.height);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Viewport} view
   * @param {keyof Tile} part
   * @param {number} top
   * @param {number} height
   */
  #draw(pen, view, part, top, height) {
    const columnsPerPixel = view.seconds / view.width / FINEST_COLUMN_SECONDS;
    const level = clamp(Math.ceil(Math.log2(columnsPerPixel)), 0, MAX_LEVEL);
    const seconds = COLUMNS * FINEST_COLUMN_SECONDS * 2 ** level;
    for (let index = Math.floor(view.start / seconds); index * seconds < view.end; index++) {
      const left = Math.round(view.x(index * seconds));
      const width = Math.round(view.x((index + 1) * seconds)) - left;
      this.#want(level, index);
      for (let coarser = 0; coarser <= 6; coarser++) {
        const picture = this.#use(queryOf(level + coarser, index >> coarser))?.[part];
        if (picture) {
          const columns = COLUMNS >> coarser;
          const first = (index % (1 << coarser)) * columns;
          pen.drawImage(picture, first, 0, columns, picture.height, left, top, width, height);
          break;
        }
      }
    }
  }

  /** @param {string} query */
  #use(query) {
    const tile = this.#kept.get(query);
    if (tile) {
      this.#kept.delete(query);
      this.#kept.set(query, tile);
    }
    return tile;
  }

  /**
   * Nothing is queued: what has scrolled away before its turn is never asked for.
   * @param {number} level
   * @param {number} index
   */
  async #want(level, index) {
    const query = queryOf(level, index);
    if (this.#kept.has(query) || this.#asked.has(query) || this.#asked.size >= MOST_REQUESTS) {
      return;
    }
    this.#asked.add(query);
    const done = () => {
      this.#asked.delete(query);
      this.#arrived();
    };
    try {
      const bytes = new Uint8Array(await (await ask(`api/tile?${query}`)).arrayBuffer());
      this.#kept.set(query, { wave: paintWave(bytes), spectrum: paintSpectrum(bytes) });
      [...this.#kept.keys()].slice(0, -KEPT_TILES).forEach((old) => this.#kept.delete(old));
      done();
    } catch {
      setTimeout(done, RETRY_MILLIS);
    }
  }
}

/**
 * @param {number} level
 * @param {number} index
 */
function queryOf(level, index) {
  return `level=${level}&index=${index}`;
}

/** @param {number} rows */
function blank(rows) {
  const canvas = Object.assign(document.createElement("canvas"), { width: COLUMNS, height: rows });
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
}

/** @param {Uint8Array} tile */
function paintWave(tile) {
  const pen = blank(WAVE_ROWS);
  pen.fillStyle = "#80689f";
  for (let column = 0; column < COLUMNS; column++) {
    const height = Math.max(1, (tile[column] / 255) * WAVE_ROWS);
    pen.fillRect(column, (WAVE_ROWS - height) / 2, 1, height);
  }
  return pen.canvas;
}

/** @param {Uint8Array} tile */
function paintSpectrum(tile) {
  const pen = blank(ROWS);
  const image = pen.createImageData(COLUMNS, ROWS);
  const shades = new Uint32Array(new Uint8ClampedArray(shadeOfLevel.flat()).buffer);
  const pixels = new Uint32Array(image.data.buffer);
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = shades[tile[COLUMNS + at]];
  }
  pen.putImageData(image, 0, 0);
  return pen.canvas;
}
