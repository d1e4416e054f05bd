/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) {
    throw new Error(`The page has no ${kind.name} #${id}`);
  }
  return element;
}

/**
 * Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | boolean>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * Leaves the page's layout alone when the text is the same.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
  const element = byId(id, HTMLElement);
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export function onClick(id, action) {
  byId(id, HTMLElement).addEventListener("click", action);
}

/**
 * @param {string} id
 * @param {boolean} pressed
 */
export function setPressed(id, pressed) {
  byId(id, HTMLElement).setAttribute("aria-pressed", String(pressed));
}

/**
 * @param {string} letter lower case
 * @param {() => unknown} action
 */
export function onKey(letter, action) {
  addEventListener("keydown", (event) => {
    const plain = !event.repeat && !event.ctrlKey && !event.metaKey;
    if (plain && event.key.toLowerCase() === letter) {
      event.preventDefault();
      action();
    }
  });
}

/** @param {unknown} problem an error or a message, or "" when all is well again */
export function showProblem(problem) {
  const message = problem instanceof Error ? problem.message : String(problem);
  setText("problem", message);
  byId("problem", HTMLElement).hidden = message === "";
}

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
