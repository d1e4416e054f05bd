import { readFileSync } from "node:fs";

const RESOURCES = new URL("../../main/resources/org/cantaor/", import.meta.url);

/**
 * Loads a page's module as a browser that prefers this language would. Once for each test file,
 * since modules keep the language that they first saw.
 * @param {string} path such as "studio/search.js"
 */
export function load(path, language = "en-GB") {
  Object.defineProperty(globalThis, "navigator", {
    value: { languages: [language] },
    configurable: true,
  });
  const textContent = JSON.stringify({ en: wordsIn("en"), es: wordsIn("es") });
  globalThis.document = { getElementById: () => ({ textContent }) };
  return import(new URL(path, RESOURCES));
}

function wordsIn(language) {
  return Object.fromEntries(
    ["web", "stage", "editor", "studio"].flatMap((folder) => {
      const file = readFileSync(new URL(`${folder}/words_${language}.properties`, RESOURCES));
      const rows = [...String(file).matchAll(/^(\S+) = (.*)$/gm)];
      return rows.map(([, key, text]) => [`${folder}.${key}`, text]);
    }),
  );
}
