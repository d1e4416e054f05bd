// English or Spanish, as the browser prefers. Pages are written in English, and each page's
// spanish.js gives the Spanish of its English texts.

/** @typedef {Record<string, string | number>} Blanks what stands for each {name} of a text */

const TRANSLATED_ATTRIBUTES = ["title", "aria-label", "placeholder", "alt", "label"];
const BLANK = /\{(\w+)\}/g;
const TERMINAL_ADVICE = /(\. See: cantaor devices|(, or try|: choose one with) --input.*)$/;

export const language =
  navigator.languages.map((tag) => tag.slice(0, 2)).find((code) => /^e[ns]$/.test(code)) ?? "en";

/** @type {Set<string>} texts that were wanted in Spanish and have none: tests keep it empty */
export const untranslated = new Set();

/** @type {Map<string, string>} */
const spanishTexts = new Map();

/** @param {Record<string, string>} texts by their English */
export function addSpanish(texts) {
  Object.entries(texts).forEach(([english, spanish]) => spanishTexts.set(english, spanish));
}

/**
 * A text in the user's language.
 * @param {string} english
 * @param {Blanks} blanks
 */
export function t(english, blanks = {}) {
  const text = language === "es" ? spanishTexts.get(english) : english;
  if (text === undefined) {
    untranslated.add(english);
  }
  return (text ?? english).replace(BLANK, (blank, name) => String(blanks[name] ?? blank));
}

/**
 * @param {number} count fills {n}
 * @param {string} one such as "1 note"
 * @param {string} many such as "{n} notes"
 */
export function tCount(count, one, many) {
  return t(count === 1 ? one : many, { n: count.toLocaleString(language) });
}

/**
 * A message from the server, whose blanks are filled in already. Its {why} or {reason} is a
 * message too. An unknown one stays as it is.
 * @param {string} told
 * @returns {string}
 */
export function tMessage(told) {
  const message = told.replace(TERMINAL_ADVICE, "").replace(" so --channels ", " so channel ");
  for (const english of language === "es" ? spanishTexts.keys() : []) {
    const pattern = english.replace(/[$()*+.?[\\\]^|]/g, "\\$&").replace(BLANK, "(?<$1>.+)");
    const match = new RegExp(`^${pattern}$`, "s").exec(message);
    if (match) {
      const { why, reason } = match.groups ?? {};
      const cause = tMessage(why ?? reason ?? "");
      return t(english, { ...match.groups, why: cause, reason: cause });
    }
  }
  return message;
}

/**
 * Translates what the HTML says, except under translate="no". Call it once, before any of the
 * user's own text is in the page.
 * @param {Element | DocumentFragment} root
 */
export function translatePage(root = document.documentElement) {
  document.documentElement.lang = language;
  if (language !== "en") {
    translateNode(root);
  }
}

/** @param {Node} node */
function translateNode(node) {
  /** @param {string} text */
  const inUsersWords = (text) =>
    /\p{L}{2}/u.test(text) ? text.replace(/\S.*\S/s, (all) => t(all.replace(/\s+/g, " "))) : text;
  if (node instanceof Text) {
    node.data = inUsersWords(node.data);
  } else if (node instanceof Element) {
    if (node.matches("script, style, .brand, [translate=no]")) {
      return;
    }
    for (const name of TRANSLATED_ATTRIBUTES.filter((known) => node.hasAttribute(known))) {
      node.setAttribute(name, inUsersWords(node.getAttribute(name) ?? ""));
    }
  }
  (node instanceof HTMLTemplateElement ? node.content : node).childNodes.forEach(translateNode);
}
