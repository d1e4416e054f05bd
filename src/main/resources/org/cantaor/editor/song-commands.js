// Where a take's songs begin.
import { setText } from "../web/dom.js";
import { t, tCount } from "../web/language.js";
import { songStarts, withoutSong, withSongAt } from "./songs.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function songCommands({ session, score }) {
  const begun = () => withSongAt(session.sheet.score, score.here);
  const find = () => {
    const found = score.reading.breaks.reduce(withSongAt, session.sheet.score);
    if (found !== session.sheet.score) {
      score.replace(found);
    }
    setText("work", tCount("editor.songs", songStarts(found).length));
  };
  return [
    {
      id: "begin-song",
      keys: ["Shift+Y"],
      help: t("editor.begin-song"),
      run: () => score.replace(begun()),
      can: () => begun() !== session.sheet.score,
    },
    {
      id: "join-song",
      keys: [],
      help: t("editor.join-song"),
      run: () => score.replace(withoutSong(session.sheet.score, score.songStart)),
      can: () => score.songStart > 0,
    },
    { id: "find-songs", keys: [], help: t("editor.find-songs"), run: find },
  ];
}
