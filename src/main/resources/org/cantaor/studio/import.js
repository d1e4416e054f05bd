// Recordings that are dropped or opened: up to the server in parts, and then into the editor.
import { askJson, pause, token } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { language, t } from "../web/language.js";
import { attempt, on, setShown, showFailure, toast } from "./messages.js";
import { server } from "./server.js";
import { editorLink } from "./take.js";

/** Small enough for a phone to send within the time that the server gives a request. */
const PART_BYTES = 2 << 20;
const POLL_MILLIS = 150;

/** @type {File[]} the first is under way */
const queue = [];
let cancelled = false;
/** The user has pressed something since the queue began. */
let movedOn = false;

export function importsUnderWay() {
  return queue.length > 0 || /ING$/.test(server.state?.importing?.step ?? "");
}

export function bindImports() {
  const chooser = byId("file", HTMLInputElement);
  on("open-file", "click", () => chooser.click());
  on("file", "change", () => {
    const files = [...(chooser.files ?? [])];
    chooser.value = "";
    return importAll(files);
  });
  on("import-cancel", "click", () => {
    cancelled = true;
    return server.command("/api/import/cancel", {});
  });
  bindDrop();
  for (const type of ["keydown", "pointerdown"]) {
    addEventListener(type, () => (movedOn = true), { capture: true });
  }
  // Only this page holds the files that have not reached the server.
  addEventListener("beforeunload", (event) => {
    const sending = queue.length > 0 && server.state?.importing?.step === "UPLOADING";
    if ((sending || queue.length > 1) && !cancelled && !server.closed) {
      event.preventDefault();
    }
  });
  server.watch(({ importing }) => {
    const busy = importing?.step === "UPLOADING" || importing?.step === "TRANSCRIBING";
    setShown("importing", busy);
    if (busy) {
      setText("import-name", importing.name);
      setText(
        "import-doing",
        t(importing.step === "UPLOADING" ? "studio.copying" : "studio.finding-the-notes"),
      );
      byId("import-progress", HTMLProgressElement).value = importing.share;
    }
  });
}

function bindDrop() {
  let depth = 0;
  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragenter", (event) => setShown("drop", hasFiles(event) && ++depth > 0));
  addEventListener("dragleave", (event) => setShown("drop", hasFiles(event) && --depth > 0));
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      depth = 0;
      setShown("drop", false);
      const files = [...(event.dataTransfer?.files ?? [])];
      attempt(() => importAll(files))();
    }
  });
}

/** @param {File[]} files */
async function importAll(files) {
  if (queue.push(...files) > files.length) {
    return;
  }
  cancelled = false;
  movedOn = document.activeElement?.matches("input[type=text], dialog *") ?? false;
  const lastNotice = () => server.state?.notices.at(-1)?.number ?? 0;
  const noticeBefore = lastNotice();
  for (let count = 1; queue.length > 0; count++, queue.shift()) {
    const { name } = queue[0];
    try {
      const take = cancelled ? "" : await importOne(queue[0]);
      const open = () => location.assign(editorLink({ id: take }));
      // Leaving would take away a warning, what is being typed, or a singer's Stop.
      const busy =
        movedOn || lastNotice() > noticeBefore || server.state?.live?.recordedSeconds !== undefined;
      if (take && count === 1 && queue.length === 1 && !busy) {
        open();
      } else if (take) {
        toast(t("studio.imported", { name }), { label: t("studio.edit"), run: open });
      }
    } catch (problem) {
      if (!cancelled && !server.closed) {
        showFailure(problem);
      }
    }
  }
}

/**
 * @param {File} file
 * @returns {Promise<string>} the take, or "" if it was cancelled
 */
async function importOne(file) {
  const { id } = await server.command("/api/import", { name: file.name, bytes: file.size });
  try {
    for (let at = 0; at < file.size && !cancelled; at += PART_BYTES) {
      await sendPart(id, file, at);
    }
  } catch (problem) {
    await askJson("/api/import/cancel", { id });
    throw problem;
  }
  for (;;) {
    const { importing } = await server.refresh();
    if (!importing) {
      throw new Error(t("studio.upload-failed", { name: file.name }));
    } else if (importing.id !== id || importing.step === "CANCELLED") {
      return "";
    } else if (importing.step === "FAILED") {
      throw new Error(importing.problem);
    } else if (importing.step === "DONE") {
      return importing.take;
    }
    await pause(POLL_MILLIS);
  }
}

/**
 * @param {string} id
 * @param {File} file
 * @param {number} at
 */
async function sendPart(id, file, at) {
  const response = await fetch(`/api/import/part?id=${id}&at=${at}&language=${language}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream", "X-Cantaor-Token": token },
    body: file.slice(at, at + PART_BYTES),
  }).catch(() => {
    throw new Error(t("studio.upload-failed", { name: file.name }));
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
}
