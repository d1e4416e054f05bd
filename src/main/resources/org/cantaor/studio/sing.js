import { Feed } from "../stage/feed.js";
import { LiveRoll } from "../stage/live-roll.js";
import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { chooseNamesWith } from "../web/names.js";
import { readoutsAreDue, showReadouts } from "../web/readouts.js";
import { ScalePicker } from "../web/scale-picker.js";
import { tonalityName } from "../web/spelling.js";
import { Demo } from "./demo.js";
import { bindDevices } from "./devices.js";
import { bindDoctor } from "./doctor.js";
import { LiveSynth } from "./live-synth.js";
import { on, showFailure } from "./messages.js";
import { bindMore } from "./more.js";
import { bindPhone } from "./phone.js";
import { bindPresets } from "./presets.js";
import { server } from "./server.js";
import { bindShow, showBeat } from "./show.js";
import { bindSingers } from "./singers.js";
import { bindSoundCheck } from "./sound-check.js";
import { bindTransport } from "./transport.js";

/** @import { Status } from "../stage/performance.js" */

/** Brings the Sing view to life. */
export function openSing() {
  const synth = new LiveSynth();
  const demo = new Demo(synth);
  bindDevices(() => synth.on);
  bindTransport(synth);
  bindScale();
  bindPresets().catch(showFailure);
  bindShow();
  bindSingers();
  bindMore();
  bindSoundCheck();
  bindDoctor();
  bindPhone();

  const view = byId("sing", HTMLElement);
  const feed = new Feed();
  const roll = new LiveRoll(byId("roll", HTMLCanvasElement));
  feed.animate((performance, elapsed) => {
    const shown = demo.follow(performance, elapsed);
    if (view.hidden || server.closed) {
      return;
    }
    roll.draw(shown, elapsed);
    if (readoutsAreDue(performance, elapsed)) {
      const live = feed.connected && !performance.ended && performance.heard > 0;
      showReadouts(performance, live, "studio.no-voice");
      showKey(performance.status);
      showBeat(performance);
    }
  });
  return { synth, demo, feed };
}

/** @param {Status | null} status */
function showKey(status) {
  const key = status?.key ?? "";
  setText("key", tonalityName(key) || "–");
  const useKey = byId("use-key", HTMLButtonElement);
  useKey.value = key;
  useKey.hidden = key === "" || key === status?.scaleName;
  setText("use-key", t("studio.use-key", { key: tonalityName(key) }));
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
