import { byId, make, onClick, setText, showProblem } from "../web/dom.js";
import { t, tCount, translatePage } from "../web/language.js";
import { keyName } from "../web/names.js";
import { navigateByWheel, Overview } from "../web/navigation.js";
import { clockTime } from "../web/numbers.js";
import { onDemand } from "../web/surface.js";
import { TwoRolls } from "./rolls.js";

/** @import { Judged } from "./rolls.js" */
/** @typedef {Record<string, number>} Figures */
/**
 * @typedef {object} Data as Report.java writes it
 * @property {{code: string, title: string}[]} categories
 * @property {{name: string, reference: number[][], estimate: number[][], figures: Figures}[]} clips
 * @property {Figures} mean
 * @property {string[]} unpaired
 */

/** @type {Record<string, string>} */
const CATEGORY_COLOURS = {
  COnPOff: "#3fbf8f",
  S: "#c58bff",
  M: "#5b8cff",
  OBOff: "#f0e442",
  OBP: "#ff7ac0",
  OBOn: "#ff9f2e",
  PU: "#ff4545",
  ND: "#ffffff",
  COnP: "#63d8f0",
  COn: "#b89a6a",
  other: "#8d8490",
};
const HEADLINES = {
  COnPOff: "report.figure.COnPOff",
  COnP: "report.figure.COnP",
  COn: "report.figure.COn",
};
const SIDES = /** @type {const} */ (["reference", "estimate"]);
const FIRST_VIEW_SECONDS = 40;
/** Of the part that is on screen. */
const SHARE_PER_ARROW = 0.25;

translatePage();

/** @type {Data} */
const data = JSON.parse(byId("data", HTMLScriptElement).text);
const clips = data.clips.map(({ name, figures, reference, estimate }) => {
  const sides = { reference: reference.map(judged), estimate: estimate.map(judged) };
  const all = [...sides.reference, ...sides.estimate];
  const seconds = all.reduce((end, note) => Math.max(end, note.offset), 0) + 0.5;
  return { name, figures, ...sides, all, seconds };
});
const canvas = byId("roll", HTMLCanvasElement);
const menu = byId("clip", HTMLSelectElement);
const rolls = new TwoRolls(canvas);
const filters = data.categories.map(() => make("input", { type: "checkbox", checked: true }));
const chosen = () => clips[menu.selectedIndex];
const redraw = onDemand(canvas, () => {
  const shown = filters.map((filter) => filter.checked);
  if (chosen()) {
    rolls.draw(chosen(), (note) => colourOfCategory(note.categories.find((kind) => shown[kind])));
    overview.draw(chosen().reference, chosen().seconds);
  }
});
const overview = new Overview(byId("overview", HTMLCanvasElement), rolls.view, redraw);

/**
 * @param {number[]} values
 * @returns {Judged}
 */
function judged([onset, offset, key, ...categories]) {
  return { onset, offset, key, categories };
}

/** @param {number | undefined} kind */
function colourOfCategory(kind) {
  return kind === undefined ? undefined : CATEGORY_COLOURS[data.categories[kind].code];
}

/** @param {number | undefined} value */
function figureText(value) {
  const isCount = value !== undefined && Number.isInteger(value) && value > 1;
  return value?.toFixed(isCount ? 0 : 3) ?? "–";
}

/**
 * @param {Node | string} heading
 * @param {string[]} cells
 */
function rowOf(heading, cells) {
  const headingCell = make("th", { scope: "row" }, heading);
  return make("tr", {}, headingCell, ...cells.map((cell) => make("td", {}, cell)));
}

/** @param {(note: Judged) => boolean} counted */
function countsOf(counted) {
  return [[chosen()], clips].flatMap((some) =>
    SIDES.map((side) => `${some.reduce((sum, one) => sum + one[side].filter(counted).length, 0)}`),
  );
}

