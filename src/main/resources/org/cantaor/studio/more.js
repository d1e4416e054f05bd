// The sheet of all settings.
import { askJson } from "../web/api.js";
import { byId, make } from "../web/dom.js";
import { on, openDialog, sentence } from "./messages.js";
import { server } from "./server.js";

/**
 * @typedef {{key: string, usual: string, choices: string[], least: string, most: string,
 *   kind: "SWITCH" | "WHOLE" | "NUMBER" | "CHOICE" | "TEXT", restarts: boolean, heading: string,
 *   name: string, help: string, shownUsual: string}} Field as Field.java writes it
 */

export function bindMore() {
  const fields = byId("fields", HTMLElement);
  on("open-more", "click", async () => {
    /** @type {Field[]} */
    const all = await askJson("/api/flags");
    let heading = "";
    for (const field of fields.childElementCount === 0 ? all : []) {
      if (field.heading !== heading) {
        heading = field.heading;
        fields.append(make("h3", { className: "caption" }, heading));
      }
      if (heading) {
        fields.append(row(field));
      }
    }
    openDialog("more");
  });
  on("reset", "click", () => {
    fields.querySelectorAll(".problem").forEach((line) => line.remove());
    fields.querySelectorAll("[aria-invalid]").forEach((control) => (control.ariaInvalid = null));
    const keys = Object.keys(server.settings);
    const plugs = ["input", "channels", "midi"];
    return server.change(
      Object.fromEntries(keys.filter((key) => !plugs.includes(key)).map((key) => [key, ""])),
    );
  });
}

/** @param {Field} field */
function row(field) {
  const { key, kind, usual } = field;
  const control = controlOf(field);
  control.id = `field-${key}`;
  control.setAttribute("aria-describedby", `help-${key}`);
  const element = make(
    "div",
    { className: "field" },
    make("label", { htmlFor: control.id }, field.name),
    control,
    make("small", { id: `help-${key}` }, field.help),
  );
  const problem = make("p", { className: "problem", role: "alert" });
  const isSwitch = kind === "SWITCH" && control instanceof HTMLInputElement;
  let sending = 0;
  control.addEventListener("change", async () => {
    const value = isSwitch ? (control.checked ? "true" : "") : control.value.trim();
    problem.remove();
    control.ariaInvalid = null;
    sending++;
    try {
      await server.change({ [key]: value === usual ? "" : value });
    } catch (refusal) {
      problem.textContent = sentence(refusal);
      element.append(problem);
      control.ariaInvalid = control.type === "text" ? "true" : null;
    }
    sending--;
  });
  server.watchLive(({ settings, recordedSeconds }) => {
    control.disabled = field.restarts && recordedSeconds !== undefined;
    const inHand =
      sending > 0 ||
      control.ariaInvalid ||
      (!isSwitch && control.matches(":focus") && !problem.isConnected);
    if (!inHand && isSwitch) {
      control.checked = key in settings;
    } else if (!inHand) {
      const value = settings[key] ?? usual;
      control.value = value === usual && control.type !== "range" ? "" : value;
    }
  });
  return element;
}

/** @param {Field} field */
function controlOf({ kind, least, most, usual, shownUsual, choices }) {
  if (kind === "SWITCH") {
    return make("input", { type: "checkbox", role: "switch" });
  }
  if (kind === "NUMBER" && least === "0" && most === "1") {
    return make("input", { type: "range", min: least, max: most, step: "0.05" });
  }
  if (kind === "CHOICE") {
    const others = choices.filter((name) => name !== usual).map((name) => new Option(name));
    return make("select", {}, new Option(shownUsual, ""), ...others);
  }
  const placeholder = shownUsual;
  return make("input", { type: "text", placeholder, autocomplete: "off", spellcheck: false });
}
