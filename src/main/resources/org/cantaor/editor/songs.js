// The songs of a take, among the score's choices. The first song's choices have plain names, and a
// later one's end with its start, as "key@62.5" does.

/** @typedef {Record<string, string>} Choices */

const OF_A_SONG = ["key", "tempo", "metre", "first-downbeat", "beats", "title"];
/** A song is marked no nearer to another. */
const SHORTEST_SECONDS = 1;

/**
 * @param {string} name
 * @returns {{plain: string, start: number}}
 */
export function partsOfName(name) {
  const [plain, start = 0] = name.split("@");
  return { plain, start: Number(start) };
}

/**
 * In order, from 0.
 * @param {Choices} choices
 */
export function songStarts(choices) {
  const starts = Object.keys(choices).map((name) => partsOfName(name).start);
  return [...new Set([0, ...starts])].sort((a, b) => a - b);
}

/**
 * @param {Choices} choices
 * @param {number} time
 */
export function songStartAt(choices, time) {
  return songStarts(choices).findLast((start) => start <= time) ?? 0;
}

/**
 * Those of one song and of the whole page, by their plain names.
 * @param {Choices} choices
 * @param {number} start
 * @returns {Choices}
 */
export function ofSong(choices, start) {
  return Object.fromEntries(
    Object.entries(choices).flatMap(([name, value]) => {
      const parts = partsOfName(name);
      return parts.start === start || !OF_A_SONG.includes(parts.plain)
        ? [[parts.plain, value]]
        : [];
    }),
  );
}

/**
 * Plain choices, named for one song.
 * @param {Choices} own
 * @param {number} start
 * @returns {Choices}
 */
export function forSong(own, start) {
  return Object.fromEntries(
    Object.entries(own).map(([name, value]) => [
      start > 0 && OF_A_SONG.includes(name) ? `${name}@${start}` : name,
      value,
    ]),
  );
}

/**
 * A new song keeps what was said of the one that it is parted from, but for the title.
 * @param {Choices} choices
 * @param {number} time
 * @returns {Choices}
 */
export function withSongAt(choices, time) {
  const start = Math.floor(100 * time + 1e-6) / 100;
  if (songStarts(choices).some((other) => Math.abs(other - start) < SHORTEST_SECONDS)) {
    return choices;
  }
  const before = songStartAt(choices, start);
  const { "first-downbeat": downbeat, ...kept } = ofSong(choices, before);
  const moved = Number(downbeat) >= start ? { "first-downbeat": downbeat } : undefined;
  const left = Object.entries(choices).filter(([name]) => !(name in forSong(moved ?? {}, before)));
  return { ...Object.fromEntries(left), ...forSong({ ...kept, ...moved, title: "" }, start) };
}

/**
 * With a later song made part of the one before it.
 * @param {Choices} choices
 * @param {number} start
 * @returns {Choices}
 */
export function withoutSong(choices, start) {
  return Object.fromEntries(
    Object.entries(choices).filter(([name]) => partsOfName(name).start !== start),
  );
}
