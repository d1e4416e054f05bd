import { byId, onClick } from "../web/dom.js";
import { engrave } from "./engraver.js";

/** At the width and margins of score.css, a staff is 7 mm high and a page fits A4 and Letter. */
const PAGE = {
  pageWidth: 1900,
  pageHeight: 2580,
  pageMarginLeft: 20,
  pageMarginRight: 20,
  pageMarginTop: 20,
  pageMarginBottom: 20,
  spacingSystem: 9,
  spacingLinear: 0.25,
  spacingNonLinear: 0.6,
  header: "auto",
};

/** So many of the widest letters fill a line of the title. */
const TITLE_LETTERS = 48;

/**
 * Verovio sets a title on one line, however long, and a credit line by line.
 * @param {string} musicXml
 */
function withTitleWrapped(musicXml) {
  const score = new DOMParser().parseFromString(musicXml, "application/xml");
  const title = score.querySelector("work-title")?.textContent ?? "";
  const line = new RegExp(`\\S.{0,${TITLE_LETTERS - 1}}(?=\\s|$)|\\S{${TITLE_LETTERS}}`, "gu");
  for (const [words] of title.length > TITLE_LETTERS ? title.matchAll(line) : []) {
    const credit = score.createElement("credit");
    const text = credit.appendChild(score.createElement("credit-words"));
    credit.setAttribute("page", "1");
    Object.entries({
      "default-y": "1500",
      justify: "center",
      valign: "top",
      "font-size": "16",
    }).forEach(([name, value]) => text.setAttribute(name, value));
    text.textContent = words;
    score.querySelector("part-list")?.before(credit);
  }
  return new XMLSerializer().serializeToString(score);
}

/** The score as pages of paper, in place of the editor, for the browser to print. */
export class Printing {
  /** @param {() => void} closed */
  constructor(closed) {
    const close = () => {
      document.body.classList.remove("printing");
      byId("pages", HTMLElement).replaceChildren();
      byId("views", HTMLElement).focus();
      closed();
    };
    onClick("print", () => print());
    onClick("close-paper", close);
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && document.body.classList.contains("printing")) {
        close();
      }
    });
  }

  /** @param {string} musicXml */
  async show(musicXml) {
    byId("pages", HTMLElement).replaceChildren(
      ...(await engrave(withTitleWrapped(musicXml), PAGE)),
    );
    document.body.classList.add("printing");
    byId("print", HTMLElement).focus();
  }
}
