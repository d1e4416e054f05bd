// The commands that a pedal or a pad can learn.
import { byId, make } from "../web/dom.js";
import { icon } from "../web/icon.js";
import { t } from "../web/language.js";
import { attempt, on } from "./messages.js";
import { server } from "./server.js";

const COMMANDS = {
  mute: "web.mute",
  blackout: "stage.blackout",
  record: "studio.record",
  panic: "web.panic",
  "next-song": "stage.next-song",
  tap: "studio.tap",
  look: "studio.next-look",
  preset: "studio.next-preset",
  singer: "studio.next-singer",
};

export function bindPedals() {
  byId("pedals", HTMLElement).append(...Object.entries(COMMANDS).map(row));
  on("show", "close", () => server.state?.live?.show.learning && server.command("/api/learn", {}));
}

function bindings() {
  return (server.settings.map ?? "").split(",").map((binding) => binding.trim());
}

/** @param {[string, string]} entry */
function row([command, name]) {
  const isOwn = (/** @type {string} */ binding) => binding.startsWith(`${command}=`);
  const label = make("span", { id: `pedal-${command}` }, t(name));
  const bound = make("small", { role: "status" });
  const learn = make("button", { id: `learn-${command}` }, t("studio.learn"));
  const forget = make("button", { className: "bare", ariaLabel: t("studio.unlearn") }, icon("x"));
  [learn, forget].forEach((button) => button.setAttribute("aria-describedby", label.id));
  learn.addEventListener(
    "click",
    attempt(() => server.command("/api/learn", learn.ariaPressed === "true" ? {} : { command })),
  );
  forget.addEventListener(
    "click",
    attempt(() => {
      learn.focus();
      const others = bindings().filter((binding) => !isOwn(binding));
      return server.change({ map: others.join(", ") });
    }),
  );
  server.watchLive(({ show: { learning } }) => {
    const own = bindings().filter(isOwn).map(described).join(", ");
    const text = learning === command ? t("studio.press-it-once") : own;
    learn.ariaPressed = String(learning === command);
    forget.hidden = own === "";
    if (bound.textContent !== text) {
      bound.textContent = text;
    }
  });
  return make("li", {}, label, bound, learn, forget);
}

/** @param {string} binding such as "mute=cc:64@1:latching" */
function described(binding) {
  const [, kind, number] = /=\s*(\w+):(\d+)/.exec(binding) ?? [];
  const control = kind === "cc" ? `CC ${number}` : t("studio.pad", { number });
  return binding.endsWith(":latching") ? t("studio.latching", { control }) : control;
}
