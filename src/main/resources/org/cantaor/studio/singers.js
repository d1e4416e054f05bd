import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { fillMenu, forgetMenu } from "../web/menus.js";
import { attempt, on, openDialog, setShown, toast } from "./messages.js";
import { server } from "./server.js";

export function bindSingers() {
  const menu = byId("singer", HTMLSelectElement);
  const field = byId("singer-name", HTMLInputElement);
  const dialog = byId("singer-dialog", HTMLDialogElement);
  const isKnown = () => server.state?.live?.singers.includes(field.value.trim()) ?? false;
  const showKnown = () => {
    setShown("singer-forget", isKnown());
    setText("singer-save", t(isKnown() ? "studio.replace" : "studio.save"));
  };
  /**
   * @param {string} command
   * @param {string} news
   */
  const change = async (command, news) => {
    const name = field.value.trim();
    const undo = {
      label: t("web.undo"),
      run: () => server.command("/api/singers/restore", { name }),
    };
    const existed = isKnown();
    await server.command(`/api/singers/${command}`, { name });
    dialog.close();
    toast(t(news, { name }), existed ? undo : undefined);
  };
  const save = () =>
    change("save", isKnown() ? "studio.replaced-the-singer" : "studio.saved-the-singer");
  on("singer", "change", () =>
    server.command("/api/singers/use", { name: menu.value }).finally(() => forgetMenu(menu)),
  );
  on("open-singer", "click", () => {
    field.value = menu.value;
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
  on("singer-forget", "click", () => change("forget", "studio.forgot-the-singer"));
  server.watchLive(({ singers, singer, singersFolder }) => {
    /** @type {[string, string][]} */
    const options = singers.map((name) => [name, name]);
    fillMenu(menu, singer ? options : [["", t("web.not-saved")], ...options], singer);
    setText("singer-place", t("studio.singer-place", { folder: singersFolder }));
  });
}
