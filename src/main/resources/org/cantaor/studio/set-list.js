import { LOOKS } from "../stage/looks.js";
import { byId, make } from "../web/dom.js";
import { icon } from "../web/icon.js";
import { t } from "../web/language.js";
import { on, sentence } from "./messages.js";
import { server } from "./server.js";

/** @import { Song } from "./server.js" */

/** The songs of a show. Each change is saved, and one that is refused stays to be put right. */
export class SetListEditor {
  #list = byId("set-list", HTMLElement);
  #problem = make("p", { className: "problem", role: "alert" });
  /** @type {Song[]} */
  #songs = [];

  constructor() {
    on("add-song", "click", () => {
      const name = t("stage.song-number", { n: this.#songs.length + 1 });
      this.#songs.push({ name, singer: "", scale: "", look: "" });
      this.#rearrange(this.#songs.length - 1, ".name");
    });
  }

  load() {
    if (!this.#problem.isConnected) {
      this.#songs = structuredClone(server.state?.live?.show.songs ?? []);
    }
    this.#draw();
  }

  #draw() {
    this.#list.replaceChildren(...this.#songs.map((song, at) => this.#row(song, at)));
  }

  /**
   * @param {number} at the row that gets the focus
   * @param {string} selector of its control
   */
  #rearrange(at, selector) {
    this.#draw();
    const control = this.#list.children[at]?.querySelector(`${selector}:enabled`);
    (control instanceof HTMLElement ? control : byId("add-song", HTMLElement)).focus();
    if (control instanceof HTMLInputElement) {
      control.select();
    }
    this.#save();
  }

  async #save() {
    try {
      await server.command("/api/set-list", { songs: this.#songs });
      this.#problem.remove();
    } catch (refusal) {
      this.#problem.textContent = sentence(refusal);
      this.#list.after(this.#problem);
    }
  }

  /**
   * @param {Song} song
   * @param {number} at
   */
  #row(song, at) {
    const singers = new Set([...(server.state?.live?.singers ?? []), song.singer].filter(Boolean));
    const looks = Object.keys(LOOKS).map((name) => new Option(t(`stage.look.${name}`), name));
    const named = [...singers].map((name) => new Option(name, name));
    const fields = {
      name: make("input", { type: "text", className: "name", ariaLabel: t("studio.song") }),
      singer: make("select", { ariaLabel: t("studio.singer") }),
      scale: make("input", { type: "text", ariaLabel: t("web.scale") }),
      look: make("select", { ariaLabel: t("stage.look") }),
    };
    fields.singer.append(new Option(t("studio.same-singer"), ""), ...named);
    fields.look.append(new Option(t("studio.same-look"), ""), ...looks);
    fields.scale.placeholder = t("web.scale");
    for (const key of /** @type {(keyof Song)[]} */ (Object.keys(fields))) {
      fields[key].value = song[key];
      fields[key].addEventListener("change", () => {
        song[key] = fields[key].value.trim();
        this.#save();
      });
    }
    const up = make("button", { className: "bare up", disabled: at === 0 }, icon("arrow-up"));
    const remove = make("button", { className: "bare remove" }, icon("x"));
    up.ariaLabel = up.title = t("studio.move-up");
    remove.ariaLabel = remove.title = t("studio.remove-song");
    up.addEventListener("click", () => {
      this.#songs.splice(at - 1, 0, ...this.#songs.splice(at, 1));
      this.#rearrange(at - 1, at === 1 ? ".name" : ".up");
    });
    remove.addEventListener("click", () => {
      this.#songs.splice(at, 1);
      this.#rearrange(at, ".name");
    });
    return make("li", {}, fields.name, remove, fields.singer, fields.scale, fields.look, up);
  }
}
