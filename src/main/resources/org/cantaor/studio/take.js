// What the list and the card after Stop both know of a take.
import { askJson, withToken } from "../web/api.js";
import { language, t } from "../web/language.js";

/** @import { Take } from "./server.js" */
/** @typedef {[onset: number, offset: number, key: number][]} Melody */

const DAY = new Intl.DateTimeFormat(language, { weekday: "long" });
const TIME = new Intl.DateTimeFormat(language, { timeStyle: "short" });
const DATE = new Intl.DateTimeFormat(language, { dateStyle: "long" });

/** @param {Take} take */
export function takeTitle({ name, startedMillis }) {
  const [day, time] = [DAY, TIME].map((format) => format.format(startedMillis));
  return name || t("{day}'s take, {time}", { day, time });
}

/** @param {Take} take */
export function takeDate({ name, startedMillis }) {
  return DATE.format(startedMillis) + (name ? `, ${TIME.format(startedMillis)}` : "");
}

/**
 * @param {{id: string}} take
 * @param {string} rest
 */
export function takeUrl({ id }, rest) {
  return withToken(`/takes/${id}/${rest}`);
}

/** @param {{id: string}} take */
export function editorLink(take) {
  return withToken(`/edit/${take.id}/`);
}

/**
 * @param {Take} take
 * @returns {Promise<Melody>}
 */
export function loadMelody(take) {
  return askJson(takeUrl(take, "melody"));
}
