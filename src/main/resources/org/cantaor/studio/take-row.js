import { byId, make } from "../web/dom.js";
import { setIcon, showIcons } from "../web/icon.js";
import { t } from "../web/language.js";
import { clockTime } from "../web/numbers.js";
import { takeDate, takeTitle } from "../web/take-name.js";
import { openCut } from "./cut.js";
import { dragMidiFrom, openExport } from "./export.js";
import { drawMelody } from "./melody.js";
import { attempt, sentence, toast } from "./messages.js";
import { player } from "./take-player.js";
import { server } from "./server.js";
import { editorLink, loadMelody } from "./take.js";

/** @import { Take } from "./server.js" */

const MOST_NAME_LETTERS = 200;

/** One take in the list, or in the bin. */
export class TakeRow {
  /**
   * @param {Take} take
   * @param {boolean} binned
   */
  constructor(take, binned) {
    const template = byId("take-row", HTMLTemplateElement);
    this.take = take;
    this.element = /** @type {HTMLElement} */ (template.content.firstElementChild?.cloneNode(true));
    showIcons(this.element);
    const ready = take.state === "READY";
    const usable = ready && !binned;
    const name = this.part("name");
    name.textContent = name.title = takeTitle(take);
    name.id = `name-${take.id}`;
    const state = take.state === "RECORDING" ? t("studio.being-recorded") : take.problem;
    this.part("when").textContent = ready ? takeDate(take) : sentence(state);
    this.part("length").textContent = ready ? clockTime(take.seconds) : "";
    for (const link of [name, this.part("edit")]) {
      link.setAttribute("href", editorLink(take));
    }
    if (!usable) {
      name.removeAttribute("href");
    }
    this.part("edit").hidden = !usable;
    this.tick = /** @type {HTMLInputElement} */ (this.part("pick"));
    this.tick.disabled = !usable;
    this.tick.setAttribute("aria-describedby", name.id);
    this.part("listen").toggleAttribute("disabled", !ready);
    const idle = take.state !== "RECORDING" && !binned;
    this.#bind("listen", true, () => player.toggle(take));
    this.#bind("export", usable, () => openExport(take));
    this.#bind("cut", usable, () => openCut(take));
    this.#bind("rename", usable, () => this.#rename());
    this.#bind("reveal", !binned, () => server.command("/api/takes/reveal", { id: take.id }));
    this.#bind("delete", idle, () => this.#delete());
    this.#bind("restore", binned, () => move("restore", take.id));
    dragMidiFrom(this.part("export"), () => take);
    this.part("melody").addEventListener("click", (event) => {
      const { left, width } = this.part("melody").getBoundingClientRect();
      if (ready) {
        attempt(() => player.play(take, ((event.clientX - left) / width) * take.seconds))();
      }
    });
  }

  /** @param {string} name of a class */
  part(name) {
    return /** @type {HTMLElement} */ (this.element.querySelector(`.${name}`));
  }

  /** Called when the row first comes into sight. */
  async showMelody() {
    const canvas = this.element.querySelector("canvas");
    if (canvas && this.take.state === "READY") {
      const melody = await loadMelody(this.take).catch(() => []);
      new ResizeObserver(() => drawMelody(canvas, melody, this.take.seconds)).observe(canvas);
    }
  }

  showPlaying() {
    const playing = player.isPlaying(this.take);
    if (playing || this.element.classList.contains("playing")) {
      this.element.classList.toggle("playing", playing);
      const button = this.part("listen");
      setIcon(button, playing ? "pause" : "play");
      button.ariaLabel = button.title = t(playing ? "studio.pause" : "web.listen");
      const share = playing ? player.seconds / this.take.seconds : 0;
      this.part("played").style.right = `${100 - 100 * Math.min(1, share)}%`;
    }
  }

  /**
   * @param {string} name
   * @param {boolean} offered
   * @param {() => unknown} action
   */
  #bind(name, offered, action) {
    const button = this.part(name);
    button.hidden = !offered;
    button.setAttribute("aria-describedby", this.part("name").id);
    button.addEventListener("click", attempt(action));
  }

  async #delete() {
    const binned = await move("delete", this.take.id);
    const text = t("studio.binned", { name: takeTitle(this.take) });
    toast(text, { label: t("web.undo"), run: () => move("restore", binned.id) });
  }

  #rename() {
    const name = this.part("name");
    const field = make("input", {
      type: "text",
      value: takeTitle(this.take),
      ariaLabel: t("studio.take-name"),
    });
    field.maxLength = MOST_NAME_LETTERS;
    let wanted = true;
    field.addEventListener("keydown", ({ key }) => {
      if (key === "Enter" || key === "Escape") {
        wanted = key === "Enter";
        // After the key is up to nothing more, or Enter would press the button as well.
        setTimeout(() => this.part("rename").focus());
      }
    });
    const finish = async () => {
      field.remove();
      name.hidden = false;
      if (wanted && field.value.trim() !== takeTitle(this.take)) {
        player.release();
        await server.command("/api/takes/rename", { id: this.take.id, name: field.value });
      }
    };
    field.addEventListener("blur", attempt(finish), { once: true });
    name.hidden = true;
    name.after(field);
    field.select();
    field.focus();
  }
}

/**
 * @param {"delete" | "restore"} way
 * @param {string} id
 * @returns {Promise<Take>} where it now is
 */
function move(way, id) {
  player.release();
  return server.command(`/api/takes/${way}`, { id });
}
