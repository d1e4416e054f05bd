import { byId, make, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { attempt } from "./messages.js";
import { server } from "./server.js";

/** @import { Settings } from "./server.js" */

/** Every preset sets all of these, so that the last one pressed is the one in force. */
const USUAL = {
  sensitivity: "",
  lookahead: "",
  "fixed-delay": "",
  "min-note": "",
  corrections: "",
};

/** @type {{name: string, help: string, settings: Settings}[]} */
const PRESETS = [
  {
    name: "Play a synth",
    help: "One attack for each sung note. Pitch bend puts a wrong key right.",
    settings: { ...USUAL, corrections: "bend" },
  },
  {
    name: "Record in a DAW",
    help: "Surer notes, all exactly 250 ms late. Move the track back by that much.",
    settings: { ...USUAL, "fixed-delay": "250" },
  },
  {
    name: "Every ornament",
    help: "Catches quick turns and melisma, with a few more stray notes.",
    settings: { ...USUAL, sensitivity: "0.85", "min-note": "30" },
  },
  {
    name: "Main notes only",
    help: "Waits a little longer, and leaves the ornaments out.",
    settings: { ...USUAL, sensitivity: "0.2", lookahead: "200", "min-note": "120" },
  },
  { name: "Just sing", help: "Each note leaves as soon as it is clear.", settings: USUAL },
];

export function bindPresets() {
  const buttons = PRESETS.map(({ name, help, settings }) => {
    const button = make("button", { title: t(help) }, t(name));
    button.addEventListener(
      "click",
      attempt(() => server.change(settings)),
    );
    return button;
  });
  byId("presets", HTMLElement).append(...buttons);
  const toGuitar = byId("tune-to-guitar", HTMLInputElement);
  toGuitar.addEventListener(
    "change",
    attempt(() => server.change({ tuning: toGuitar.checked ? "guitar" : "" })),
  );
  server.watchLive(({ settings }) => {
    toGuitar.checked = settings.tuning === "guitar";
    const inForce = PRESETS.find((preset) =>
      Object.entries(preset.settings).every(([key, value]) => (settings[key] ?? "") === value),
    );
    buttons.forEach((button, index) => (button.ariaPressed = String(PRESETS[index] === inForce)));
    setText("preset-help", t(inForce?.help ?? "Your own settings, from More."));
  });
}
