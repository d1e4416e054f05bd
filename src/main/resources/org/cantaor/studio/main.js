import { ask } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { showIcons } from "../web/icon.js";
import { t, translatePage } from "../web/language.js";
import "./icons.js";
import { bindImports, importsUnderWay } from "./import.js";
import {
  bindDialogs,
  confirmed,
  ignoreDoubleClicks,
  on,
  sentence,
  setShown,
  toast,
} from "./messages.js";
import { player } from "./take-player.js";
import { server } from "./server.js";
import { openSing } from "./sing.js";
import { TakeList } from "./takes.js";
import { dismissSaved } from "./transport.js";

const NOTICE_STORAGE_KEY = "cantaor.notice";

translatePage();
showIcons();
bindDialogs();
ignoreDoubleClicks();

/** @type {Promise<ReturnType<typeof openSing> | undefined>} */
export const opened = new Promise((resolve) => {
  let first = true;
  server.watch(({ live }) => {
    if (first) {
      first = false;
      resolve(open(live !== undefined));
    }
  });
});

server.poll((problem) => {
  setText("offline", sentence(problem));
  setShown("offline", problem !== "" && !server.closed);
  document.body.classList.toggle("offline", problem !== "");
  document.body.classList.remove("opening");
});

/** @param {boolean} canSing false when only the takes are served */
function open(canSing) {
  document.body.classList.toggle("takes-only", !canSing);
  const sing = canSing ? openSing() : undefined;
  const list = new TakeList();
  const showView = () => {
    const view = canSing && location.hash !== "#takes" ? "sing" : "takes";
    for (const name of ["sing", "takes"]) {
      setShown(name, name === view);
      byId(`tab-${name}`, HTMLElement).ariaCurrent = name === view ? "page" : null;
    }
    dismissSaved();
    player.stop();
    list.reload();
  };
  addEventListener("hashchange", showView);
  showView();
  bindImports();
  showNotices();
  on("quit", "click", async () => {
    if (await mayQuit()) {
      await ask("/api/quit", {});
      server.closed = true;
      player.stop();
      if (sing) {
        sing.synth.on = false;
        sing.demo.audio.pause();
      }
      document
        .querySelectorAll("body > :not(#closed)")
        .forEach((part) => part.setAttribute("hidden", ""));
      setShown("closed", true);
    }
  });
  return sing;
}

async function mayQuit() {
  const recording = server.state?.live?.recordedSeconds !== undefined;
  const lost = t("studio.quit-while-importing");
  return (
    (!importsUnderWay() || (await confirmed(lost, t("studio.quit")))) &&
    (!recording || (await confirmed(t("studio.quit-while-recording"), t("studio.quit"))))
  );
}

/** Each once, also when the tab comes back from the editor. It stays until it is closed. */
function showNotices() {
  let last = Number(sessionStorage.getItem(NOTICE_STORAGE_KEY));
  server.watch(({ notices }) => {
    for (const { number, text } of notices.filter((notice) => notice.number > last)) {
      last = number;
      sessionStorage.setItem(NOTICE_STORAGE_KEY, String(last));
      toast(sentence(text)).classList.add("lasting");
    }
  });
}
