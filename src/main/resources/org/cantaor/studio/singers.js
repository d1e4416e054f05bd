import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { fillMenu, forgetMenu } from "./menus.js";
import { attempt, on, openDialog, setShown, toast } from "./messages.js";
import { server } from "./server.js";

export function bindSingers() {
  const menu = byId("singer", HTMLSelectElement);
  const field = byId("singer-name", HTMLInputElement);
  const dialog = byId("singer-dialog", HTMLDialogElement);
  const showKnown = () => {
    const known = server.state?.live?.singers.includes(field.value.trim()) ?? false;
    setShown("singer-forget", known);
    setText("singer-save", t(known ? "Replace" : "Save"));
  };
  const save = async () => {
    await server.command("/api/singers/save", { name: field.value });
    dialog.close();
    toast(t("Saved the singer {name}.", { name: field.value.trim() }));
  };
  on("singer", "change", () =>
    server.command("/api/singers/use", { name: menu.value }).finally(() => forgetMenu(menu)),
  );
  on("open-singer", "click", () => {
    field.value = menu.value || field.value;
    showKnown();
    openDialog("singer-dialog");
    field.select();
  });
  on("singer-name", "input", showKnown);
  on("singer-save", "click", save);
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      attempt(save)();
    }
  });
  on("singer-forget", "click", async () => {
    await server.command("/api/singers/forget", { name: field.value });
    dialog.close();
  });
  server.watchLive(({ singers, singer, singersFolder }) => {
    /** @type {[string, string][]} */
    const options = singers.map((name) => [name, name]);
    fillMenu(menu, singer ? options : [["", t("Not saved")], ...options], singer);
    setText("singer-place", t("It becomes a profile in {folder}", { folder: singersFolder }));
  });
}
