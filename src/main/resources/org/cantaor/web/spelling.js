// Keys, such as "A phrygian", and how each spells the notes. The spelling is the server's, so a
// page names a note as the score and the tables do.
import { askJson } from "./api.js";
import { t } from "./language.js";
import { setSpelling, shownName } from "./names.js";
import { ALL_KEYS } from "./roll.js";

/** @type {Record<string, string[]>} by key, the names of the twelve pitch classes from C */
let spellings = {};
/** @type {Record<string, number>} the scale of each on C */
export let modes = {};

export async function loadSpellings() {
  if (Object.keys(spellings).length === 0) {
    [spellings, modes] = await Promise.all([askJson("/api/spellings"), askJson("/api/modes")]);
  }
}

/**
 * @param {number} scale a set of pitch classes, in which bit 0 is C
 * @param {number} semitones
 */
export function transposed(scale, semitones) {
  return ((scale << semitones) | (scale >> (12 - semitones))) & ALL_KEYS;
}

/** @param {string} tonality */
export function scaleOf(tonality) {
  const parts = partsOf(tonality);
  return parts && transposed(modes[parts.mode], parts.pitchClass);
}

/**
 * From now on, notes are named as this key spells them.
 * @param {string} tonality "" for none
 */
export function spellIn(tonality) {
  setSpelling(spellings[tonality]);
}

/**
 * @param {string} tonality
 * @returns {{tonic: string, pitchClass: number, mode: string} | undefined}
 */
export function partsOf(tonality) {
  const [tonic, ...mode] = tonality.split(" ");
  const names = spellings[tonality];
  return names && { tonic, pitchClass: names.indexOf(tonic), mode: mode.join(" ") };
}

/**
 * With the tonic spelt for the simpler signature. "" if there is no such mode.
 * @param {number} pitchClass
 * @param {string} mode
 */
export function tonalityOf(pitchClass, mode) {
  const fits = (/** @type {string} */ name) => name === `${spellings[name][pitchClass]} ${mode}`;
  return Object.keys(spellings).find(fits) ?? "";
}

/**
 * The same key spelt the other way, as G♭ major is F♯ major, or "".
 * @param {string} tonality
 */
export function twinOf(tonality) {
  const parts = partsOf(tonality);
  const fits = (/** @type {string} */ name) =>
    name !== tonality && name === `${spellings[name][parts?.pitchClass ?? 0]} ${parts?.mode}`;
  return Object.keys(spellings).find(fits) ?? "";
}

/**
 * In the user's language and note names, such as "La frigio".
 * @param {string} tonality
 */
export function tonalityName(tonality) {
  const [tonic, ...mode] = tonality.split(" ");
  return tonality && `${shownName(tonic)} ${t(`web.mode.${mode.join("-")}`)}`;
}
