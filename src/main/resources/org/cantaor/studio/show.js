// The row of cues under the roll, and the sheet in which a show is set up.
import { give, ShowControls } from "../stage/show-controls.js";
import { askJson } from "../web/api.js";
import { byId, setText } from "../web/dom.js";
import { t } from "../web/language.js";
import { fillMenu, forgetMenu } from "../web/menus.js";
import { showFields } from "./fields.js";
import { on, openDialog, sentence, setShown, showFailure } from "./messages.js";
import { bindPedals } from "./pedals.js";
import { server } from "./server.js";
import { SetListEditor } from "./set-list.js";

/** @import { Field } from "./fields.js" */
/** @import { Live } from "./server.js" */

/**
 * @param {string} command
 * @param {string} [argument]
 */
export function cue(command, argument) {
  return give(command, argument).then(() => server.refresh());
}

export function bindShow() {
  const controls = new ShowControls(showFailure);
  const songs = new SetListEditor();
  const menu = byId("song", HTMLSelectElement);
  const inks = ["dark-ink", "bright-ink"].map((id) => byId(id, HTMLInputElement));
  on("song", "change", () => cue("song", menu.value).finally(() => forgetMenu(menu)));
  on("next-song", "click", () => cue("next-song"));
  // A beat is where the finger comes down, and a key gives a click with no pointer.
  on("tap", "pointerdown", () => give("tap"));
  byId("tap", HTMLElement).addEventListener("click", ({ detail }) => {
    return detail === 0 && give("tap").catch(showFailure);
  });
  for (const { id } of inks) {
    on(id, "change", () => cue("set/colours", inks.map(({ value }) => value).join(" ")));
  }
  on("open-show", "click", async () => {
    await offerFields();
    songs.load();
    openDialog("show");
  });
  bindPedals();
  server.watchLive((live) => {
    controls.show(live.show.state);
    showSongs(menu, live.show);
    const { problems, dropped } = live.show.control;
    const news = [...problems, ...(dropped ? [t("studio.dropped", { count: dropped })] : [])];
    setText("control-news", news.map(sentence).join(". "));
    setShown("control-news", news.length > 0);
  });
}

/** @param {import("../stage/performance.js").LivePerformance} performance */
export function showBeat({ guitar, heard }) {
  const live = server.state?.live;
  const beat = guitar.beatAt(heard);
  const waits = live?.settings.clock && !live.show.control.clockRolls;
  const counted = beat ? `${beat.number} · ♩ ${Math.round(beat.bpm)}` : "";
  setText("beat", counted || (waits ? t("studio.clock-stands") : ""));
}

async function offerFields() {
  /** @type {[Field[], string[], {outputs: {port: string, name: string}[]}]} */
  const [all, inputs, { outputs }] = await Promise.all([
    askJson("/api/flags"),
    askJson("/api/midi-inputs"),
    askJson("/api/devices"),
  ]);
  /** @type {[string, string][]} */
  const sources = [["midi", "cantaor:midi_in"]];
  inputs.forEach((name) => sources.push([name, name]));
  /** @type {Record<string, [string, string][]>} */
  const menus = {
    control: sources,
    clock: [["jack", t("studio.jack-transport")], ...sources],
    lamps: outputs.map(({ port, name }) => [port, name]),
  };
  const of = (/** @type {string} */ section) => all.filter((field) => field.section === section);
  showFields("control-fields", of("CONTROL"), menus);
  showFields("clock-fields", of("CLOCK"), menus);
}

/**
 * @param {HTMLSelectElement} menu
 * @param {Live["show"]} show
 */
function showSongs(menu, { songs, state: { song } }) {
  /** @type {[string, string][]} */
  const options = songs.map(({ name }, at) => [`${at + 1}`, `${at + 1}. ${name}`]);
  if (song < 1 || song > songs.length) {
    const blank = t(songs.length > 0 ? "studio.before-the-show" : "studio.no-songs");
    options.unshift([`${song}`, song < 1 ? blank : t("stage.song-number", { n: song })]);
  }
  fillMenu(menu, options, `${song}`);
  menu.disabled = songs.length === 0;
}
