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
    name: "studio.play-a-synth",
    help: "studio.play-a-synth-help",
    settings: { ...USUAL, corrections: "bend" },
  },
  {
    name: "studio.record-in-daw",
    help: "studio.record-in-daw-help",
    settings: { ...USUAL, "fixed-delay": "250" },
  },
  {
    name: "studio.every-ornament",
    help: "studio.every-ornament-help",
    settings: { ...USUAL, sensitivity: "0.85", "min-note": "30" },
  },
  {
    name: "studio.main-notes-only",
    help: "studio.main-notes-only-help",
    settings: { ...USUAL, sensitivity: "0.2", lookahead: "200", "min-note": "120" },
  },
  { name: "studio.just-sing", help: "studio.just-sing-help", settings: USUAL },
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
    setText("preset-help", t(inForce?.help ?? "studio.own-settings"));
  });
}
