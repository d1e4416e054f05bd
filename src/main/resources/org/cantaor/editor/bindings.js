import { byId, make, onClick, setPressed } from "../web/dom.js";
import { t } from "../web/language.js";

/** @import { Command } from "./commands.js" */

/** Ties commands to their buttons and keys, and lists them in the help. */
export class Bindings {
  #commands;
  #ran;

  /**
   * @param {Record<string, Command[]>} groups
   * @param {() => void} ran
   */
  constructor(groups, ran) {
    this.#commands = Object.values(groups).flat();
    this.#ran = ran;
    for (const command of this.#commands) {
      if (command.id) {
        onClick(command.id, () => this.#run(command));
        describe(byId(command.id, HTMLElement), command);
      }
    }
    for (const [heading, commands] of Object.entries(groups)) {
      const rows = commands
        .filter(({ keys }) => keys.length > 0)
        .map(({ keys, help }) => make("p", {}, make("kbd", {}, keyLabel(keys[0])), help));
      byId("keys", HTMLElement).append(make("section", {}, make("h3", {}, heading), ...rows));
    }
    returnKeysToTheNotes();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { target } = event;
    const chord = chordOf(event);
    const typing = target instanceof Element && target.matches("input, select, textarea");
    const pressing = target instanceof HTMLButtonElement && chord === "Space";
    const command = this.#commands.find(({ keys }) => keys.includes(chord));
    const covered = document.querySelector("dialog[open], .menu:popover-open, .printing");
    if (command && !typing && !pressing && !covered) {
      event.preventDefault();
      this.#run(command);
    }
  }

  /** A button that cannot be used is not `disabled`, so that it keeps its focus and its tooltip. */
  showState() {
    for (const { id, can, on } of this.#commands) {
      if (id && can) {
        byId(id, HTMLElement).ariaDisabled = String(!can());
      }
      if (id && on) {
        setPressed(id, on());
      }
    }
  }

  /** @param {Command} command */
  #run({ can, run }) {
    if (!can || can()) {
      document.querySelectorAll(".menu").forEach((menu) => {
        /** @type {HTMLElement} */ (menu).hidePopover();
      });
      run();
      this.#ran();
    }
  }
}

/**
 * @param {HTMLElement} button
 * @param {Command} command
 */
function describe(button, { help, keys }) {
  const shown = keys.length > 0 ? keyLabel(keys[0]) : "";
  if (button.closest(".menu")) {
    button.append(make("span", {}, help), make("kbd", {}, shown));
    return;
  }
  Object.assign(button.dataset, { tip: help, keys: shown });
  const text = button.textContent?.trim() ?? "";
  if (!/\p{L}/u.test(text)) {
    button.ariaLabel = `${text} ${help}`.trim();
  }
}

/** After a click, and after Escape in any control, Space plays again and the arrows move notes. */
function returnKeysToTheNotes() {
  const leave = (/** @type {EventTarget | null} */ control) => {
    const inForm = control instanceof Element && control.closest("dialog, :popover-open");
    if (control instanceof HTMLElement && control.matches("button, select, input") && !inForm) {
      byId("views", HTMLElement).focus({ preventScroll: true });
    }
  };
  let byPointer = false;
  addEventListener("pointerdown", () => (byPointer = true), true);
  addEventListener("keydown", () => (byPointer = false), true);
  addEventListener("click", () => {
    const control = document.activeElement;
    if (byPointer && control?.matches("button:not([popovertarget])")) {
      leave(control);
    }
  });
  addEventListener("change", ({ target }) => {
    if (byPointer && target instanceof HTMLSelectElement) {
      leave(target);
    }
  });
  // A menu that is open takes the press of Escape for itself, and passes on only the release.
  for (const kind of /** @type {const} */ (["keydown", "keyup"])) {
    addEventListener(kind, ({ key, target }) => {
      const typed = key === "Enter" && kind === "keyup" && target instanceof HTMLInputElement;
      const opener = target instanceof Element && target.matches("[popovertarget]");
      if (typed || (key === "Escape" && !(opener && kind === "keyup" && !byPointer))) {
        leave(target);
      }
    });
  }
  for (const menu of document.querySelectorAll(".menu")) {
    let openedByPointer = false;
    menu.addEventListener("beforetoggle", () => {
      openedByPointer = menu.matches(":popover-open") ? openedByPointer : byPointer;
    });
    menu.addEventListener("toggle", () => {
      if (openedByPointer && !menu.matches(":popover-open")) {
        const control = document.activeElement;
        const ours = control?.getAttribute("popovertarget") === menu.id || menu.contains(control);
        leave(ours ? control : null);
      }
    });
  }
}

/**
 * Shift counts with letters and named keys. With signs it is only how a layout reaches them.
 * @param {KeyboardEvent} event
 */
function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key;
  const shifted = shiftKey && /^[A-Z]/.test(name);
  const held = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shifted && "Shift"];
  return [...held.filter(Boolean), name].join("+");
}

/** @param {string} chord */
function keyLabel(chord) {
  /** @type {Record<string, string>} */
  const labels = {
    ArrowLeft: "←",
    ArrowRight: "→",
    ArrowUp: "↑",
    ArrowDown: "↓",
    Escape: "Esc",
    Space: t("editor.key.space"),
    Shift: t("editor.key.shift"),
    Delete: t("editor.key.delete"),
    Home: t("editor.key.home"),
    End: t("editor.key.end"),
    PageUp: t("editor.key.page-up"),
    PageDown: t("editor.key.page-down"),
  };
  return chord.replace(/\w+/g, (name) => labels[name] ?? name);
}
