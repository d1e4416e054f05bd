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
  setText("doctor-now", t("studio.check-up-about"));
  on("open-doctor", "click", () => openDialog("doctor"));
  on("doctor-start", "click", async () => {
    if (running) {
      return;
    }
    running = true;
    start.ariaDisabled = "true";
    showFindings("doctor-findings", []);
    setText("doctor-now", t("studio.checking"));
    try {
      findings = await askJson("/api/doctor", { language });
      const broken = findings.some(({ status }) => status === "FAILED");
      setText(
        "doctor-now",
        t(broken ? "studio.something-needs-fixing" : "studio.nothing-is-broken"),
      );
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
