import { byId, setText } from "../web/dom.js";
import { t, tMessage } from "../web/language.js";
import { clockTime } from "../web/numbers.js";

/** @import { LivePerformance, Status } from "./performance.js" */

/** Between the reasons of a port's problem, one for each system that was tried. */
const BETWEEN_REASONS = "; and ";

const STATES = {
  live: "Live",
  stalled: "No sound arrives",
  idle: "Not listening",
  finished: "Finished",
  reconnecting: "Reconnecting",
};

/**
 * Whether cantaor is listening, and where its notes go.
 * @param {LivePerformance} performance
 * @param {boolean} connected
 */
export function showState(performance, connected) {
  const state = stateOf(performance, connected);
  const status = state === "live" || state === "stalled" ? performance.status : null;
  document.body.dataset.state = state;
  setText("state", `${t(STATES[state])} · ${clockTime(performance.heard)}`);

  const route = byId("route", HTMLElement);
  setText("route", status ? routeOf(status) : "");
  route.title = route.textContent ?? "";
  route.classList.toggle("alarm", Boolean(status && (status.muted || status.portProblem)));

  const reasons = status?.portProblem.split(BETWEEN_REASONS).filter(Boolean) ?? [];
  const why = reasons.map(tMessage).join("; ");
  setText("no-port", why && t("No DAW or synth gets your notes: {why}", { why }));
  byId("no-port", HTMLElement).hidden = why === "";
}

/**
 * @param {LivePerformance} performance
 * @param {boolean} connected
 * @returns {keyof typeof STATES}
 */
function stateOf({ ended, status }, connected) {
  if (ended) {
    return "finished";
  }
  if (!connected) {
    return "reconnecting";
  }
  return status ? (status.stalled ? "stalled" : "live") : "idle";
}

/** @param {Status} status */
function routeOf({ ports, muted, portProblem }) {
  if (ports.length === 0) {
    return t(portProblem ? "No MIDI port" : "No MIDI output was chosen");
  }
  return t(muted ? "Muted: no notes go to {ports}" : "Notes go to {ports}", {
    ports: ports.join(", "),
  });
}
