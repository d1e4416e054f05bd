// Toasts, dialogs and lists of findings.
import { byId, make, setText } from "../web/dom.js";
import { icon } from "../web/icon.js";
import { t } from "../web/language.js";

/** @import { Finding } from "./server.js" */

const TOAST_MILLIS = 10000;
const MOST_TOASTS = 3;
const FINDING_ICONS = {
  OK: "circle-check",
  WARNING: "triangle-exclamation-point",
  FAILED: "circle-x",
};

/**
 * The terminal's messages begin in lower case.
 * @param {unknown} problem an error or a message
 */
export function sentence(problem) {
  const text = problem instanceof Error ? problem.message : String(problem);
  return /^(\p{Ll}+ )/u.test(text) && !text.startsWith("cantaor")
    ? text[0].toUpperCase() + text.slice(1)
    : text;
}

/**
 * @param {string} text
 * @param {{label: string, run: () => unknown}} [action]
 */
export function toast(text, action) {
  const toasts = byId("toasts", HTMLElement);
  const card = make("div", { className: "card" }, make("span", {}, text));
  if (action) {
    const button = make("button", {}, action.label);
    button.addEventListener(
      "click",
      attempt(() => (card.remove(), action.run())),
    );
    card.append(button);
  }
  const close = make("button", { className: "bare", ariaLabel: t("web.close") }, icon("x"));
  close.addEventListener("click", () => card.remove());
  card.append(close);
  [...toasts.children].find((other) => other.textContent === card.textContent)?.remove();
  toasts.append(card);
  if (toasts.childElementCount > MOST_TOASTS) {
    (
      toasts.querySelector(":scope > :not(.failure, .lasting, :last-child)") ?? toasts.children[0]
    ).remove();
  }
  const expire = () =>
    card.matches(":hover, :focus-within, .failure, .lasting")
      ? setTimeout(expire, TOAST_MILLIS)
      : card.remove();
  setTimeout(expire, TOAST_MILLIS);
  return card;
}

/**
 * Stays until it is closed. An open dialog would cover a toast, so there it goes inside.
 * @param {unknown} problem
 */
export function showFailure(problem) {
  const dialog = document.querySelector("dialog[open]");
  if (dialog) {
    clearFailure(dialog);
    const line = make("p", { className: "problem", role: "alert" }, sentence(problem));
    dialog.insertBefore(line, dialog.querySelector(":scope > footer"));
    line.scrollIntoView({ block: "nearest" });
  } else {
    toast(sentence(problem)).classList.add("failure");
  }
}

/** @param {Element | null} dialog */
function clearFailure(dialog) {
  dialog?.querySelector(":scope > .problem")?.remove();
}

/**
 * Makes a listener that shows why its action failed.
 * @param {() => unknown} action
 */
export function attempt(action) {
  return async () => {
    clearFailure(document.querySelector("dialog[open]"));
    try {
      await action();
    } catch (problem) {
      showFailure(problem);
    }
  };
}

/**
 * @param {string} id
 * @param {string} type of event
 * @param {() => unknown} action
 */
export function on(id, type, action) {
  byId(id, HTMLElement).addEventListener(type, attempt(action));
}

/**
 * @param {string} id
 * @param {boolean} shown
 */
export function setShown(id, shown) {
  byId(id, HTMLElement).hidden = !shown;
}

/** @param {string} id */
export function openDialog(id) {
  const dialog = byId(id, HTMLDialogElement);
  clearFailure(dialog);
  dialog.showModal();
}

/** After a first click, another row or button may have come under the pointer. */
export function ignoreDoubleClicks() {
  addEventListener(
    "click",
    (event) => {
      const { detail, target } = event;
      if (
        detail > 1 &&
        target instanceof Element &&
        target.closest("button:not(#mute, #panic, #blackout)")
      ) {
        event.stopPropagation();
      }
    },
    { capture: true },
  );
}

export function bindDialogs() {
  for (const button of document.querySelectorAll("dialog .close")) {
    button.addEventListener("click", () => button.closest("dialog")?.close());
  }
}

/**
 * @param {string} question
 * @param {string} yes
 * @returns {Promise<boolean>}
 */
export function confirmed(question, yes) {
  const dialog = byId("confirm", HTMLDialogElement);
  setText("confirm-text", question);
  setText("confirm-yes", yes);
  byId("confirm-yes", HTMLElement).onclick = () => dialog.close("yes");
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((answer) => {
    dialog.addEventListener("close", () => answer(dialog.returnValue === "yes"), { once: true });
  });
}

/**
 * @param {string} id of a list
 * @param {Finding[]} findings in the user's language
 */
export function showFindings(id, findings) {
  byId(id, HTMLElement).replaceChildren(
    ...findings.map(({ status, text, fix }) =>
      make(
        "li",
        { className: status },
        icon(FINDING_ICONS[status]),
        make("span", {}, sentence(text)),
        ...(fix ? [make("small", {}, sentence(fix))] : []),
      ),
    ),
  );
}

/**
 * @param {Blob} blob
 * @param {string} name of the download
 */
export function saveBlob(blob, name) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), TOAST_MILLIS);
}
