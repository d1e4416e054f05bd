// Settings as the fields of a sheet.
import { byId, make } from "../web/dom.js";
import { fillMenu } from "../web/menus.js";
import { sentence } from "./messages.js";
import { server } from "./server.js";

/**
 * @typedef {{key: string, usual: string, choices: string[], least: string, most: string,
 *   kind: "SWITCH" | "WHOLE" | "NUMBER" | "CHOICE" | "TEXT", restarts: boolean, section: string,
 *   heading: string, name: string, help: string, shownUsual: string}} Field as Field.java writes it
 */

/** @type {Record<string, [value: string, label: string][]>} */
const offered = {};

/**
 * Makes them once, under their headings.
 * @param {string} id of what holds them
 * @param {Field[]} all
 * @param {typeof offered} menus the ports that some are now chosen from, by their keys
 */
export function showFields(id, all, menus = {}) {
  const fields = byId(id, HTMLElement);
  Object.assign(offered, menus);
  let heading = "";
  for (const field of fields.childElementCount === 0 ? all : []) {
    if (field.heading !== heading) {
      heading = field.heading;
      fields.append(make("h3", { className: "caption" }, heading));
    }
    fields.append(row(field, field.key in menus));
  }
}

/**
 * @param {Field} field
 * @param {boolean} hasMenu
 */
function row(field, hasMenu) {
  const { key, kind, usual } = field;
  const control = hasMenu ? make("select", {}) : controlOf(field);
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
    } else if (!inHand && hasMenu && control instanceof HTMLSelectElement) {
      const value = settings[key] ?? "";
      /** @type {[string, string][]} */
      const options = [["", field.shownUsual], ...offered[key]];
      const isOffered = options.some(([known]) => known === value);
      fillMenu(control, isOffered ? options : [...options, [value, value]], value);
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
