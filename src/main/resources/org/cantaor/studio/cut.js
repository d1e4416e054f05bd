// Cuts a long take into songs.
import { askJson } from "../web/api.js";
import { byId, make, setText } from "../web/dom.js";
import { icon } from "../web/icon.js";
import { t, tCount } from "../web/language.js";
import { clockTime } from "../web/numbers.js";
import { takeTitle } from "../web/take-name.js";
import { drawMelody } from "./melody.js";
import { attempt, openDialog, toast } from "./messages.js";
import { server } from "./server.js";
import { loadMelody, takeUrl } from "./take.js";
import { player } from "./take-player.js";

/** @import { Take } from "./server.js" */
/** @typedef {{start: number, name: string}} Part */

/** @param {Take} take */
export async function openCut(take) {
  /** @type {[number[], import("./take.js").Melody]} */
  const [cuts, melody] = await Promise.all([askJson(takeUrl(take, "songs")), loadMelody(take)]);
  const dialog = byId("cut", HTMLDialogElement);
  const picture = byId("cut-melody", HTMLElement);
  const canvas = make("canvas", { ariaHidden: "true" });
  const confirm = byId("cut-do", HTMLButtonElement);
  const parts = [0, ...cuts].map((start) => ({ start, name: "" }));
  const usualName = (/** @type {number} */ at) => `${takeTitle(take).slice(0, 190)} · ${at + 1}`;
  const mark = () => {
    const lines = parts.filter(({ start }) => start > 0).map(({ start }) => line(start, take));
    picture.replaceChildren(canvas, ...lines);
  };
  const draw = () => {
    parts.sort((one, other) => one.start - other.start);
    const rows = parts.map((part, at) =>
      row(take, part, usualName(at), mark, () => (parts.splice(at, 1), draw(), confirm.focus())),
    );
    byId("cut-songs", HTMLElement).replaceChildren(...rows);
    confirm.disabled = parts.length === 0;
    setText("cut-do", tCount("studio.make-takes", parts.length));
    mark();
  };
  const add = (/** @type {number} */ seconds) => {
    parts.push({ start: Math.floor(seconds), name: "" });
    draw();
  };
  picture.onclick = ({ clientX }) => {
    const { left, width } = picture.getBoundingClientRect();
    add(((clientX - left) / width) * take.seconds);
  };
  byId("cut-add", HTMLElement).onclick = () => add(((parts.at(-1)?.start ?? 0) + take.seconds) / 2);
  confirm.onclick = attempt(async () => {
    const songs = parts
      .toSorted((one, other) => one.start - other.start)
      .map(({ start, name }, at) => ({ start, name: name || usualName(at) }));
    confirm.disabled = true;
    await server
      .command("/api/takes/cut", { id: take.id, songs })
      .finally(() => (confirm.disabled = false));
    dialog.close();
    toast(t("studio.cut-done"));
  });
  dialog.onclose = () => player.stop();
  setText("cut-title", t("studio.cut-named", { name: takeTitle(take) }));
  setText("cut-help", t(cuts.length > 0 ? "studio.cut-help" : "studio.cut-no-breaks"));
  draw();
  openDialog("cut");
  drawMelody(canvas, melody, take.seconds);
}

/**
 * @param {number} seconds
 * @param {Take} take
 */
function line(seconds, take) {
  const drawn = make("i", {});
  drawn.style.left = `${(100 * seconds) / take.seconds}%`;
  return drawn;
}

/**
 * @param {Take} take
 * @param {Part} part
 * @param {string} placeholder
 * @param {() => void} moved
 * @param {() => void} removed
 */
function row(take, part, placeholder, moved, removed) {
  const listen = make("button", { className: "bare", ariaLabel: t("web.listen") }, icon("play"));
  const start = make("input", { type: "text", ariaLabel: t("studio.song-begins") });
  const name = make("input", { type: "text", ariaLabel: t("studio.song"), placeholder });
  const remove = make("button", { className: "bare", ariaLabel: t("studio.no-cut") }, icon("x"));
  start.value = clockTime(part.start);
  name.value = part.name;
  listen.onclick = attempt(() =>
    player.isPlaying(take) ? player.stop() : player.play(take, part.start),
  );
  start.onchange = () => {
    const digits = start.value.replace(",", ".").split(":");
    const seconds = digits.reduce((sum, digit) => 60 * sum + Number(digit), 0);
    if (seconds >= 0 && seconds < take.seconds) {
      part.start = seconds;
      moved();
    } else {
      start.value = clockTime(part.start);
    }
  };
  name.oninput = () => (part.name = name.value.trim());
  remove.onclick = removed;
  return make("li", {}, listen, start, name, remove);
}
