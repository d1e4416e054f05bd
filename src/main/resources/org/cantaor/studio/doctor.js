// The check-up: what `cantaor doctor` finds, which the server words in the user's language.
import { askJson } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { language, t } from "../web/language.js";
import { on, openDialog, saveBlob, setShown, showFindings } from "./messages.js";

/** @import { Finding } from "./server.js" */

export function bindDoctor() {
  const start = byId("doctor-start", HTMLButtonElement);
  /** @type {Finding[]} */
  let findings = [];
  let running = false;
  setText("doctor-now", t("Checks the sound system, the microphone and the MIDI port."));
  on("open-doctor", "click", () => openDialog("doctor"));
  on("doctor-start", "click", async () => {
    if (running) {
      return;
    }
    running = true;
    start.ariaDisabled = "true";
    showFindings("doctor-findings", []);
    setText("doctor-now", t("Checking. Sing or speak for a few seconds."));
    try {
      findings = await askJson("/api/doctor", { language });
      const broken = findings.some(({ status }) => status === "FAILED");
      setText("doctor-now", t(broken ? "Something needs fixing." : "Nothing is broken."));
      showFindings("doctor-findings", findings);
      setShown("doctor-save", true);
    } finally {
      running = false;
      start.ariaDisabled = null;
    }
  });
  on("doctor-save", "click", () => {
    const lines = findings.map(({ status, text, fix }) => `${status} ${text} ${fix ?? ""}\n`);
    saveBlob(new Blob(lines, { type: "text/plain" }), "cantaor-doctor.txt");
  });
}
