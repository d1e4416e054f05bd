import { askJson } from "../web/api.js";
import { byId, setPressed, setText } from "../web/dom.js";
import { t, tCount } from "../web/language.js";
import { exportTogether } from "./export.js";
import { attempt, confirmed, on, setShown } from "./messages.js";
import { player } from "./take-player.js";
import { findTakes } from "./search.js";
import { server } from "./server.js";
import { TakeRow } from "./take-row.js";

/** @import { Take } from "./server.js" */

/** Rows are made as the list is scrolled, so that its length does not matter. */
const ROWS_AT_A_TIME = 30;

/** The list of takes, its search and its bin. */
export class TakeList {
  /** @type {{takes: Take[], bin: Take[]}} */
  #all = { takes: [], bin: [] };
  #inBin = false;
  /** @type {TakeRow[]} */
  #rows = [];
  /** @type {Take[]} those that the search finds, whether they have a row yet or not */
  #found = [];
  /** @type {Set<string>} */
  #ticked = new Set();
  #revision = -1;
  #loads = 0;
  #list = byId("take-list", HTMLElement);
  #search = byId("search", HTMLInputElement);
  #comingIntoSight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      this.#comingIntoSight.unobserve(target);
      this.#rows.find((row) => row.element === target)?.showMelody();
    }
  });

  constructor() {
    const showMore = () => this.#show(this.#rows.length + ROWS_AT_A_TIME);
    on("search", "input", () => this.#show(ROWS_AT_A_TIME));
    on("export-many", "click", () => exportTogether(this.#toExport()));
    on("more-takes", "click", showMore);
    new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && showMore()).observe(
      byId("more-takes", HTMLElement),
    );
    on("show-bin", "click", () => {
      this.#inBin = !this.#inBin;
      this.#rows = [];
      this.#show(ROWS_AT_A_TIME);
    });
    on("empty-bin", "click", async () => {
      const question = tCount("studio.delete-takes", this.#all.bin.length);
      if (await confirmed(question, t("studio.delete-for-good"))) {
        player.release();
        await server.command("/api/takes/empty-bin", {});
      }
    });
    player.watch(() => this.#rows.forEach((row) => row.showPlaying()));
    addEventListener("focus", () => this.reload());
    server.watch(({ takesRevision, takesFolder }) => {
      setText(
        "takes-place",
        t("studio.takes-place", {
          folder: takesFolder,
        }),
      );
      if (takesRevision !== this.#revision) {
        this.#revision = takesRevision;
        this.reload();
      }
    });
  }

  reload = attempt(async () => {
    if (!byId("takes", HTMLElement).hidden && !server.closed) {
      const load = ++this.#loads;
      await askJson("/api/takes/repair", {});
      const all = await askJson("/api/takes");
      if (load === this.#loads) {
        this.#all = all;
        this.#show(Math.max(ROWS_AT_A_TIME, this.#rows.length));
      }
    }
  });

  /** @param {number} most rows */
  #show(most) {
    const inBin = this.#inBin;
    const takes = inBin ? this.#all.bin : this.#all.takes;
    const found = findTakes(takes, this.#search.value);
    this.#found = found;
    this.#showExport();
    this.#showRows(found.slice(0, most));
    setText("takes-title", t(inBin ? "studio.bin" : "web.takes"));
    setText("takes-count", tCount("studio.takes", found.length));
    setPressed("show-bin", inBin);
    setShown("empty-bin", inBin && takes.length > 0);
    setShown("more-takes", found.length > most);
    setShown("no-takes", found.length === 0);
    const none = inBin ? "studio.bin-empty" : "studio.no-takes-yet";
    setText("no-takes-why", t(takes.length > 0 ? "studio.no-take-matches" : none));
  }

  /** Of the takes that the search finds, the ticked ones, or else all. */
  #toExport() {
    const ticked = this.#found.filter(({ id }) => this.#ticked.has(id));
    return (ticked.length > 0 ? ticked : this.#found).filter(({ state }) => state === "READY");
  }

  #showExport() {
    const { length } = this.#toExport();
    const all = length === this.#all.takes.length;
    setShown("export-many", !this.#inBin && length > 0);
    setText(
      "export-many-word",
      all ? t("studio.export-all") : tCount("studio.export-takes", length),
    );
  }

  /**
   * Keeps the rows that have not changed, and the keyboard's place among them.
   * @param {Take[]} takes
   */
  #showRows(takes) {
    const focused = document.activeElement;
    const place = this.#rows.findIndex((row) => row.element.contains(focused));
    const known = new Map(this.#rows.map((row) => [JSON.stringify(row.take), row]));
    this.#rows = takes.map((take) => known.get(JSON.stringify(take)) ?? this.#newRow(take));
    const kept = new Set(this.#rows.map((row) => row.element));
    for (const element of [...this.#list.children]) {
      if (element instanceof HTMLElement && !kept.has(element)) {
        this.#comingIntoSight.unobserve(element);
        element.remove();
      }
    }
    this.#rows.forEach(({ element }, index) => {
      if (this.#list.children[index] !== element) {
        this.#list.insertBefore(element, this.#list.children[index] ?? null);
      }
    });
    if (place >= 0 && !focused?.isConnected) {
      ((this.#rows[place] ?? this.#rows.at(-1))?.part("listen") ?? this.#search).focus();
    }
  }

  /** @param {Take} take */
  #newRow(take) {
    const row = new TakeRow(take, this.#inBin);
    row.tick.checked = this.#ticked.has(take.id);
    row.tick.addEventListener("change", () => {
      this.#ticked[row.tick.checked ? "add" : "delete"](take.id);
      this.#showExport();
    });
    this.#comingIntoSight.observe(row.element);
    return row;
  }
}
