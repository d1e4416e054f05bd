// Opens the studio to the network, and shows its links as QR codes.
import { askJson } from "../web/api.js";
import { byId, setPressed, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { on, openDialog, setShown } from "./messages.js";

/** @typedef {{url: string, modules: string[]}} Link each module is "1" if it is dark */

const QUIET_ZONE_MODULES = 4;

/** @type {{watch?: Link, control?: Link}} */
let links = {};
let controlling = false;

export function bindPhone() {
  on("open-phone", "click", async () => {
    links = await askJson("/api/network");
    choose(false);
    openDialog("phone");
  });
  on("phone-switch", "click", async () => {
    links = await askJson("/api/network", { on: !links.watch });
    choose(false);
  });
  on("phone-watch", "click", () => choose(false));
  on("phone-control", "click", () => choose(true));
}

/** @param {boolean} control */
function choose(control) {
  controlling = control;
  const link = controlling ? links.control : links.watch;
  setShown("phone-closed", !link);
  setShown("phone-open", Boolean(link));
  setText("phone-switch", t(link ? "studio.close-the-network" : "studio.open-the-network"));
  byId("phone-switch", HTMLElement).classList.toggle("primary", !link);
  setPressed("phone-watch", !controlling);
  setPressed("phone-control", controlling);
  setText("phone-link", link?.url ?? "");
  const help = controlling ? "studio.control-link-help" : "studio.watch-link-help";
  const alone = "studio.no-network";
  setText("phone-help", t(link?.url.startsWith("http://127.") ? alone : help));
  if (link) {
    drawCode(link.modules);
  }
}

/** @param {string[]} modules */
function drawCode(modules) {
  const canvas = byId("qr", HTMLCanvasElement);
  canvas.width = canvas.height = modules.length + 2 * QUIET_ZONE_MODULES;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "#000";
  modules.forEach((row, y) => {
    [...row].forEach((module, x) => {
      if (module === "1") {
        pen.fillRect(x + QUIET_ZONE_MODULES, y + QUIET_ZONE_MODULES, 1, 1);
      }
    });
  });
}
