import { Feed } from "../stage/feed.js";
import { LiveRoll } from "../stage/live-roll.js";
import { byId } from "../web/dom.js";
import { chooseNamesWith } from "../web/names.js";
import { ScalePicker } from "../web/scale-picker.js";
import { Demo } from "./demo.js";
import { bindDevices } from "./devices.js";
import { bindDoctor } from "./doctor.js";
import { LiveSynth } from "./live-synth.js";
import { on, showFailure } from "./messages.js";
import { bindMore } from "./more.js";
import { bindPhone } from "./phone.js";
import { bindPresets } from "./presets.js";
import { showReadouts } from "./readouts.js";
import { server } from "./server.js";
import { bindSingers } from "./singers.js";
import { bindSoundCheck } from "./sound-check.js";
import { bindTransport } from "./transport.js";

/** Figures that changed with every frame could not be read. */
const READOUT_SECONDS = 0.06;

/** Brings the Sing view to life. */
export function openSing() {
  const synth = new LiveSynth();
  const demo = new Demo(synth);
  bindDevices(() => synth.on);
  bindTransport(synth);
  bindScale();
  bindPresets();
  bindSingers();
  bindMore();
  bindSoundCheck();
  bindDoctor();
  bindPhone();

  const view = byId("sing", HTMLElement);
  const feed = new Feed();
  const roll = new LiveRoll(byId("roll", HTMLCanvasElement));
  let sinceReadout = Infinity;
  /** @type {object | undefined} */
  let shownNote;
  feed.animate((performance, elapsed) => {
    demo.follow(performance);
    if (view.hidden || server.closed) {
      return;
    }
    roll.draw(performance, elapsed);
    sinceReadout += elapsed;
    if (sinceReadout >= READOUT_SECONDS || performance.sounding !== shownNote) {
      sinceReadout = 0;
      shownNote = performance.sounding;
      showReadouts(performance, feed.connected && !performance.ended && performance.heard > 0);
    }
  });
  return { synth, demo, feed };
}

function bindScale() {
  let shown = "";
  const picker = new ScalePicker(
    byId("tonic", HTMLSelectElement),
    byId("mode", HTMLSelectElement),
    (scale, name) => {
      if (name || scale !== server.state?.live?.scale) {
        server
          .change({ scale: name })
          .catch(showFailure)
          .finally(() => (shown = ""));
      }
    },
  );
  on("use-key", "click", () => server.change({ scale: byId("use-key", HTMLButtonElement).value }));
  chooseNamesWith(byId("names", HTMLSelectElement), () => picker.renameTonics());
  picker.loadModes().then(() => {
    server.watchLive(({ scale, settings }) => {
      const news = `${scale} ${settings.scale}`;
      if (news !== shown) {
        shown = news;
        picker.show(scale, settings.scale);
      }
    });
  }, showFailure);
}
