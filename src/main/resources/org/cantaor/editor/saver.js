import { askJson, pause, Refusal } from "../web/api.js";
import { byId, onClick, showProblem } from "../web/dom.js";
import { setIcon } from "../web/icon.js";
import { t } from "../web/language.js";
import { plainCurve, sheetFrom } from "./curve.js";

/** @import { Sheet } from "./notes.js" */
/** @import { Session } from "./session.js" */

const RETRY_MILLIS = 2000;
const CONFLICT = 409;

/** Sends each edit to be saved, one request at a time, and keeps trying until it is. */
export class Saver {
  /** @type {Sheet | null} what the server holds; null after a failure, when that is not known */
  #saved;
  #wanted;
  #revision;
  #sending = false;
  #conflict = byId("conflict", HTMLElement);
  #session;

  /**
   * @param {Session} session
   * @param {string} revision
   */
  constructor(session, revision) {
    this.#session = session;
    this.#saved = this.#wanted = session.sheet;
    this.#revision = revision;
    addEventListener("beforeunload", (event) => {
      if (this.#saved !== this.#wanted) {
        event.preventDefault();
      }
    });
    // A server that does not answer is reported with the next edit.
    addEventListener("focus", () => this.#keepUp().catch(() => {}));
    onClick("take-theirs", () => this.#takeTheirs().catch(showProblem));
    onClick("keep-mine", () => this.#keepMine().catch(showProblem));
  }

  /** @param {Sheet} sheet */
  async save(sheet) {
    this.#wanted = sheet;
    if (this.#sending || !this.#conflict.hidden) {
      return;
    }
    this.#sending = true;
    showState("saving", "loader", t("web.saving"));
    while (this.#saved !== this.#wanted && this.#conflict.hidden) {
      await this.#send(this.#wanted).catch((problem) => this.#failed(problem));
    }
    if (this.#conflict.hidden) {
      showState("saved", "check", t("editor.saved"));
    }
    this.#sending = false;
  }

  /** Waits until the newest edit is saved, or has failed to be. */
  async settled() {
    while (this.#sending && this.#saved) {
      await pause(20);
    }
  }

  /** @param {Sheet} sheet */
  async #send(sheet) {
    const curve = sheet.curve === this.#saved?.curve ? undefined : plainCurve(sheet.curve);
    const guitar = sheet.guitar === this.#saved?.guitar ? undefined : sheet.guitar;
    const answer = await askJson("api/sheet", {
      ...sheet,
      curve,
      guitar,
      revision: this.#revision,
    });
    this.#revision = answer.revision;
    this.#saved = sheet;
    const reason = answer.warning;
    showProblem(reason ? t("editor.saved-but-not-exported", { reason }) : "");
  }

  /** @param {Error} problem */
  async #failed(problem) {
    this.#saved = null;
    showState("unsaved", "circle-x", t("web.not-saved"));
    // A file that is damaged has changed too, but there is no other version to choose.
    const conflicts = problem instanceof Refusal && problem.status === CONFLICT;
    const cause = conflicts
      ? await askJson("api/revision").then(
          () => null,
          (other) => other,
        )
      : problem;
    if (!cause) {
      showProblem("");
      this.#conflict.hidden = false;
    } else {
      showProblem(t("editor.not-saved-because", { reason: cause.message }));
      await pause(RETRY_MILLIS);
    }
  }

  /** A page with nothing of its own to lose shows what another has saved. */
  async #keepUp() {
    const { sheet } = this.#session;
    const idle = () => !this.#sending && this.#saved === sheet && this.#session.sheet === sheet;
    if (idle() && (await askJson("api/revision")).revision !== this.#revision) {
      const opening = await askJson("api/sheet");
      if (idle()) {
        this.#adopt(opening);
      }
    }
  }

  async #takeTheirs() {
    this.#adopt(await askJson("api/sheet"));
  }

  async #keepMine() {
    this.#revision = (await askJson("api/revision")).revision;
    this.#conflict.hidden = true;
    await this.save(this.#wanted);
  }

  /** @param {{revision: string, sheet: Parameters<typeof sheetFrom>[0]}} opening */
  #adopt({ revision, sheet }) {
    this.#revision = revision;
    this.#saved = this.#wanted = sheetFrom(sheet);
    // As a step of the history, so that what this page showed is one undo away.
    this.#session.commit({ sheet: this.#wanted, selected: [] });
    this.#conflict.hidden = true;
    showState("saved", "check", t("editor.up-to-date"));
  }
}

/**
 * @param {string} state
 * @param {string} iconName
 * @param {string} text
 */
function showState(state, iconName, text) {
  const status = byId("saving", HTMLElement);
  status.className = state;
  status.replaceChildren(text);
  setIcon(status, iconName);
}
