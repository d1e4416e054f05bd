// English or Spanish, as the browser prefers. Texts go by key, as in org.cantaor.text.Words, and
// the server puts those that a page needs into it.

const TRANSLATED_ATTRIBUTES = ["title", "aria-label", "placeholder", "alt", "label"];

export const language =
  navigator.languages.map((tag) => tag.slice(0, 2)).find((code) => /^e[ns]$/.test(code)) ?? "en";

/** @type {Record<string, string>} */
const words = JSON.parse(document.getElementById("words")?.textContent ?? "")[language];

/**
 * A text in the user's language.
 * @param {string} key
 * @param {Record<string, string | number>} blanks what stands for each {name} in it
 */
export function t(key, blanks = {}) {
  if (!(key in words)) {
    throw new Error(`no words for ${key}`);
  }
  return words[key].replace(/\{(\w+)\}/g, (blank, name) => String(blanks[name] ?? blank));
}

/**
 * @param {string} key of two texts, which end in ".one" and ".other"
 * @param {number} count fills {n}
 */
export function tCount(key, count) {
  return t(`${key}.${count === 1 ? "one" : "other"}`, { n: count.toLocaleString(language) });
}

/** Words each {key} of the HTML, and shows it. Call it before any user's text is in the page. */
export function translatePage() {
  translateNode(document.documentElement);
  Object.assign(document.documentElement, { lang: language, hidden: false });
}

/** @param {Node} node */
function translateNode(node) {
  const worded = (/** @type {string} */ text) => text.replace(/\{(.+)\}/, (_, key) => t(key));
  if (node instanceof Text) {
    node.data = worded(node.data);
  } else if (node instanceof Element && !node.matches("script, style")) {
    for (const name of TRANSLATED_ATTRIBUTES.filter((known) => node.hasAttribute(known))) {
      node.setAttribute(name, worded(node.getAttribute(name) ?? ""));
    }
    (node instanceof HTMLTemplateElement ? node.content : node).childNodes.forEach(translateNode);
  }
}
