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
  return import(`../../main/resources/org/cantaor/${path}`);
}
