// Where a take's files and its editor are.
import { askJson, withToken } from "../web/api.js";

/** @import { Take } from "./server.js" */
/** @typedef {[onset: number, offset: number, key: number][]} Melody */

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
