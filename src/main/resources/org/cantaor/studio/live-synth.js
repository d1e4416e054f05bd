import { byId } from "../web/dom.js";
import { t } from "../web/language.js";
import { clamp } from "../web/numbers.js";
import { click, wakeSound } from "../web/sound.js";
import { SOUNDS, Synth } from "../web/synth.js";
import { server } from "./server.js";

const STORAGE_KEY = "cantaor.synth";
const MOST_BEND_CENTS = 200;
/** A note must not hang when cantaor, or the network, goes away in the middle of it. */
const SILENT_FEED_MILLIS = 700;

/**
 * Plays the live notes and the click in the page. It has a feed of its own, because the roll's stops in a hidden
 * tab, and the singer may well be looking at the audience's view.
 */
export class LiveSynth {
  /** @type {Synth | undefined} */
  synth;
  #switch = byId("synth-on", HTMLInputElement);
  #sound = byId("synth-sound", HTMLSelectElement);
  #bend = byId("synth-bend", HTMLInputElement);
  #volume = byId("synth-volume", HTMLInputElement);
  /** @type {EventSource | undefined} */
  #feed;
  #startedPitch = 0;
  #keyPitch = 0;
  #sounds = false;
  #correcting = false;
  #tuningCents = 0;
  #watchdog = 0;

  constructor() {
    Object.entries(SOUNDS).forEach(([id, { name }]) => this.#sound.add(new Option(t(name), id)));
    const stored = new URLSearchParams(localStorage.getItem(STORAGE_KEY) ?? "");
    const sound = stored.get("sound") ?? "";
    this.#sound.value = sound in SOUNDS ? sound : "flute";
    this.#bend.checked = stored.get("bend") !== "false";
    this.#volume.value = stored.get("volume") ?? this.#volume.value;
    this.#switch.checked = false; // Some browsers restore it on a reload.
    this.#switch.addEventListener("change", () => (this.on = this.#switch.checked));
    for (const control of [this.#sound, this.#bend, this.#volume]) {
      control.addEventListener("input", () => this.#adopt());
    }
    server.watch(({ live }) => {
      this.#listen();
      if (live?.muted) {
        this.silence();
      }
    });
    // A browser wants a touch before any sound, and a pedal is none.
    for (const type of ["click", "keydown"]) {
      addEventListener(type, () => this.#clicks && wakeSound());
    }
  }

  get on() {
    return this.#switch.checked;
  }

  set on(wanted) {
    this.#switch.checked = wanted;
    this.silence();
    if (wanted) {
      this.prepare();
    }
    this.#listen();
  }

  get #clicks() {
    return server.settings.click === "page" && !server.closed;
  }

  #listen() {
    if (!this.on && !this.#clicks) {
      this.#feed?.close();
      this.#feed = undefined;
    } else if (!this.#feed) {
      this.#feed = new EventSource("/api/feed");
      this.#feed.onmessage = ({ data }) => this.#hear(JSON.parse(data));
    }
  }

  /** Within a click or a key, which a browser wants before any sound. */
  prepare() {
    this.synth ??= new Synth();
    this.#adopt();
  }

  silence() {
    this.#sounds = false;
    this.#correcting = false;
    this.synth?.stop();
  }

  #adopt() {
    const { value: sound } = this.#sound;
    const chosen = { sound, bend: String(this.#bend.checked), volume: this.#volume.value };
    localStorage.setItem(STORAGE_KEY, String(new URLSearchParams(chosen)));
    if (this.synth) {
      this.synth.sound = SOUNDS[sound];
      this.synth.volume = this.#volume.valueAsNumber;
    }
  }

  /** @param {[string, ...number[]][]} events */
  #hear(events) {
    // What follows a reset is the past.
    const isPast = events.some(([kind]) => kind === "reset");
    const beat = events.find(([kind]) => kind === "click");
    if (beat && this.#clicks && !isPast) {
      click(beat[2] === 1);
    }
    if (isPast || !this.on || server.state?.live?.muted) {
      this.silence();
      return;
    }
    for (const [kind, , ...values] of events) {
      if (kind === "correction") {
        this.#correcting = server.settings.corrections === "bend" && this.#sounds;
      } else if (kind === "on" && this.#correcting) {
        this.#correcting = false;
        this.#keyPitch = values[0] + this.#tuningCents / 100;
        this.synth?.bend(100 * (this.#keyPitch - this.#startedPitch));
      } else if (kind === "on") {
        this.#startedPitch = values[0] + this.#tuningCents / 100;
        this.#keyPitch = this.#startedPitch;
        this.#sounds = true;
        const transpose = Number(server.settings.transpose ?? 0);
        this.synth?.start(this.#startedPitch + transpose, values[1]);
      } else if ((kind === "off" && !this.#correcting) || kind === "end") {
        this.silence();
      } else if (kind === "voice") {
        if (this.#correcting) {
          this.silence(); // The right key was lost on the way.
        }
        this.#follow(values[0], values[3]);
      }
    }
  }

  /**
   * @param {number} pitch 0 without a voice
   * @param {number} tuningCents
   */
  #follow(pitch, tuningCents) {
    this.#tuningCents = tuningCents;
    if (pitch > 0 && this.#bend.checked) {
      const cents = clamp(100 * (pitch - this.#keyPitch), -MOST_BEND_CENTS, MOST_BEND_CENTS);
      this.synth?.bend(cents + 100 * (this.#keyPitch - this.#startedPitch));
    }
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.silence(), SILENT_FEED_MILLIS);
  }
}
