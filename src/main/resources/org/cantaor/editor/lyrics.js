// Edits of the words. A time such as [1:02.50] holds the syllable after it to the note there.

/** @import { Note } from "./notes.js" */
/** @import { Line, Reading } from "./score.js" */

const TIME = /\[(\d{1,3}):(\d\d(?:\.\d{1,3})?)\]/g;

/** @param {number} seconds */
function timeOf(seconds) {
  const hundredths = Math.round(seconds * 100);
  return `[${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, "0")}]`;
}

/**
 * Holds some words to a time. Times that say otherwise give way, and the rest reflows.
 * @param {string} before
 * @param {string} words
 * @param {string} after
 * @param {number} seconds
 */
function held(before, words, after, seconds) {
  /** @type {(text: string, side: number) => string} */
  const agreeing = (text, side) =>
    text.replace(TIME, (time, minutes, rest) =>
      side * (60 * minutes + Number(rest) - seconds) > 0.01 ? time : "",
    );
  return (
    agreeing(before, -1) + (words && timeOf(seconds) + words.replace(TIME, "")) + agreeing(after, 1)
  );
}

/**
 * The one that is sung on a note, or is still held there.
 * @param {Reading} reading
 * @param {number} note
 */
export function lyricAt({ lyrics }, note) {
  return lyrics.findLast((lyric) => lyric.note <= note);
}

/**
 * The text with other words on one note.
 * @param {Reading} reading
 * @param {number} note
 * @param {string} words
 */
export function withSyllable(reading, note, words) {
  const { text, notes } = reading;
  const lyric = lyricAt(reading, note);
  const { from = 0, until = 0, endsWord = true } = lyric ?? {};
  if (lyric?.note === note) {
    return held(text.slice(0, from), words, text.slice(until), notes[note].onset);
  }
  const [space, next] = lyric ? [endsWord ? " " : "-", endsWord ? "" : "-"] : ["", " "];
  const after = next + text.slice(until).replace(/^-/, "");
  return words ? held(text.slice(0, until) + space, words, after, notes[note].onset) : text;
}

/**
 * The text in which the syllable of one note begins on another.
 * @param {Reading} reading
 * @param {number} from
 * @param {number} to
 */
export function withSyllableMoved(reading, from, to) {
  const { text, notes } = reading;
  const lyric = lyricAt(reading, from);
  return lyric
    ? held(
        text.slice(0, lyric.from),
        text.slice(lyric.from, lyric.until),
        text.slice(lyric.until),
        notes[to].onset,
      )
    : text;
}

/**
 * The words of some notes, each held to its own.
 * @param {Reading} reading
 * @param {readonly Note[]} chosen
 * @param {(seconds: number) => number} retime
 */
export function textWithin({ lyrics, notes }, chosen, retime) {
  const onsets = new Set(chosen.map(({ onset }) => onset));
  return lyrics
    .filter(({ note }) => onsets.has(notes[note].onset))
    .map(
      ({ note, text, beginsLine, endsWord }) =>
        `${beginsLine ? "\n" : ""}${timeOf(retime(notes[note].onset))}${text}${endsWord ? " " : ""}`,
    )
    .join("");
}

/**
 * The lines' names, as a sheet keeps them, with one changed.
 * @param {Line[]} lines
 * @param {Line} renamed
 * @param {string} name
 */
export function withName(lines, renamed, name) {
  return namesOf(lines.map((line) => (line === renamed ? { ...line, name: name.trim() } : line)));
}

/**
 * Each is timed just inside its line, since the line before may end where this one starts.
 * @param {Line[]} lines
 */
export function namesOf(lines) {
  return lines
    .filter((line) => line.name)
    .map((line) => `${(line.start + 0.01).toFixed(3)} ${line.name}`)
    .join("\n");
}
