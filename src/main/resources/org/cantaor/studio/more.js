// The sheet of all settings.
import { askJson } from "../web/api.js";
import { byId, make } from "../web/dom.js";
import { t } from "../web/language.js";
import { FIELDS } from "./fields.js";
import { on, openDialog, sentence } from "./messages.js";
import { server } from "./server.js";

/** @import { Field } from "./fields.js" */
/** @typedef {{key: string, usual: string, choices: string[]}} Flag */

export function bindMore() {
  const fields = byId("fields", HTMLElement);
  on("open-more", "click", async () => {
    /** @type {Flag[]} */
    const flags = await askJson("/api/flags");
    if (fields.childElementCount === 0) {
      for (const [title, group] of Object.entries(FIELDS)) {
        fields.append(make("h3", { className: "caption" }, t(title)));
        for (const field of group) {
          fields.append(
            ...flags.filter(({ key }) => key === field.key).map((flag) => row(field, flag)),
          );
        }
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

/**
 * @param {Field} field
 * @param {Flag} flag
 */
function row(field, flag) {
  const { key, kind } = field;
  const control = controlOf(field, flag);
  control.id = `field-${key}`;
  control.setAttribute("aria-describedby", `help-${key}`);
  const element = make(
    "div",
    { className: "field" },
    make("label", { htmlFor: control.id, title: `--${key}` }, t(field.name)),
    control,
    make("small", { id: `help-${key}` }, t(field.help)),
  );
  const problem = make("p", { className: "problem", role: "alert" });
  const isSwitch = kind === "switch" && control instanceof HTMLInputElement;
  let sending = 0;
  control.addEventListener("change", async () => {
    const value = isSwitch ? (control.checked ? "true" : "") : control.value.trim();
    problem.remove();
    control.ariaInvalid = null;
    sending++;
    try {
      await server.change({ [key]: value === flag.usual ? "" : value });
    } catch (refusal) {
      problem.textContent = sentence(refusal);
      element.append(problem);
      control.ariaInvalid = kind ? null : "true";
    }
    sending--;
  });
  server.watchLive(({ settings }) => {
    const inHand =
      sending > 0 ||
      control.ariaInvalid ||
      (!isSwitch && control.matches(":focus") && !problem.isConnected);
    if (!inHand && isSwitch) {
      control.checked = key in settings;
    } else if (!inHand) {
      control.value = settings[key] ?? (kind === "slider" ? flag.usual : "");
    }
  });
  return element;
}

/**
 * @param {Field} field
 * @param {Flag} flag
 */
function controlOf({ kind, usual }, flag) {
  switch (kind) {
    case "switch":
      return make("input", { type: "checkbox", role: "switch" });
    case "slider":
      return make("input", { type: "range", min: "0", max: "1", step: "0.05" });
    case "menu":
      return make(
        "select",
        {},
        new Option(t("usual"), ""),
        ...flag.choices.map((name) => new Option(name)),
      );
    default: {
      const placeholder = !usual ? flag.usual : /\p{L}/u.test(usual) ? t(usual) : usual;
      return make("input", { type: "text", placeholder, autocomplete: "off", spellcheck: false });
    }
  }
}
