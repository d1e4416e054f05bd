// The menus of inputs, channels and MIDI outputs, and the line that says where notes go.
import { askJson } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { language, t, tMessage } from "../web/language.js";
import { fillMenu, forgetMenu } from "./menus.js";
import { on, sentence, setShown } from "./messages.js";
import { server } from "./server.js";

/** @import { Live, Settings } from "./server.js" */
/** @typedef {[value: string, label: string][]} Options */

const POLL_MILLIS = 2000;
const MOST_CHANNELS = 32;

/**
 * @type {{inputs: {source: string, name: string, channels: number, isDefault: boolean}[],
 *   outputs: {port: string, name: string}[]} | undefined}
 */
let devices;
/** @type {string | undefined} what makes a virtual port possible on this system */
let portFix;

/** @param {() => boolean} synthIsOn */
export function bindDevices(synthIsOn) {
  bindMenu("input", (input) => ({ input, channels: "" }));
  bindMenu("channels", (channels) => ({ channels }));
  bindMenu("output", (midi) => ({ midi }));
  bindMenu("bend", (bend) => ({ bend }));
  server.watchLive((live) => {
    showMenus(live);
    showInput(live);
    showOutput(live, synthIsOn());
  });
  followPlugging();
}

async function followPlugging() {
  if (!devices || (!document.hidden && !byId("sing", HTMLElement).hidden)) {
    devices = await askJson("/api/devices").catch(() => devices);
  }
  if (!server.closed) {
    setTimeout(followPlugging, POLL_MILLIS);
  }
}

/**
 * @param {string} id
 * @param {(value: string) => Settings} changes
 */
function bindMenu(id, changes) {
  const menu = byId(id, HTMLSelectElement);
  on(id, "change", () => server.change(changes(menu.value)).finally(() => forgetMenu(menu)));
}

/** @param {Live} live */
function showMenus(live) {
  const { input = "", channels = "", midi = "", bend = "" } = live.settings;
  const { inputs, outputs } = devices ?? { inputs: [], outputs: [] };
  /** @type {Options} */
  const sources = [["", t(devices && !inputs.length ? "No input found" : "The system's input")]];
  inputs.forEach((device) => sources.push([device.source, device.name]));
  show("input", sources, input, live.input.state === "MISSING");
  const device = inputs.find((each) => (input ? each.source === input : each.isDefault));
  show("channels", channelOptions(device?.channels ?? 2), channels, false);
  /** @type {Options} */
  const ports = [["", t("Virtual port “cantaor”")]];
  outputs.forEach(({ port, name }) => ports.push([port, name]));
  ports.push(["none", t("No MIDI output")]);
  show("output", ports, midi, live.output.state !== "OPEN");
  /** @type {Options} */
  const bends = [
    ["", t("No bend")],
    ["channel", t("Bend")],
    ["mpe", "MPE"],
  ];
  show("bend", bends, bend === "off" ? "" : bend, false);
  for (const id of ["input", "channels"]) {
    byId(id, HTMLSelectElement).disabled = live.recordedSeconds !== undefined;
  }
}

/**
 * What was chosen stays in its menu while it is unplugged.
 * @param {string} id
 * @param {Options} options
 * @param {string} chosen
 * @param {boolean} away
 */
function show(id, options, chosen, away) {
  if (!options.some(([value]) => value === chosen)) {
    const name = chosen.replace(/^(\/|[A-Z]:\\)(.*[\\/])?/, ""); // Of a file, without its folders.
    options.push([chosen, away && devices ? t("{name} (not connected)", { name }) : name]);
  }
  fillMenu(byId(id, HTMLSelectElement), options, chosen);
}

/** @param {number} count */
function channelOptions(count) {
  /** @type {Options} */
  const options = [["", count > 1 ? "1 + 2" : t("Mono")]];
  for (let n = 1; count > 1 && n <= Math.min(count, MOST_CHANNELS); n++) {
    options.push([String(n), t("Channel {n}", { n })]);
    if (n % 2 === 0 && n > 2) {
      options.push([`${n - 1},${n}`, `${n - 1} + ${n}`]);
    }
  }
  return options;
}

/** @param {Live} live */
function showInput({ input }) {
  setShown("no-input", input.state === "MISSING");
  setText("input-problem", sentence(tMessage(input.problem)));
  const hint =
    input.state === "STALLED"
      ? t("No sound arrives. Is it unplugged?")
      : input.clipping
        ? t("Too loud: the sound clips. Turn the gain down.")
        : input.silent
          ? t("Total silence. Is the microphone muted, or not allowed?")
          : "";
  setText("input-hint", hint);
  setShown("input-hint", hint !== "");
}

/**
 * @param {Live} live
 * @param {boolean} synthIsOn
 */
function showOutput({ output, muted }, synthIsOn) {
  const { state, name, problem } = output;
  const broken = state === "FAILED" || state === "AWAY";
  let route = t(synthIsOn ? "Notes go only to the synth in this page" : "Notes go nowhere");
  if (muted) {
    route = t("Muted: no notes leave");
  } else if (state === "OPEN") {
    route = t("Notes go to {port}", { port: name });
  } else if (state === "OPENING") {
    route = t("Opening the MIDI port…");
  }
  setText("route", route);
  const line = byId("route", HTMLElement);
  line.classList.toggle("flowing", state === "OPEN" && !muted);
  line.classList.toggle("broken", broken || muted);
  let why = "";
  if (state === "AWAY") {
    why = t("{port} has gone. Notes will go there again when it is back.", { port: name });
  } else if (state === "FAILED" && name === "") {
    why = `${t("No MIDI port could be made, so no DAW or synth gets your notes.")} ${sentence(askedPortFix())}`;
  } else if (broken) {
    why = `${t("The MIDI output cannot be opened.")} ${sentence(tMessage(problem))}`;
  }
  setText("no-port", why);
  setShown("no-port", why !== "");
}

/** Empty until the server has answered. */
function askedPortFix() {
  if (portFix === undefined) {
    portFix = "";
    askJson("/api/port-fix", { language }).then(
      ({ fix }) => (portFix = fix),
      () => (portFix = undefined),
    );
  }
  return portFix;
}
