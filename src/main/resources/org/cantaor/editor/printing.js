import { byId, onClick } from "../web/dom.js";
import { engrave } from "./engraver.js";

/** In tenths of a millimetre. With the margins in score.css, it fits both A4 and Letter. */
const PAGE = {
  pageWidth: 2250,
  pageHeight: 3020,
  pageMarginLeft: 20,
  pageMarginRight: 20,
  pageMarginTop: 20,
  pageMarginBottom: 20,
  spacingSystem: 9,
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
