// Turns MusicXML into pictures of pages, with Verovio. It is loaded only when a score is wanted.
import { withToken } from "../web/api.js";
import { t } from "../web/language.js";

/** https://book.verovio.org/toolkit-reference/toolkit-options.html */
const ALWAYS = {
  footer: "none",
  // Every sung line starts a system, however short the one before.
  breaks: "smart",
  breaksSmartSb: 0,
  svgViewBox: true,
  svgRemoveXlink: true,
  svgFormatRaw: true,
  spacingSystem: 6,
  lyricWordSpace: 2.5,
  spacingLinear: 0.2,
  spacingNonLinear: 0.55,
  minLastJustification: 0.7,
};

/** @type {Worker | null} */
let worker = null;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let hasFont = false;

/**
 * @param {string} musicXml
 * @param {object} options Verovio's
 * @returns {Promise<Element[]>}
 */
export async function engrave(musicXml, options) {
  const answer = queue.then(() => askWorker({ musicXml, options: { ...ALWAYS, ...options } }));
  queue = answer.catch(() => {});
  return (await answer).map(pictureOf);
}

/**
 * @param {object} request
 * @returns {Promise<string[]>}
 */
function askWorker(request) {
  const running = (worker ??= new Worker(withToken("api/engraver-worker.js")));
  return new Promise((resolve, reject) => {
    const fail = (/** @type {string} */ reason) => {
      running.terminate();
      worker = null;
      reject(new Error(t("editor.cannot-draw-score", { reason })));
    };
    running.onmessage = ({ data }) => (data.pages ? resolve(data.pages) : fail(data.problem));
    running.onerror = (event) => {
      event.preventDefault();
      fail(event.message ?? t("web.no-answer"));
    };
    running.postMessage(request);
  });
}

/**
 * The page's policy allows no inline styles: score.css has the rules, and the font of the signs in
 * a tempo mark is added by script.
 * @param {string} svg
 */
function pictureOf(svg) {
  const font = hasFont ? null : /font-family: '(\w+)';[^}]*?base64,([\w+/=]+)/.exec(svg);
  if (font) {
    const bytes = Uint8Array.from(atob(font[2]), (byte) => byte.charCodeAt(0));
    document.fonts.add(new FontFace(font[1], bytes));
    hasFont = true;
  }
  const plain = svg.replace(/<style[^>]*>.*?<\/style>/gs, "");
  const picture = new DOMParser().parseFromString(plain, "image/svg+xml").documentElement;
  picture.setAttribute("aria-hidden", "true");
  return picture;
}
