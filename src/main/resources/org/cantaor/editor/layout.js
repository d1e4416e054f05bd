import { byId } from "../web/dom.js";
import { recall, remember } from "./remembered.js";

const LAYOUTS = ["roll", "both", "score"];

/** Whether the piano roll, the score or both are on show. */
export class Layout {
  shown = "roll";

  constructor() {
    const wanted = location.hash === "#score" ? "score" : recall("layout");
    this.#apply(LAYOUTS.includes(wanted) ? wanted : this.shown);
  }

  get showsRoll() {
    return this.shown !== "score";
  }

  get showsScore() {
    return this.shown !== "roll";
  }

  /** @param {string} name */
  show(name) {
    remember("layout", name);
    this.#apply(name);
  }

  /** @param {string} name */
  #apply(name) {
    this.shown = name;
    document.body.dataset.layout = name;
    byId("roll-pane", HTMLElement).hidden = !this.showsRoll;
    byId("score-pane", HTMLElement).hidden = !this.showsScore;
  }
}
