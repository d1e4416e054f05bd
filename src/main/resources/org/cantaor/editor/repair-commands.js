// The commands of the Repair menu.
import { t } from "../web/language.js";
import { partsOf, tonalityOf } from "../web/spelling.js";
import { transposeChords } from "./chords.js";
import { eraseCurve, shiftCurve } from "./curve.js";
import { sungKey, transpose } from "./notes.js";
import { forSong, songStarts } from "./songs.js";

/** @import { Command } from "./commands.js" */
/** @import { Editor } from "./main.js" */
/** @import { Sheet } from "./notes.js" */
/** @import { Span } from "./spans.js" */

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function repairCommands({ session, scene, finder, work, hasAudio }) {
  /** @param {(span: Span) => unknown} action */
  const onSpan = (action) => ({
    run: () => session.span && action(session.span),
    can: () => session.span && session.span.until > session.span.from && !work.busy,
  });
  /** @param {(sheet: Sheet, span: Span) => Sheet} change */
  const correcting = (change) =>
    onSpan((span) => {
      session.commit({ sheet: change(session.sheet, span), selected: [] }, span);
      session.selectRange(span);
    });
  const shifting = (/** @type {number} */ semitones) =>
    correcting((sheet, span) => {
      const shifted = shiftCurve(sheet, span, semitones);
      const key = sungKey(shifted, { onset: span.from, offset: span.until });
      if (key) {
        scene.include(key);
      }
      return shifted;
    });
  const inCurve = onSpan((span) =>
    work.run(t("editor.finding-notes"), () => finder.findInCurve(span)),
  );
  const inAudio = onSpan((span) => work.run(t("editor.listening"), () => finder.findInAudio(span)));
  return [
    { id: "curve-up", keys: ["U"], help: t("editor.sung-octave-higher"), ...shifting(12) },
    { id: "curve-down", keys: ["J"], help: t("editor.sung-octave-lower"), ...shifting(-12) },
    {
      id: "curve-erase",
      keys: ["X"],
      help: t("editor.nobody-sings-here"),
      ...correcting(eraseCurve),
    },
    { id: "find-notes", keys: ["F"], help: t("editor.follow-curve"), ...inCurve },
    {
      id: "transcribe",
      keys: ["T"],
      help: t("editor.find-in-sound"),
      run: inAudio.run,
      can: () => hasAudio && inAudio.can(),
    },
    {
      id: "restore",
      keys: [],
      help: t("editor.restore-first-version"),
      run: () => work.run(t("editor.restoring"), () => finder.restoreFirstVersion()),
      can: () => !work.busy,
    },
  ];
}

/**
 * @param {Editor} editor
 * @returns {Command[]}
 */
export function transposeCommands({ session, scene, player, score }) {
  /** @param {number} keys */
  const transposing = (keys) => () => {
    const { score: said } = session.sheet;
    const keysSaid = songStarts(said).map((start) => ({
      start,
      chosenKey: partsOf(score.chosenAt(start).key ?? ""),
    }));
    const edit = session.stepping("transpose")({ seconds: 0, keys }, ({ sheet, selected }, sum) => {
      const moved = transpose(sheet, selected.length > 0 ? selected : sheet.notes, sum.keys);
      const whole = moved.selected.length === sheet.notes.length && moved.sheet !== sheet;
      if (whole) {
        const guitar = transposeChords(sheet.guitar, moved.sheet.notes[0].key - sheet.notes[0].key);
        moved.sheet = { ...moved.sheet, guitar };
      }
      for (const { start, chosenKey } of whole ? keysSaid : []) {
        if (chosenKey) {
          const step = moved.sheet.notes[0].key - session.sheet.notes[0].key;
          const key = tonalityOf((chosenKey.pitchClass + step + 132) % 12, chosenKey.mode);
          moved.sheet = {
            ...moved.sheet,
            score: { ...moved.sheet.score, ...forSong({ key }, start) },
          };
        }
      }
      return selected.length > 0 ? moved : { ...moved, selected: [] };
    });
    session.commit(edit, session.range);
    scene.view.visible(session.sheet.notes).forEach((note) => scene.include(note.key));
    player.audition(session.selected[0]);
  };
  return [
    {
      id: "transpose-up",
      keys: ["Alt+ArrowUp"],
      help: t("editor.a-semitone-up"),
      run: transposing(1),
    },
    {
      id: "transpose-down",
      keys: ["Alt+ArrowDown"],
      help: t("editor.a-semitone-down"),
      run: transposing(-1),
    },
    { keys: ["Alt+Shift+ArrowUp"], help: t("editor.an-octave-up"), run: transposing(12) },
    { keys: ["Alt+Shift+ArrowDown"], help: t("editor.an-octave-down"), run: transposing(-12) },
  ].map((command) => ({ ...command, can: () => session.sheet.notes.length > 0 }));
}
