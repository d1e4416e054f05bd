import { byId } from "../web/dom.js";
import { translatePage } from "../web/language.js";
import { Controls } from "./controls.js";
import { Feed } from "./feed.js";
import { LiveRoll } from "./live-roll.js";
import { showReadouts } from "./readouts.js";
import { showState } from "./state.js";
import "./spanish.js";

/** Figures that changed with every frame could not be read. */
const READOUT_SECONDS = 0.06;

translatePage();
export const feed = new Feed();
export const roll = new LiveRoll(byId("roll", HTMLCanvasElement));
const controls = new Controls();

let sinceReadout = Infinity;
/** @type {object | undefined} */
let shownNote;

feed.animate((performance, elapsed) => {
  roll.draw(performance, elapsed);
  sinceReadout += elapsed;
  if (sinceReadout >= READOUT_SECONDS || performance.sounding !== shownNote) {
    sinceReadout = 0;
    shownNote = performance.sounding;
    const status = feed.connected && !performance.ended ? performance.status : null;
    controls.show(status, performance.status?.key ?? "");
    showState(performance, feed.connected);
    showReadouts(performance, status !== null && !status.stalled);
  }
});
