import { ask } from "../web/api.js";
import { byId, make, setText } from "../web/dom.js";
import { dragOut, fileName } from "../web/drag-out.js";
import { icon } from "../web/icon.js";
import { t } from "../web/language.js";
import { openDialog, saveBlob, toast } from "./messages.js";
import { takeTitle, takeUrl } from "./take.js";

/** @import { Take } from "./server.js" */

const FILES = [
  {
    suffix: ".mid",
    type: "audio/midi",
    picture: "piano",
    name: "MIDI file",
    help: "For a DAW or a synth",
  },
  {
    suffix: ".musicxml",
    type: "application/xml",
    picture: "file-music",
    name: "Score",
    help: "MusicXML, for MuseScore, Sibelius or Dorico",
  },
  {
    suffix: ".notes.csv",
    type: "text/csv",
    picture: "table",
    name: "Table of notes",
    help: "CSV, for a spreadsheet",
  },
  {
    suffix: ".wav",
    type: "audio/wav",
    picture: "audio-lines",
    name: "Recording",
    help: "WAV, as it was sung",
  },
];

/** @param {Take} take */
export function openExport(take) {
  setText("export-title", t("Export “{name}”", { name: takeTitle(take) }));
  const links = FILES.filter(({ suffix }) => take.hasAudio || suffix !== ".wav").map((file) => {
    const { name, url } = offer(take, file);
    const link = make(
      "a",
      { className: "button", href: url, download: name },
      icon(file.picture),
      make("b", {}, t(file.name)),
      make("small", {}, t(file.help)),
    );
    dragOut(link, () => offer(take, file));
    return link;
  });
  byId("export-files", HTMLElement).replaceChildren(...links);
  openDialog("export");
  links[0].focus();
}

/**
 * @param {HTMLElement} handle
 * @param {() => Take | undefined} take
 */
export function dragMidiFrom(handle, take) {
  dragOut(handle, () => {
    const dragged = take();
    return dragged ? offer(dragged, FILES[0]) : null;
  });
}

/**
 * Downloads the notes of many takes as one archive.
 * @param {Take[]} takes
 */
export async function exportTogether(takes) {
  const named = takes.map((take) => ({ id: take.id, name: takeTitle(take) }));
  toast(t("Preparing the archive…"));
  const archive = await ask("/api/takes/archive", { takes: named });
  saveBlob(await archive.blob(), `${t("cantaor takes")}.zip`);
}

/**
 * @param {Take} take
 * @param {typeof FILES[number]} file
 */
function offer(take, { suffix, type }) {
  const title = takeTitle(take);
  const url = takeUrl(take, `take${suffix}?${new URLSearchParams({ title })}`);
  return { name: fileName(title) + suffix, type, url };
}
