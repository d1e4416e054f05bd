import { byId, make, onClick, setPressed } from "../web/dom.js";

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
        byId(command.id, HTMLElement).title = `${command.help} (${keyLabel(command.keys[0])})`;
      }
    }
    for (const [heading, commands] of Object.entries(groups)) {
      const rows = commands.map(({ keys, help }) =>
        make("p", {}, make("kbd", {}, keyLabel(keys[0])), help),
      );
      byId("keys", HTMLElement).append(make("section", {}, make("h3", {}, heading), ...rows));
    }
    // A clicked button keeps no focus, or Space would press it again instead of playing.
    addEventListener("click", ({ target, detail }) => {
      if (target instanceof HTMLButtonElement && detail > 0) {
        target.blur();
      }
    });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { target } = event;
    const chord = chordOf(event);
    const typing = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    const pressing = target instanceof HTMLButtonElement && chord === "Space";
    const command = this.#commands.find(({ keys }) => keys.includes(chord));
    if (command && !typing && !pressing && !document.querySelector("dialog[open], :popover-open")) {
      event.preventDefault();
      this.#run(command);
    }
  }

  showState() {
    for (const { id, can, on } of this.#commands) {
      if (id && can) {
        byId(id, HTMLButtonElement).disabled = !can();
      }
      if (id && on) {
        setPressed(id, on());
      }
    }
  }

  /** @param {Command} command */
  #run({ can, run }) {
    if (!can || can()) {
      run();
      this.#ran();
    }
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
  const arrows = { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓" };
  return chord.replace(/Arrow\w+/, (arrow) => arrows[arrow]);
}
