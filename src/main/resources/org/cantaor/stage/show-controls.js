import { askJson } from "../web/api.js";
import { byId, setPressed } from "../web/dom.js";
import { t } from "../web/language.js";
import { fillMenu, forgetMenu } from "../web/menus.js";
import { LOOKS, PALETTES } from "./looks.js";

/**
 * @param {string} command as in "set/colours"
 * @param {string} [argument]
 * @returns {Promise<import("./feed.js").Show>}
 */
export function give(command, argument) {
  return askJson("/api/command", { command, argument });
}

/** Blackout, the look and its colours, on the stage page and in the studio alike. */
export class ShowControls {
  #look = byId("look", HTMLSelectElement);
  #colours = byId("colours", HTMLSelectElement);
  #sending = 0;

  /** @param {(problem: unknown) => void} failed */
  constructor(failed) {
    byId("blackout", HTMLElement).addEventListener("click", () => give("blackout").catch(failed));
    for (const menu of [this.#look, this.#colours]) {
      menu.addEventListener("change", async () => {
        this.#sending++;
        await give(`set/${menu.id}`, menu.value).catch((why) => (forgetMenu(menu), failed(why)));
        this.#sending--;
      });
    }
  }

  /** @param {import("./feed.js").Show} show */
  show({ blackout, look, colours }) {
    setPressed("blackout", blackout);
    if (this.#sending === 0) {
      fillMenu(this.#look, options("look", Object.keys(LOOKS)), look);
      const named = options("colours", Object.keys(PALETTES));
      const isOwn = colours !== "" && !(colours in PALETTES);
      fillMenu(this.#colours, isOwn ? [...named, [colours, colours]] : named, colours);
    }
  }
}

/**
 * @param {"look" | "colours"} kind
 * @param {string[]} names
 * @returns {[string, string][]}
 */
function options(kind, names) {
  return ["", ...names].map((name) => [name, t(`stage.${kind}.${name || "usual"}`)]);
}
