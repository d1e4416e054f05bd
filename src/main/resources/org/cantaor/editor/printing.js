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
    byId("pages", HTMLElement).replaceChildren(...(await engrave(musicXml, PAGE)));
    document.body.classList.add("printing");
    byId("print", HTMLElement).focus();
  }
}
