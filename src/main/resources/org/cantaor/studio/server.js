import { askJson, pause } from "../web/api.js";

/** @typedef {Record<string, string>} Settings by the flags' names, as in a profile */
/**
 * @typedef {{id: string, name: string, startedMillis: number, changedMillis: number,
 *   seconds: number, hasAudio: boolean, state: "READY" | "RECORDING" | "DAMAGED",
 *   problem: string}} Take
 */
/** @typedef {{name: string, singer: string, scale: string, look: string}} Song */
/** @typedef {{status: "OK" | "WARNING" | "FAILED", text: string, fix?: string}} Finding */
/**
 * @typedef {object} Live as SingRoutes.java writes it
 * @property {{state: "OPENING" | "LISTENING" | "STALLED" | "MISSING" | "DEMO", name: string,
 *   problem: string, silent: boolean, clipping: boolean}} input
 * @property {{state: "OPENING" | "OPEN" | "OFF" | "AWAY" | "FAILED", name: string,
 *   problem: string}} output
 * @property {boolean} muted
 * @property {number} scale
 * @property {number} [recordedSeconds] absent unless recording
 * @property {boolean} saving the take has ended, and waits for its last notes or the disk
 * @property {Take} [lastTake]
 * @property {{step: string, share: number, findings: Finding[]}} [check]
 * @property {Settings} settings
 * @property {string[]} singers
 * @property {string} singer the one whose settings are in force, or ""
 * @property {string} singersFolder
 * @property {{state: import("../stage/feed.js").Show, songs: Song[], learning: string,
 *   control: {problems: string[], dropped: number, clockRolls: boolean}}} show
 */
/**
 * @typedef {object} State as Studio.java writes it
 * @property {Live} [live] absent when only the takes are served
 * @property {string} takesFolder
 * @property {number} takesRevision changes with the list
 * @property {{number: number, text: string}[]} notices
 * @property {{id: string, name: string, share: number, take: string, problem: string,
 *   step: "UPLOADING" | "TRANSCRIBING" | "DONE" | "FAILED" | "CANCELLED"}} [importing]
 */

const POLL_MILLIS = 250;
const HIDDEN_POLL_MILLIS = 1000;

/** The studio as this page last heard of it. Several pages agree, since each only asks and shows. */
class Server {
  /** @type {State | undefined} */
  state;
  closed = false;
  /** @type {((state: State) => void)[]} */
  #watchers = [];
  #commandsDone = 0;
  /** @type {Promise<unknown>} */
  #commands = Promise.resolve();

  /** @param {(state: State) => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
    if (this.state) {
      watcher(this.state);
    }
  }

  /** @param {(live: Live) => void} watcher */
  watchLive(watcher) {
    this.watch(({ live }) => live && watcher(live));
  }

  /** @returns {Settings} */
  get settings() {
    return this.state?.live?.settings ?? {};
  }

  async refresh() {
    const commandsDone = this.#commandsDone;
    /** @type {State} */
    const state = await askJson("/api/studio");
    // An answer that a command has overtaken would move a control back.
    if (commandsDone === this.#commandsDone) {
      this.state = state;
      this.#watchers.forEach((watcher) => watcher(state));
    }
    return state;
  }

  /** @param {(problem: unknown) => void} answered gets "" when all is well */
  async poll(answered) {
    while (!this.closed) {
      await this.refresh().then(() => answered(""), answered);
      await pause(document.hidden ? HIDDEN_POLL_MILLIS : POLL_MILLIS);
    }
  }

  /**
   * Commands go one at a time, so that the last one given is the one that stays.
   * @param {string} path
   * @param {object} body
   */
  command(path, body) {
    const answer = this.#commands.then(async () => {
      try {
        return await askJson(path, body);
      } finally {
        this.#commandsDone++;
        await this.refresh().catch(() => {});
      }
    });
    this.#commands = answer.catch(() => {});
    return answer;
  }

  /** @param {Settings} changes "" gives a setting its usual value */
  change(changes) {
    return this.command("/api/settings", { changes });
  }
}

export const server = new Server();
