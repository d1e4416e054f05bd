import { ask } from "../web/api.js";
import { byId, make, onClick, showProblem } from "../web/dom.js";
import { dragOut, fileName } from "../web/drag-out.js";
import { t } from "../web/language.js";
import { clockTime, FRAMES_PER_SECOND } from "../web/numbers.js";
import { beatsWithin } from "./beats.js";
import { guitarWithin } from "./chords.js";
import { plainCurve } from "./curve.js";
import { namesOf, textWithin } from "./lyrics.js";
import { repeatsIn, repeatsText } from "./patterns.js";
import { Printing } from "./printing.js";
import { exact } from "./spans.js";

/** @import { Editor } from "./main.js" */
/** @typedef {{name: string, type: string, url: string, blob: Blob}} ExportedFile */

/** A download that has begun, or a drop, must still find its file. */
const KEPT_MILLIS = 60_000;

/** The Export menu. Its files hold what is on screen, saved or not. */
export class Exports {
  #menu = byId("exports", HTMLElement);
  #selection = byId("export-selection", HTMLInputElement);
  #timing = byId("midi-timing", HTMLSelectElement);
  /** @type {ExportedFile | null} made beforehand, since a drag cannot wait for the server */
  #dragged = null;
  #preparing = 0;
  #editor;
  #opening;

  /**
   * @param {Editor} editor
   * @param {{title: string, stem: string, suffixes: Record<string, string>}} opening
   */
  constructor(editor, opening) {
    this.#editor = editor;
    this.#opening = opening;
    const printing = new Printing(() => editor.session.onChange());
    for (const [format, suffix] of Object.entries(opening.suffixes)) {
      const button = byId(`export-${format}`, HTMLElement);
      button.append(make("small", {}, suffix));
      button.addEventListener("click", () => this.#download(format).catch(showProblem));
    }
    onClick("export-print", () => {
      const made = this.#make("musicxml");
      this.#menu.hidePopover();
      editor.work.run(t("editor.writing-the-score"), async () => {
        await printing.show(await (await made).blob.text());
        return "";
      });
    });
    dragOut(byId("export-mid", HTMLElement), () => this.#dragged);
    this.#timing.addEventListener("change", () =>
      editor.score.choose({ midi: this.#timing.value }),
    );
    this.#menu.addEventListener("change", () => this.#prepareDrag());
    this.#menu.addEventListener("beforetoggle", () => {
      if (!this.#menu.matches(":popover-open")) {
        this.#opened();
      }
    });
  }

  #opened() {
    const { session, score } = this.#editor;
    this.#selection.disabled = session.selected.length === 0;
    // Edits leave notes selected, so only the user can say that less than all is wanted.
    byId("export-all", HTMLInputElement).checked = true;
    this.#timing.value = score.midiTiming;
    this.#prepareDrag();
  }

  async #prepareDrag() {
    const turn = ++this.#preparing;
    const button = byId("export-mid", HTMLElement);
    const old = this.#dragged?.url;
    setTimeout(() => old && URL.revokeObjectURL(old), KEPT_MILLIS);
    this.#dragged = null;
    button.draggable = false;
    // Clicking the button says what is wrong.
    const file = await this.#make("mid").catch(() => null);
    if (turn === this.#preparing && file) {
      this.#dragged = file;
      button.draggable = true;
    }
  }

  /** @param {string} format */
  async #download(format) {
    const made = this.#make(format);
    this.#menu.hidePopover();
    const { url, name } = await made;
    make("a", { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), KEPT_MILLIS);
  }

  /**
   * @param {string} format
   * @returns {Promise<ExportedFile>}
   */
  async #make(format) {
    const { title, stem, suffixes } = this.#opening;
    const whole = { sheet: this.#editor.session.sheet, path: "api/export?", label: "" };
    const { sheet, path, label } = this.#selection.checked ? this.#stretch() : whole;
    const body = { ...sheet, curve: plainCurve(sheet.curve) };
    const blob = await (await ask(path + new URLSearchParams({ format, title }), body)).blob();
    const type = format === "mid" ? "audio/midi" : blob.type;
    const name = fileName(stem + label + suffixes[format]);
    return { name, type, blob, url: URL.createObjectURL(blob) };
  }

  /** The selected notes as a sheet that starts at 0, in the key, tempo and bars of the whole. */
  #stretch() {
    const { session, score } = this.#editor;
    const { sheet, selected, range } = session;
    const start = Math.min(selected[0].onset, range?.from ?? Infinity);
    const end = Math.max(selected[selected.length - 1].offset, range?.until ?? 0);
    const firstFrame = Math.floor(start * FRAMES_PER_SECOND + 1e-6);
    const earlier = (/** @type {number} */ time) =>
      Math.max(0, exact(time - firstFrame / FRAMES_PER_SECOND));
    const { key = "auto", bpm, metre = "auto" } = score.sectionAt(selected[0].onset);
    const bar = score.reading.barLines.find(
      (line) => line.number > 0 && line.seconds >= start - 0.05,
    );
    const chosen = score.chosenAt(selected[0].onset);
    const fixed = Number(chosen.tempo) ? chosen.tempo : undefined;
    const excerpt = {
      tuningCents: sheet.tuningCents,
      notes: selected.map((note) => ({
        ...note,
        onset: earlier(note.onset),
        offset: earlier(note.offset),
      })),
      curve: sheet.curve.subarray(firstFrame, Math.ceil(end * FRAMES_PER_SECOND)),
      guitar: guitarWithin(sheet.guitar, { from: firstFrame / FRAMES_PER_SECOND, until: end }),
      score: {
        written: chosen.written ?? "0",
        arrows: chosen.arrows ?? "",
        capo: String(score.reading.capo ?? "auto"),
        key,
        metre,
        tempo: fixed ?? (bpm ? `~${bpm.toFixed(1)}` : "free"),
        "first-downbeat": bpm && bar ? String(earlier(bar.seconds)) : "auto",
        midi: score.midiTiming,
        beats: beatsWithin(chosen.beats, {
          from: firstFrame / FRAMES_PER_SECOND,
          until: end,
        }),
        title: chosen.title ?? "",
        repeats: repeatsText(
          repeatsIn(chosen.repeats)
            .filter((it) => it.end > start && it.start < end)
            .map((it) => ({ ...it, start: earlier(it.start), end: earlier(it.end) })),
        ),
        lyrics: textWithin(score.reading, selected, earlier),
        names: namesOf(
          score.reading.lines
            .filter((line) => line.start >= start && line.start < end)
            .map((line) => ({ ...line, start: earlier(line.start) })),
        ),
      },
    };
    const label = ` ${clockTime(start)}-${clockTime(end)}`.replaceAll(":", ".");
    return { sheet: excerpt, path: `api/export-stretch?first-frame=${firstFrame}&`, label };
  }
}
