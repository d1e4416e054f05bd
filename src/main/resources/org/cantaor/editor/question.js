import { byId, make, setText } from "../web/dom.js";
import { t } from "../web/language.js";

/**
 * Asks before something is lost. The first answer is the safe one.
 * @param {string} title
 * @param {string} text
 * @param {Record<string, string>} answers the buttons' texts
 * @returns {Promise<string>} an answer's name, or "" if the user has cancelled
 */
export function question(title, text, answers) {
  const dialog = byId("question", HTMLDialogElement);
  setText("question-title", title);
  setText("question-text", text);
  const buttons = Object.entries(answers).map(([value, label], at) =>
    make("button", { value, className: at === 0 ? "primary" : "", autofocus: at === 0 }, label),
  );
  byId("answers", HTMLElement).replaceChildren(
    make("button", { value: "" }, t("web.cancel")),
    ...buttons,
  );
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((answer) => {
    dialog.addEventListener("close", () => answer(dialog.returnValue), { once: true });
  });
}
