// A long score is shown a part at a time, so that an edit is engraved as quickly as in a short one.

/** @typedef {{firstNote: number, musicXml: () => string}} Part */

const NOTES_IN_A_PART = 400;
/** What a part inherits from the bars before it, in the order that MusicXML wants. */
const INHERITED = ["divisions", "key", "time", "clef"];

/**
 * The index of the sung note that a written one stands for.
 * @param {Element} note with an id such as "n12", or "n12-1" for the note that it is tied to
 */
export function sungIndex(note) {
  return parseInt(note.id.slice(1));
}

/**
 * @param {string} musicXml
 * @returns {Part[]} at least one
 */
export function partsOfScore(musicXml) {
  const score = new DOMParser().parseFromString(musicXml, "application/xml");
  const bars = [...score.querySelectorAll("measure")];
  const total = score.querySelectorAll("note[id]:not([id*='-'])").length;
  const size = total / Math.max(1, Math.round(total / NOTES_IN_A_PART));
  const starts = [{ bar: 0, firstNote: 0 }];
  bars.forEach((bar, at) => {
    const note = bar.querySelector("note[id]");
    if (note && !note.id.includes("-") && sungIndex(note) >= starts.length * size) {
      starts.push({ bar: at, firstNote: sungIndex(note) });
    }
  });
  return starts.map(({ bar, firstNote }, at) => ({
    firstNote,
    musicXml: () => (starts.length > 1 ? excerpt(score, bars, bar, starts[at + 1]?.bar) : musicXml),
  }));
}

/**
 * @param {Document} score
 * @param {Element[]} bars
 * @param {number} from
 * @param {number | undefined} until
 */
function excerpt(score, bars, from, until) {
  const shown = bars.slice(from, until).map((bar) => /** @type {Element} */ (bar.cloneNode(true)));
  const said = bars
    .slice(0, from + 1)
    .flatMap((bar) => [...bar.querySelectorAll("attributes > *")]);
  const attributes = score.createElement("attributes");
  for (const name of INHERITED) {
    attributes.append(said.findLast(({ tagName }) => tagName === name)?.cloneNode(true) ?? "");
  }
  shown[0].querySelector("attributes")?.remove();
  shown[0].prepend(attributes);
  const root = /** @type {Element} */ (score.documentElement.cloneNode(false));
  for (const child of score.documentElement.children) {
    root.append(child.cloneNode(child.tagName !== "part"));
  }
  root.querySelector(":scope > part")?.append(...shown);
  return new XMLSerializer().serializeToString(root);
}
