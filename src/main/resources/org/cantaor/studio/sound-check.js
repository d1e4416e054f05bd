import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { shownName } from "../web/names.js";
import { on, openDialog, setShown, showFindings } from "./messages.js";
import { server } from "./server.js";

/** @import { Live } from "./server.js" */

/** @type {Record<string, string>} */
const ORDERS = {
  QUIET: "studio.stay-quiet-help",
  GUITAR: "studio.play-the-guitar-help",
  LOW: "studio.sing-low-help",
  HIGH: "studio.sing-high-help",
};

/** @param {string} text */
function withShownNames(text) {
  return text.replace(/\b[A-G]#?(?=\d\b)/g, shownName);
}

/** A range that suits one singer silences the next, so it stays in sight. */
function bindRange() {
  on("any-voice", "click", async () => {
    byId("open-check", HTMLElement).focus(); // Now: by the answer the user may have moved on.
    await server.change({ range: "" });
  });
  server.watchLive(({ settings: { range = "" } }) => {
    setShown("range", range !== "");
    setText("range-text", t("studio.range-in-force", { range: withShownNames(range) }));
  });
}

export function bindSoundCheck() {
  bindRange();
  const dialog = byId("check", HTMLDialogElement);
  let started = false;
  let wasChecking = false;
  let shownStep = "none";
  const running = () => started && (server.state?.live?.check?.step ?? "") in ORDERS;

  /** @param {Live["check"]} check */
  const show = (check) => {
    const step = check?.step ?? "";
    byId("check-progress", HTMLProgressElement).value = check?.share ?? 0;
    if (step === shownStep) {
      return;
    }
    shownStep = step;
    const steps = [...byId("check-steps", HTMLElement).children];
    const at = step === "DONE" ? steps.length : Object.keys(ORDERS).indexOf(step);
    steps.forEach((item, index) => {
      item.ariaCurrent = index === at ? "step" : null;
      item.classList.toggle("past", index < at);
    });
    const introduction = "studio.sound-check-about";
    setText("check-now", step === "DONE" ? "" : t(ORDERS[step] ?? introduction));
    byId("check-now", HTMLElement).classList.toggle("urging", step in ORDERS);
    setShown("check-progress", step in ORDERS);
    setShown("check-start", !(step in ORDERS));
    setShown("check-done", step === "DONE");
    setText("check-start", t(step === "DONE" ? "studio.again" : "studio.start"));
    byId("check-start", HTMLElement).classList.toggle("primary", step !== "DONE");
    const findings = (check?.findings ?? []).map(({ status, text }) => ({
      status,
      text: withShownNames(text),
    }));
    showFindings("check-findings", findings);
    if (step === "DONE") {
      byId("check-done", HTMLElement).focus();
    }
  };

  on("open-check", "click", () => {
    started = false;
    show(undefined);
    openDialog("check");
  });
  on("check-start", "click", async () => {
    await server.command("/api/check", { on: true });
    started = true;
  });
  on("check", "close", () => running() && server.command("/api/check", { on: false }));
  server.watch(({ live }) => {
    byId("open-check", HTMLButtonElement).disabled = live?.recordedSeconds !== undefined;
    // It may have been started before a reload, or from another page.
    const checking = (live?.check?.step ?? "") in ORDERS;
    if (checking && !wasChecking) {
      started = true;
      if (!dialog.open) {
        openDialog("check");
      }
    }
    wasChecking = checking;
    if (dialog.open && started) {
      show(live?.check);
    }
  });
}
