import { Player } from "../web/player.js";
import { wakeSound } from "../web/sound.js";
import { showFailure } from "./messages.js";
import { loadMelody, takeUrl } from "./take.js";

/** @import { Take } from "./server.js" */

/** Plays one take at a time: its sound, or its notes if it was kept without sound. */
class TakePlayer {
  /** @type {{take: Take, player: Player} | undefined} */
  #last;
  /** @type {(() => void)[]} */
  #watchers = [];
  #turn = 0;

  /** @param {() => void} watcher called as it plays, and when it stops */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /** @param {Take} take */
  isPlaying(take) {
    return this.#last?.take.id === take.id && this.#last.player.playing;
  }

  get seconds() {
    return this.#last?.player.clock.currentTime ?? 0;
  }

  /** @param {Take} take */
  async toggle(take) {
    if (this.isPlaying(take)) {
      this.stop();
    } else {
      const paused = this.#last?.take.id === take.id && this.seconds < take.seconds - 0.05;
      await this.play(take, paused && take.hasAudio ? this.seconds : 0);
    }
  }

  /**
   * @param {Take} take
   * @param {number} from seconds
   */
  async play(take, from) {
    wakeSound();
    this.release();
    const turn = this.#turn;
    const melody = take.hasAudio ? [] : await loadMelody(take);
    if (turn === this.#turn) {
      const notes = melody.map(([onset, offset, key]) => ({ onset, offset, key }));
      const player = new Player(
        take.hasAudio ? takeUrl(take, "take.wav") : null,
        () => ({ notes, tuningCents: 0 }),
        () => this.#watchers.forEach((watcher) => watcher()),
        showFailure,
      );
      this.#last = { take, player };
      player.playFrom([{ from, until: take.seconds }], 0, from);
    }
  }

  stop() {
    this.#turn++;
    this.#last?.player.stop();
  }

  /** Lets go of the take's file, which some systems cannot move while it is being read. */
  release() {
    this.stop();
    this.#last?.player.close();
    this.#last = undefined;
  }
}

export const player = new TakePlayer();
