// Runs Verovio off the page's thread. Engraver.java serves this file and the library.

/**
 * @typedef {object} Toolkit
 * @property {() => void} resetOptions
 * @property {(options: object) => void} setOptions
 * @property {(text: string) => number} loadData
 * @property {() => number} getPageCount
 * @property {(page: number) => string} renderToSVG
 */
/**
 * @typedef {object} WorkerScope
 * @property {(url: string) => void} importScripts
 * @property {(answer: object) => void} postMessage
 * @property {{module: {onRuntimeInitialized: () => void, onAbort: (reason: unknown) => void},
 *   toolkit: new () => Toolkit}} verovio
 */

const scope = /** @type {WorkerScope} */ (/** @type {unknown} */ (globalThis));

scope.importScripts(`verovio.js${location.search}`);

/** @type {Promise<Toolkit>} */
const started = new Promise((resolve, reject) => {
  scope.verovio.module.onRuntimeInitialized = () => resolve(new scope.verovio.toolkit());
  scope.verovio.module.onAbort = reject;
});

addEventListener("message", async ({ data: { musicXml, options } }) => {
  try {
    const toolkit = await started;
    toolkit.resetOptions();
    toolkit.setOptions({ ...options, inputFrom: "xml" });
    if (!toolkit.loadData(musicXml)) {
      throw new Error("Verovio could not read the MusicXML");
    }
    const count = toolkit.getPageCount();
    scope.postMessage({
      pages: Array.from({ length: count }, (_, at) => toolkit.renderToSVG(at + 1)),
    });
  } catch (problem) {
    scope.postMessage({ problem: String(problem) });
  }
});
