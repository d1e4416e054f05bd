import { withToken } from "../web/api.js";
import { showProblem } from "../web/dom.js";
import { Player } from "../web/player.js";

/** @import { Note } from "./notes.js" */
/** @import { Session } from "./session.js" */
/** @import { Span } from "./spans.js" */

const AUDITION_SECONDS = 0.25;

/** Plays from the editor's cursor or selection, and moves the cursor on a pause. */
export class CursorPlayer extends Player {
  /** @type {{spans: Span[], index: number, at: number, began: number, selection: string} | null} */
  #paused = null;
  #session;

  /**
   * @param {Session} session
   * @param {boolean} hasAudio
   * @param {() => void} moved
   */
  constructor(session, hasAudio, moved) {
    super(hasAudio ? withToken("api/audio") : null, () => session.sheet, moved, showProblem);
    this.#session = session;
  }

  /** Until the user moves the cursor or selects something else. */
  get paused() {
    const { cursor, span } = this.#session;
    const paused = this.#paused;
    return !this.playing && paused?.at === cursor && paused.selection === JSON.stringify(span);
  }

  get position() {
    return this.playing ? this.clock.currentTime : this.#session.cursor;
  }

  /** Plays the range, or from the cursor on. When looping, it plays the selected notes too. */
  toggle() {
    const { range, span, cursor, duration } = this.#session;
    if (this.playing) {
      this.#pause();
    } else if (this.#paused && this.paused) {
      this.playFrom(this.#paused.spans, this.#paused.index, cursor);
    } else {
      const from = cursor < duration - 0.05 ? cursor : 0;
      this.play([(this.loops ? span : range) ?? { from, until: duration }]);
    }
  }

  /** While Loop is lit, playing that would run on to the end keeps to the selection. */
  keepToLoop() {
    const { span, duration, dragging } = this.#session;
    const runsOn = this.spans.length === 1 && this.spans[0].until === duration;
    const other = span && (span.from !== this.spans[0]?.from || span.until !== duration);
    if (this.loops && runsOn && span && other && span.until > span.from && !dragging) {
      const { position } = this;
      this.playFrom(
        [span],
        0,
        position > span.from && position < span.until ? position : span.from,
      );
    }
  }

  /** @param {Span[]} spans */
  play(spans) {
    this.#paused = null;
    this.playFrom(spans, 0, spans[0].from);
  }

  /** The cursor goes back to where it was before playing. */
  stop() {
    if (this.#paused && (this.playing || this.paused)) {
      this.#session.cursor = this.#paused.began;
    }
    this.#paused = null;
    super.stop();
  }

  /** @param {Note | undefined} note */
  audition(note) {
    if (note && !this.playing && this.playsNotes) {
      this.synth.silence();
      this.synth.play(note.key + this.#session.sheet.tuningCents / 100, 0, AUDITION_SECONDS);
    }
  }

  #pause() {
    const session = this.#session;
    this.#paused = {
      spans: this.spans,
      index: this.spanIndex,
      at: this.position,
      began: this.#paused?.began ?? session.cursor,
      selection: JSON.stringify(session.span),
    };
    session.cursor = this.#paused.at;
    super.stop();
  }
}
