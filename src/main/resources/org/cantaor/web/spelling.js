// Keys, such as "A phrygian", and how each spells the notes. The spelling is the server's, so a
// page names a note as the score and the tables do.
import { askJson } from "./api.js";
import { t } from "./language.js";
import { setSpelling, shownName } from "./names.js";

/** @type {Record<string, string[]>} by key, the names of the twelve pitch classes from C */
let spellings = {};

export async function loadSpellings() {
  if (Object.keys(spellings).length === 0) {
    spellings = await askJson("/api/spellings");
  }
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
 * In the user's language and note names, such as "La frigio".
 * @param {string} tonality
 */
export function tonalityName(tonality) {
  const [tonic, ...mode] = tonality.split(" ");
  return tonality && `${shownName(tonic)} ${t(`web.mode.${mode.join("-")}`)}`;
}
