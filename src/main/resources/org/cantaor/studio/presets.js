import { askJson } from "../web/api.js";
import { byId, make, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { attempt } from "./messages.js";
import { server } from "./server.js";

/** @import { Settings } from "./server.js" */

export async function bindPresets() {
  /** @type {{name: string, help: string, settings: Settings}[]} */
  const presets = await askJson("/api/presets");
  const buttons = presets.map(({ name, help, settings }) => {
    const button = make("button", { title: help }, name);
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
    const inForce = presets.find((preset) =>
      Object.entries(preset.settings).every(([key, value]) => (settings[key] ?? "") === value),
    );
    buttons.forEach((button, index) => (button.ariaPressed = String(presets[index] === inForce)));
    setText("preset-help", inForce?.help ?? t("studio.own-settings"));
  });
}
