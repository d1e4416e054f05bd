// What a take is called, in the list, in the editor and in its exports.
import { language, t } from "./language.js";

/** @typedef {{name: string, startedMillis: number}} Named its name is "" until the user gives one */

const DAY = new Intl.DateTimeFormat(language, { weekday: "long" });
const TIME = new Intl.DateTimeFormat(language, { timeStyle: "short" });
const DATE = new Intl.DateTimeFormat(language, { dateStyle: "long" });

/** @param {Named} take */
export function takeTitle({ name, startedMillis }) {
  const [day, time] = [DAY, TIME].map((format) => format.format(startedMillis));
  return name || t("web.take-of-day", { day, time });
}

/** @param {Named} take */
export function takeDate({ name, startedMillis }) {
  return DATE.format(startedMillis) + (name ? `, ${TIME.format(startedMillis)}` : "");
}

/**
 * The start of its files' names. The date comes first, so that they sort by it.
 * @param {Named} take
 */
export function takeStem(take) {
  return `${isoDate(take.startedMillis)} ${takeTitle(take)}`;
}

/**
 * Such as 2026-05-14, in the local time.
 * @param {number} millis
 */
export function isoDate(millis) {
  const local = millis - new Date(millis).getTimezoneOffset() * 60_000;
  return new Date(local).toISOString().slice(0, 10);
}
