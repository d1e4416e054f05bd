import { language } from "../web/language.js";
import { isoDate, takeDate, takeTitle } from "../web/take-name.js";

/** @import { Named } from "../web/take-name.js" */

const DAY_FIRST = new Intl.DateTimeFormat(
  navigator.languages.find((tag) => tag.startsWith(language)) ?? language,
)
  .format(new Date(2000, 0, 2))
  .match(/^0?2\D/);

/**
 * The takes that each word of a search fits, by their name or their date.
 * @template {Named} T
 * @param {T[]} takes
 * @param {string} search
 */
export function findTakes(takes, search) {
  const words = wordsOf(search);
  return takes.filter((take) =>
    words.every((word) => plain(take.name).includes(word) || fitsDate(take, word)),
  );
}

/**
 * A number must be the whole of the day or the year, or 5 would find the 25th, 2025 and 21:05.
 * @param {Named} take
 * @param {string} word
 */
function fitsDate(take, word) {
  const [year, month, day] = isoDate(take.startedMillis).split("-").map(Number);
  if (!/^\d+([-/.]\d*)*$/.test(word)) {
    const unnamed = { ...take, name: "" };
    return wordsOf(`${takeTitle(unnamed)} ${takeDate(unnamed)}`).some((own) =>
      own.startsWith(word),
    );
  }
  const numbers = word.split(/\D/).filter(Boolean).map(Number);
  const dayFirst = DAY_FIRST || numbers.length === 1 || numbers[0] > 12;
  const [first, second] = dayFirst ? [day, month] : [month, day];
  const wanted = numbers[0] > 31 ? [year, month, day] : [first, second, year];
  return numbers.every((number, at) => number === wanted[at] || number + 2000 === wanted[at]);
}

/** @param {string} text */
function wordsOf(text) {
  return plain(text)
    .split(/[\s,]+/)
    .filter(Boolean);
}

/**
 * So that "solea" finds "Soleá".
 * @param {string} text
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
