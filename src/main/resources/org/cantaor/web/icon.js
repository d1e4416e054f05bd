// Draws icons. Each page lists those that it uses in its own icons.js: see scripts/icons.js.

/** @typedef {[tag: string, attributes: Record<string, string>][]} IconShapes */

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** @type {Record<string, IconShapes>} */
const knownIcons = {};

/** @param {Record<string, IconShapes>} icons by name */
export function addIcons(icons) {
  Object.assign(knownIcons, icons);
}

/**
 * Screen readers skip it, so what holds it needs a text or an aria-label.
 * @param {string} name
 */
export function icon(name) {
  if (!(name in knownIcons)) {
    throw new Error(`The page's icons.js has no "${name}"`);
  }
  const picture = svgElement("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" });
  picture.append(...knownIcons[name].map(([tag, attributes]) => svgElement(tag, attributes)));
  return picture;
}

/**
 * Puts an icon first in an element, in place of the one it had.
 * @param {HTMLElement} element
 * @param {string} name
 */
export function setIcon(element, name) {
  const old = element.querySelector(":scope > .icon");
  if (!old || element.dataset.icon !== name) {
    old?.remove();
    element.dataset.icon = name;
    element.prepend(icon(name));
  }
}

/**
 * Gives every element that has a data-icon its icon.
 * @param {ParentNode} root
 */
export function showIcons(root = document) {
  for (const element of root.querySelectorAll("[data-icon]")) {
    if (element instanceof HTMLElement) {
      setIcon(element, element.dataset.icon ?? "");
    }
  }
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 */
function svgElement(tag, attributes) {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return element;
}
