// The menus of inputs, channels and MIDI outputs, and the line that says where notes go.
import { askJson } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { language, t } from "../web/language.js";
import { fillMenu, forgetMenu } from "../web/menus.js";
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
  const sources = [
    ["", t(devices && !inputs.length ? "studio.no-input-found" : "studio.system-input")],
  ];
  inputs.forEach((device) => sources.push([device.source, device.name]));
  show("input", sources, input, live.input.state === "MISSING");
  const device = inputs.find((each) => (input ? each.source === input : each.isDefault));
  show("channels", channelOptions(device?.channels ?? 2), channels, false);
  /** @type {Options} */
  const ports = [["", t("studio.virtual-port")]];
  outputs.forEach(({ port, name }) => ports.push([port, name]));
  ports.push(["none", t("studio.no-midi-output")]);
  show("output", ports, midi, live.output.state !== "OPEN");
  /** @type {Options} */
  const bends = [
    ["", t("studio.no-bend")],
    ["channel", t("studio.bend")],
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
    options.push([chosen, away && devices ? t("studio.not-connected", { name }) : name]);
  }
  fillMenu(byId(id, HTMLSelectElement), options, chosen);
}

/** @param {number} count */
function channelOptions(count) {
  /** @type {Options} */
  const options = [["", count > 1 ? "1 + 2" : t("studio.mono")]];
  for (let n = 1; count > 1 && n <= Math.min(count, MOST_CHANNELS); n++) {
    options.push([String(n), t("studio.channel", { n })]);
    if (n % 2 === 0 && n > 2) {
      options.push([`${n - 1},${n}`, `${n - 1} + ${n}`]);
    }
  }
  return options;
}

/** @param {Live} live */
function showInput({ input }) {
  setShown("no-input", input.state === "MISSING");
  setText("input-problem", sentence(input.problem));
  const hint =
    input.state === "STALLED"
      ? t("studio.no-sound-arrives")
      : input.clipping
        ? t("studio.too-loud")
        : input.silent
          ? t("studio.total-silence")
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
  let route = t(synthIsOn ? "studio.notes-go-to-page" : "studio.notes-go-nowhere");
  if (muted) {
    route = t("studio.muted");
  } else if (state === "OPEN") {
    route = t("studio.notes-go-to", { port: name });
  } else if (state === "OPENING") {
    route = t("studio.opening-midi-port");
  }
  setText("route", route);
  const line = byId("route", HTMLElement);
  line.classList.toggle("flowing", state === "OPEN" && !muted);
  line.classList.toggle("broken", broken || muted);
  let why = "";
  if (state === "AWAY") {
    why = t("studio.port-gone", { port: name });
  } else if (state === "FAILED" && name === "") {
    why = `${t("studio.no-midi-port")} ${sentence(askedPortFix())}`;
  } else if (broken) {
    why = `${t("studio.cannot-open-output")} ${sentence(problem)}`;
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
