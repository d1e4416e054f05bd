import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { clockTime } from "../web/numbers.js";

/** @import { LivePerformance, Status } from "./performance.js" */

const STATES = {
  live: "stage.live",
  stalled: "stage.no-sound-arrives",
  idle: "stage.not-listening",
  finished: "stage.finished",
  reconnecting: "stage.reconnecting",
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

  const why = status?.portProblem ?? "";
  setText("no-port", why && t("stage.no-port-because", { why }));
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
    return t(portProblem ? "stage.no-midi-port" : "stage.no-midi-output");
  }
  return t(muted ? "stage.muted-ports" : "stage.notes-go-to", {
    ports: ports.join(", "),
  });
}
