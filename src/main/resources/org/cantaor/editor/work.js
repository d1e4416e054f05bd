import { setText, showProblem } from "../web/dom.js";

/** What the server is doing for the page. Editing goes on meanwhile. */
export class Work {
  busy = false;
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    // Its last line is news only until the user goes on, and a phone needs the room.
    for (const kind of ["keydown", "pointerdown"]) {
      addEventListener(kind, () => this.busy || setText("work", ""), true);
    }
  }

  /**
   * @param {string} doing
   * @param {() => Promise<string>} job gives a line for the user
   */
  async run(doing, job) {
    this.busy = true;
    setText("work", doing);
    showProblem("");
    try {
      setText("work", await job());
    } catch (problem) {
      setText("work", "");
      showProblem(problem);
    }
    this.busy = false;
    this.#changed();
  }
}
