import { ask } from "../web/api.js";
import { byId, make, setText } from "../web/dom.js";
import { dragOut, fileName } from "../web/drag-out.js";
import { icon } from "../web/icon.js";
import { t } from "../web/language.js";
import { isoDate, takeStem, takeTitle } from "../web/take-name.js";
import { attempt, openDialog, saveBlob, showFailure, toast } from "./messages.js";
import { takeUrl } from "./take.js";

/** @import { Take } from "./server.js" */

const LISTED_BYTES_PER_TAKE = 1200;
const FILES = [
  {
    suffix: ".mid",
    type: "audio/midi",
    picture: "piano",
    name: "web.midi-file",
    help: "studio.midi-file-help",
  },
  {
    suffix: ".musicxml",
    type: "application/xml",
    picture: "file-music",
    name: "web.score",
    help: "studio.score-help",
  },
  {
    suffix: ".notes.csv",
    type: "text/csv",
    picture: "table",
    name: "studio.table-of-notes",
    help: "studio.table-help",
  },
  {
    suffix: ".wav",
    type: "audio/wav",
    picture: "audio-lines",
    name: "studio.recording",
    help: "studio.recording-help",
  },
];

/** @param {Take} take */
export function openExport(take) {
  setText("export-title", t("studio.export-named", { name: takeTitle(take) }));
  const links = FILES.filter(({ suffix }) => take.hasAudio || suffix !== ".wav").map((file) => {
    const { name, url } = offer(take, file);
    const link = make(
      "a",
      { className: "button", href: url, download: name },
      icon(file.picture),
      make("b", {}, t(file.name)),
      make("small", {}, t(file.help)),
    );
    link.addEventListener("click", (event) => {
      event.preventDefault();
      attempt(() => download(offer(take, file)))();
    });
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
  const named = takes.map((take) => ({ id: take.id, name: takeTitle(take), stem: takeStem(take) }));
  toast(t("studio.preparing-the-archive"));
  const archive = await (await ask("/api/takes/archive", { takes: named })).blob();
  saveBlob(archive, `${isoDate(Date.now())} ${t("studio.archive-name")}.zip`);
  // A ZIP file ends with a list of its names.
  const names = await archive.slice(-LISTED_BYTES_PER_TAKE * takes.length).text();
  if (names.includes(".failed.txt")) {
    showFailure(t("studio.archive-incomplete"));
  }
}

/**
 * Asks the server itself, since a browser's own download would not tell why it fails.
 * @param {ReturnType<typeof offer>} file
 */
async function download({ name, type, url }) {
  const answer = await ask(url);
  if (type === "audio/wav") {
    answer.body?.cancel(); // It may be too large for the page's memory.
    make("a", { href: url, download: name }).click();
  } else {
    saveBlob(await answer.blob(), name);
  }
}

/**
 * @param {Take} take
 * @param {typeof FILES[number]} file
 */
function offer(take, { suffix, type }) {
  const title = takeTitle(take);
  const url = takeUrl(take, `take${suffix}?${new URLSearchParams({ title })}`);
  return { name: fileName(takeStem(take)) + suffix, type, url };
}
