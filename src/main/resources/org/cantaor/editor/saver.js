import { askJson, pause } from "../web/api.js";
import { setText, showProblem } from "../web/dom.js";
import { plainCurve } from "./curve.js";

/** @import { Sheet } from "./notes.js" */

const RETRY_MILLIS = 2000;

/** Sends each edit to be saved, one request at a time, and keeps trying until it is. */
export class Saver {
  #saved;
  #wanted;
  #revision;
  #sending = false;
  #editsName;

  /**
   * @param {Sheet} sheet
   * @param {string} revision
   * @param {string} editsName
   */
  constructor(sheet, revision, editsName) {
    this.#saved = this.#wanted = sheet;
    this.#revision = revision;
    this.#editsName = editsName;
    addEventListener("beforeunload", (event) => {
      if (this.#saved !== this.#wanted) {
        event.preventDefault();
      }
    });
  }

  /** @param {Sheet} sheet */
  async save(sheet) {
    this.#wanted = sheet;
    if (this.#sending) {
      return;
    }
    this.#sending = true;
    setText("saving", "Saving…");
    while (this.#saved !== this.#wanted) {
      try {
        await this.#send(this.#wanted);
      } catch (problem) {
        setText("saving", "Not saved");
        showProblem(`Not saved: ${problem instanceof Error ? problem.message : problem}`);
        await pause(RETRY_MILLIS);
      }
    }
    showProblem("");
    setText("saving", `Saved in ${this.#editsName}`);
    this.#sending = false;
  }

  /** @param {Sheet} sheet */
  async #send(sheet) {
    const curve = sheet.curve === this.#saved.curve ? undefined : plainCurve(sheet.curve);
    const answer = await askJson("api/sheet", { ...sheet, curve, revision: this.#revision });
    this.#revision = answer.revision;
    this.#saved = sheet;
  }
}
