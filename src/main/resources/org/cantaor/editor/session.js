import { exact } from "./spans.js";

/** @import { Moved, Step } from "./moving.js" */
/** @import { Edit, Note, Sheet } from "./notes.js" */
/** @import { Span } from "./spans.js" */
/** @typedef {Edit & {range: Span | null}} State */

const UNDO_STEPS = 200;

/** The sheet, what is selected in it, and its history. */
export class Session {
  /** @type {Note[]} in order */
  selected = [];
  /** @type {Span | null} a stretch of time that was selected as such */
  range = null;
  /** @type {Note | null} the end of the selection that Shift and the arrows leave in place */
  anchor = null;
  cursor = 0;
  /** @type {State[]} */
  past = [];
  /** @type {State[]} */
  future = [];
  /** Told of every change to what is on screen. */
  onChange = () => {};
  /** @type {(sheet: Sheet) => void} told of every finished edit */
  onEdit = () => {};
  /** @type {State | null} */
  #beforeDrag = null;
  /** @type {{kind: string, start: Edit, last: Moved} | null} */
  #steps = null;

  /**
   * @param {Sheet} sheet
   * @param {number} duration
   */
  constructor(sheet, duration) {
    this.sheet = sheet;
    this.duration = duration;
  }

  get dragging() {
    return this.#beforeDrag !== null;
  }

  /**
   * What commands on time work on: the range, or else the selected notes from first to last.
   * @returns {Span | null}
   */
  get span() {
    const last = this.selected.at(-1);
    return this.range ?? (last ? { from: this.selected[0].onset, until: last.offset } : null);
  }

  /** @param {readonly Note[]} notes */
  select(notes) {
    this.selected = [...new Set(notes)].sort((a, b) => a.onset - b.onset);
    this.range = null;
    this.onChange();
  }

  /**
   * With the notes that lie mostly inside it.
   * @param {Span} range
   */
  selectRange(range) {
    this.selected = this.sheet.notes.filter(({ onset, offset }) => {
      const middle = (onset + offset) / 2;
      return middle >= range.from && middle <= range.until;
    });
    this.range = range;
    this.onChange();
  }

  /**
   * Shows an edit that is still being dragged.
   * @param {Edit} edit
   * @param {Span | null} range
   */
  preview({ sheet, selected }, range = null) {
    this.#beforeDrag ??= this.#state();
    Object.assign(this, { sheet, selected, range });
    this.onChange();
  }

  /** Makes all that was previewed one step of the history. */
  finishDrag() {
    const before = this.#beforeDrag;
    this.#beforeDrag = null;
    if (before && before.sheet !== this.sheet) {
      this.past = [...this.past.slice(1 - UNDO_STEPS), before];
      this.future = [];
      this.onEdit(this.sheet);
    }
    this.onChange();
  }

  cancelDrag() {
    Object.assign(this, this.#beforeDrag);
    this.finishDrag();
  }

  /**
   * @param {Edit} edit
   * @param {Span | null} range
   */
  commit(edit, range = null) {
    this.preview(edit, range);
    this.finishDrag();
  }

  /** Waits for the end of a drag. */
  async atRest() {
    while (this.dragging) {
      await new Promise(requestAnimationFrame);
    }
  }

  /**
   * Steps of one kind on one selection add up, and are taken from the sheet before the first. So
   * as many steps back restore all that they changed.
   * @param {string} kind
   * @returns {(step: Step, take: (start: Edit, sum: Step) => Moved) => Edit} for the next step, as
   *   often as a drag changes it
   */
  stepping(kind) {
    const { sheet, selected } = this;
    const last = this.#steps?.kind === kind ? this.#steps.last : null;
    const goesOn =
      last?.sheet === sheet &&
      last.selected.length === selected.length &&
      last.selected.every((note, at) => note === selected[at]);
    const start = goesOn && this.#steps ? this.#steps.start : { sheet, selected };
    const before = goesOn ? last.by : { seconds: 0, keys: 0 };
    return (step, take) => {
      const sum = { seconds: exact(before.seconds + step.seconds), keys: before.keys + step.keys };
      this.#steps = { kind, start, last: take(start, sum) };
      return this.#steps.last;
    };
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /**
   * @param {State[]} from
   * @param {State[]} to
   */
  #travel(from, to) {
    const state = from.pop();
    if (state) {
      to.push(this.#state());
      Object.assign(this, state);
      this.onEdit(this.sheet);
      this.onChange();
    }
  }

  #state() {
    return { sheet: this.sheet, selected: this.selected, range: this.range };
  }
}
