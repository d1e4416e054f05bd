// Importing this gives every element with a data-tip a tooltip, under the mouse and the keyboard's
// focus, and while a finger holds it. A data-keys is shown beside the text.
import { make } from "./dom.js";
import { clamp } from "./numbers.js";

const DELAY_MILLIS = 350;
const GAP_PIXELS = 6;

// A popover, so that it is above menus. Screen readers have the element's own name.
const tip = make("div", { className: "tooltip", popover: "manual", ariaHidden: "true" });
document.body.append(tip);

/** @type {HTMLElement | null} */
let owner = null;
let timer = 0;

/** @param {EventTarget | null} target */
function pointAt(target) {
  const element = target instanceof Element ? target.closest("[data-tip]") : null;
  if (element !== owner) {
    const wasShown = tip.matches(":popover-open");
    clearTimeout(timer);
    tip.hidePopover();
    owner = element instanceof HTMLElement ? element : null;
    timer = setTimeout(show, wasShown ? 0 : DELAY_MILLIS);
  }
}

function show() {
  if (!owner?.isConnected) {
    return;
  }
  const { tip: text = "", keys } = owner.dataset;
  tip.replaceChildren(text, ...(keys ? [make("kbd", {}, keys)] : []));
  tip.style.left = "0";
  tip.showPopover();
  const { left, width, top, bottom } = owner.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = tip;
  const x = clamp(left + (width - offsetWidth) / 2, 4, innerWidth - offsetWidth - 4);
  const fitsBelow = bottom + GAP_PIXELS + offsetHeight < innerHeight;
  tip.style.left = `${x}px`;
  tip.style.top = `${fitsBelow ? bottom + GAP_PIXELS : top - GAP_PIXELS - offsetHeight}px`;
}

addEventListener("pointerover", ({ target }) => pointAt(target));
addEventListener("pointerout", ({ relatedTarget }) => pointAt(relatedTarget));
addEventListener("focusin", ({ target }) => {
  pointAt(target instanceof Element && target.matches(":focus-visible") ? target : null);
});
for (const kind of ["focusout", "click", "keydown", "dragstart", "scroll"]) {
  addEventListener(kind, () => pointAt(null), true);
}
