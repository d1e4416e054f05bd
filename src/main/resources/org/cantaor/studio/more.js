// The sheet of all settings but those of a show.
import { askJson } from "../web/api.js";
import { byId } from "../web/dom.js";
import { showFields } from "./fields.js";
import { on, openDialog } from "./messages.js";
import { server } from "./server.js";

const OF_A_SHOW = ["STAGE", "CONTROL", "CLOCK"];
const PLUGS = ["input", "channels", "midi"];

export function bindMore() {
  const fields = byId("fields", HTMLElement);
  /** @type {import("./fields.js").Field[]} */
  let own = [];
  on("open-more", "click", async () => {
    own = await askJson("/api/flags");
    own = own.filter(({ section }) => !OF_A_SHOW.includes(section));
    const shown = own.filter(({ heading }) => heading);
    showFields("fields", shown);
    openDialog("more");
  });
  on("reset", "click", () => {
    fields.querySelectorAll(".problem").forEach((line) => line.remove());
    fields.querySelectorAll("[aria-invalid]").forEach((control) => (control.ariaInvalid = null));
    const reset = own.filter(({ key }) => !PLUGS.includes(key));
    return server.change(Object.fromEntries(reset.map(({ key }) => [key, ""])));
  });
}
