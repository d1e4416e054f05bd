import { byId } from "../web/dom.js";
import { translatePage } from "../web/language.js";
import { readoutsAreDue, showReadouts } from "../web/readouts.js";
import { Controls } from "./controls.js";
import { Feed } from "./feed.js";
import { LiveRoll } from "./live-roll.js";
import { showState } from "./state.js";
import { showGuitar, showRepeat, showTuner } from "./tuner.js";

translatePage();
export const feed = new Feed();
export const roll = new LiveRoll(byId("roll", HTMLCanvasElement));
const controls = new Controls();

feed.animate((performance, elapsed) => {
  roll.draw(performance, elapsed);
  if (readoutsAreDue(performance, elapsed)) {
    const status = feed.connected && !performance.ended ? performance.status : null;
    controls.show(status, performance.status?.key ?? "");
    controls.follow(feed.show);
    showState(performance, feed.connected);
    const live = status !== null && !status.stalled;
    showReadouts(performance, live, "stage.accompaniment");
    showTuner(performance, live);
    showRepeat(performance);
    showGuitar(performance);
  }
});