function showClip() {
  const rows = data.categories.map(({ code, title }, kind) => {
    filters[kind].style.accentColor = CATEGORY_COLOURS[code];
    filters[kind].name = code;
    const label = make("label", {}, filters[kind], t(title), make("small", {}, code));
    return rowOf(
      label,
      countsOf((note) => note.categories.includes(kind)),
    );
  });
  byId("categories", HTMLElement).replaceChildren(...rows);
  byId("totals", HTMLElement).replaceChildren(
    rowOf(
      t("web.notes"),
      countsOf(() => true),
    ),
  );
  setText("pointed", chosen().all.length ? "" : t("report.no-notes"));
  rolls.view.fitKeys(chosen().all, 2, 12);
  rolls.view.seconds = Math.min(FIRST_VIEW_SECONDS, chosen().seconds);
  rolls.view.start = 0;
  redraw();
}

function showFigures() {
  const names = [
    ...new Set([data.mean, ...clips.map((clip) => clip.figures)].flatMap(Object.keys)),
  ];
  const headings = [t("report.clip"), ...names].map((name) => make("th", { scope: "col" }, name));
  const body = make("tbody", {});
  for (const { name, figures } of [{ name: t("report.mean"), figures: data.mean }, ...clips]) {
    body.append(
      rowOf(
        name,
        names.map((figure) => figureText(figures[figure])),
      ),
    );
  }
  byId("figures", HTMLElement).append(make("thead", {}, make("tr", {}, ...headings)), body);
  for (const [code, meaning] of Object.entries(HEADLINES)) {
    if (`${code}.f` in data.mean) {
      const value = make("b", {}, figureText(data.mean[`${code}.f`]));
      const words = make("small", {}, `${code}: ${t(meaning)}`);
      byId("headline", HTMLElement).append(make("div", {}, value, words));
    }
  }
}

/** @param {number} factor */
function zoomRolls(factor) {
  const { view } = rolls;
  view.zoomTime(factor, view.start + view.seconds / 2, chosen().seconds);
  redraw();
}

/** @param {KeyboardEvent} event */
function navigateByKey(event) {
  const { view } = rolls;
  const { seconds } = chosen();
  /** @param {number} start */
  const scroll = (start) => () => view.scrollTo(start, seconds);
  /** @type {Record<string, () => void>} */
  const actions = {
    ArrowLeft: scroll(view.start - SHARE_PER_ARROW * view.seconds),
    ArrowRight: scroll(view.start + SHARE_PER_ARROW * view.seconds),
    Home: scroll(0),
    End: scroll(seconds),
    "+": () => zoomRolls(0.5),
    "-": () => zoomRolls(2),
  };
  if (event.key in actions && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    actions[event.key]();
    redraw();
  }
}

/** @param {(code: string) => boolean} wanted */
function showOnly(wanted) {
  data.categories.forEach(({ code }, kind) => (filters[kind].checked = wanted(code)));
  redraw();
}

/** @param {PointerEvent} event */
function describePointed(event) {
  const note = rolls.noteAt(chosen(), event.offsetX, event.offsetY);
  if (note) {
    const titles = note.categories.map((kind) => t(data.categories[kind].title)).join(", ");
    const times = `${clockTime(note.onset, 2)}–${clockTime(note.offset, 2)}`;
    const pitch = `${keyName(Math.round(note.key))} (${note.key.toFixed(2)})`;
    setText("pointed", `${pitch} · ${times} · ${titles}`);
  }
}

setText("summary", clips.length === 1 ? clips[0].name : tCount("report.clips", clips.length));
showProblem(
  data.unpaired.length ? t("report.not-compared", { files: data.unpaired.join(", ") }) : "",
);
showFigures();
if (clips.length > 0) {
  clips.forEach((clip) => menu.add(new Option(clip.name)));
  showClip();
  menu.addEventListener("change", showClip);
  filters.forEach((filter) => filter.addEventListener("change", redraw));
  canvas.addEventListener("pointermove", describePointed);
  canvas.addEventListener("keydown", navigateByKey);
  navigateByWheel(canvas, rolls.view, () => chosen().seconds, redraw);
  onClick("zoom-in", () => zoomRolls(0.5));
  onClick("zoom-out", () => zoomRolls(2));
  onClick("zoom-all", () => zoomRolls(Number.MAX_SAFE_INTEGER));
  onClick("show-all", () => showOnly(() => true));
  onClick("show-errors", () => showOnly((code) => !(code in HEADLINES)));
  onClick("show-none", () => showOnly(() => false));
}
