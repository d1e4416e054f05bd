// Record, Stop, Mute and Panic, their keys, and the card that follows a take.
import { ask } from "../web/api.js";
import { byId, setPressed, setText } from "../web/dom.js";
import { setIcon } from "../web/icon.js";
import { t } from "../web/language.js";
import { clockTime } from "../web/numbers.js";
import { takeTitle } from "../web/take-name.js";
import { dragMidiFrom, openExport } from "./export.js";
import { attempt, on, setShown } from "./messages.js";
import { player } from "./take-player.js";
import { server } from "./server.js";
import { cue } from "./show.js";
import { editorLink } from "./take.js";

/** @import { LiveSynth } from "./live-synth.js" */
/** @import { Live, Take } from "./server.js" */

/** @type {Take | undefined} */
let saved;
let wasRecording = false;

/** @param {LiveSynth} synth */
export function bindTransport(synth) {
  // Not as commands: these must not queue behind a device that is slow to open.
  const mute = () =>
    ask("/api/mute", { on: !server.state?.live?.muted }).then(() => server.refresh());
  const panic = () => (synth.silence(), ask("/api/panic", {}));
  on("record", "click", toggleRecording);
  on("mute", "click", mute);
  on("panic", "click", panic);
  bindKeys({
    r: toggleRecording,
    " ": toggleRecording,
    m: mute,
    p: panic,
    b: () => cue("blackout"),
    n: () => cue("next-song"),
    t: () => cue("tap"),
  });
  on("saved-listen", "click", () => saved && player.toggle(saved));
  on("saved-export", "click", () => saved && openExport(saved));
  on("saved-close", "click", dismissSaved);
  dragMidiFrom(byId("saved-export", HTMLElement), () => saved);
  player.watch(() => {
    setIcon(byId("saved-listen", HTMLElement), saved && player.isPlaying(saved) ? "pause" : "play");
  });
  server.watchLive(show);
}

async function toggleRecording() {
  const { recordedSeconds } = server.state?.live ?? {};
  await server.command("/api/record", { on: recordedSeconds === undefined });
}

/** The list may rename or bin the take, and the card would then lead nowhere. */
export function dismissSaved() {
  if (saved && player.isPlaying(saved)) {
    player.stop();
  }
  saved = undefined;
  setShown("saved", false);
}

/** @param {Live} live */
function show({ input, recordedSeconds, saving, muted, lastTake }) {
  const recording = recordedSeconds !== undefined;
  document.body.classList.toggle("recording", recording);
  byId("record", HTMLButtonElement).disabled =
    !recording && !["LISTENING", "DEMO"].includes(input.state);
  setText("record-word", t(saving ? "web.saving" : recording ? "studio.stop" : "studio.record"));
  setText("record-time", clockTime(recordedSeconds ?? 0));
  setText("record-hint", t(recording ? "studio.recording-hint" : "studio.record-hint"));
  setText("mute", t(muted ? "web.muted" : "web.mute"));
  setPressed("mute", muted);
  if (recording && !wasRecording) {
    dismissSaved();
    player.stop();
  } else if (wasRecording && !recording && lastTake) {
    saved = lastTake;
    setText("saved-title", t("studio.take-saved"));
    setText("saved-about", `${takeTitle(saved)} · ${clockTime(saved.seconds)}`);
    byId("saved-edit", HTMLAnchorElement).href = editorLink(saved);
    setShown("saved", true);
  }
  wasRecording = recording;
}

/**
 * A control that was reached by keyboard keeps its own keys, and one that was only clicked does not.
 * During a take Space stops it from anywhere but a text, and Enter works a switch in its place.
 * @param {Record<string, () => unknown>} actions by key
 */
function bindKeys(actions) {
  let byPointer = false;
  addEventListener("pointerdown", () => (byPointer = true));
  addEventListener("keydown", (event) => {
    byPointer &&= event.key !== "Tab";
    const key = event.key?.toLowerCase();
    const { target } = event;
    const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (
      !plain ||
      !(target instanceof HTMLElement) ||
      target.matches("[type=text], [type=search]")
    ) {
      return;
    }
    if (key === "enter" && wasRecording && target.matches("[type=checkbox]")) {
      target.click();
    }
    const taken = !byPointer && target.matches(key === " " ? "select, button, input" : "select");
    const inSight = !byId("sing", HTMLElement).hidden && !document.querySelector("dialog[open]");
    if ((key === " " && wasRecording) || (key in actions && inSight && !taken)) {
      event.preventDefault();
      if (key === " ") {
        // Or Firefox would click the control too.
        addEventListener("keyup", (up) => up.preventDefault(), { once: true });
      }
      if (!event.repeat) {
        attempt(actions[key])();
      }
    }
  });
}
