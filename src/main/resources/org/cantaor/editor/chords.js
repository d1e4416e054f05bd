// Edits of the guitar's chords. Nothing is changed in place.
import { NO_CHORD, qualityOf, rootOf, ROOTS } from "../web/chords.js";
import { exact } from "./spans.js";

/** @import { Held } from "../web/chords.js" */
/** @import { Span } from "./spans.js" */
/**
 * @typedef {object} Guitar as GuitarPart.java has it
 * @property {number} tuningCents
 * @property {readonly Held[]} chords
 * @property {readonly {seconds: number, strength: number}[]} strokes
 * @property {readonly number[]} beats
 */

/** @param {Guitar} guitar */
export function hasChords({ chords }) {
  return chords.some(({ chord }) => chord !== NO_CHORD);
}

/**
 * @param {Guitar} guitar
 * @param {number} time
 */
export function chordAt({ chords }, time) {
  return chords.find(({ start, end }) => start <= time && time < end);
}

/**
 * What lay there gives way, and like neighbours join.
 * @param {Guitar} guitar
 * @param {Span} span
 * @param {string} chord
 * @returns {Guitar}
 */
export function setChord(guitar, { from, until }, chord) {
  const pieces = [
    ...guitar.chords.map((held) => ({ ...held, end: Math.min(held.end, from) })),
    { start: from, end: until, chord },
    ...guitar.chords.map((held) => ({ ...held, start: Math.max(held.start, until) })),
  ];
  /** @type {Held[]} */
  const chords = [];
  for (const piece of pieces.filter(({ start, end }) => end > start)) {
    const last = chords.at(-1);
    if (last?.chord === piece.chord && last.end === piece.start) {
      last.end = piece.end;
    } else {
      chords.push(piece);
    }
  }
  return { ...guitar, chords };
}

/**
 * @param {Guitar} guitar
 * @param {number} change the time at which one chord ends or another begins
 * @param {number} time
 */
export function moveChange(guitar, change, time) {
  const grown = guitar.chords.find(({ start, end }) => (time > change ? end : start) === change);
  const span = { from: Math.min(change, time), until: Math.max(change, time) };
  return setChord(guitar, span, grown?.chord ?? NO_CHORD);
}

/**
 * @param {Guitar} guitar
 * @param {number} semitones
 * @returns {Guitar}
 */
export function transposeChords(guitar, semitones) {
  const moved = (/** @type {string} */ chord) =>
    chord === NO_CHORD
      ? chord
      : `${ROOTS.at((rootOf(chord) + semitones) % 12)}:${qualityOf(chord)}`;
  return {
    ...guitar,
    chords: guitar.chords.map((held) => ({ ...held, chord: moved(held.chord) })),
  };
}

/**
 * A stretch of it, with times that count from the stretch's start.
 * @param {Guitar} guitar
 * @param {Span} span
 * @returns {Guitar}
 */
export function guitarWithin({ tuningCents, chords, strokes, beats }, { from, until }) {
  const within = (/** @type {number} */ time) => time >= from && time < until;
  const earlier = (/** @type {number} */ time) =>
    exact(Math.min(until, Math.max(from, time)) - from);
  return {
    tuningCents,
    chords: chords
      .map(({ start, end, chord }) => ({ start: earlier(start), end: earlier(end), chord }))
      .filter(({ start, end }) => end > start),
    strokes: strokes
      .filter(({ seconds }) => within(seconds))
      .map((stroke) => ({ ...stroke, seconds: earlier(stroke.seconds) })),
    beats: beats.filter(within).map(earlier),
  };
}
