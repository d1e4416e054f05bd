import { clamp } from "../web/numbers.js";
import { barStarts, nearest } from "./beats.js";
import { showChordMenu } from "./chord-commands.js";
import { chordAt, moveChange } from "./chords.js";
import { redrawCurve, strokeCurve } from "./curve.js";
import { move, resize } from "./moving.js";
import { add, NEW_NOTE_SECONDS, split } from "./notes.js";
import { PATTERN_LANE } from "./scene.js";
import { moveBar } from "./score-commands.js";

/** @import { Editor } from "./main.js" */
/** @import { Note } from "./notes.js" */
/** @typedef {{x: number, y: number, time: number, key: number, alt: boolean, touch: boolean}} Point */
/** @typedef {(to: Point) => void} Drag */

const EDGE_PIXELS = 6;
const FINGER_PIXELS = 14;
/** A hand that moves a note up or down strays this far sideways without meaning to. */
const STEADY_PIXELS = 6;
/** A bar line is held by its number, at the top of the roll. */
const BAR_HANDLE_PIXELS = 20;

/** What the mouse, a pen or a finger does on the editor's canvas. */
export class Pointer {
  /** "select", "add" or "draw" */
  tool = "select";
  /** @type {Drag | null} */
  #drag = null;
  /** @type {(() => void) | null} */
  #drop = null;
  #editor;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Editor} editor
   */
  constructor(canvas, editor) {
    this.#editor = editor;
    canvas.addEventListener("pointerdown", (event) => {
      if (event.button === 0 && event.isPrimary) {
        canvas.setPointerCapture(event.pointerId);
        this.#drag = this.#press(this.#pointOf(event), event.shiftKey);
      }
    });
    canvas.addEventListener("pointermove", (event) => {
      const point = this.#pointOf(event);
      if (!this.#drag) {
        canvas.style.cursor = this.#cursorAt(point);
      } else if (event.isPrimary) {
        this.#drag(point);
      }
    });
    canvas.addEventListener("pointerup", () => {
      this.#drop?.();
      this.#drag = this.#drop = null;
      editor.session.finishDrag();
    });
    canvas.addEventListener("pointercancel", () => this.cancel());
    canvas.addEventListener("dblclick", (event) => this.#doubleClick(this.#pointOf(event)));
  }

  cancel() {
    this.#drag = this.#drop = null;
    this.#editor.session.cancelDrag();
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  #pointOf(event) {
    const { offsetX: x, offsetY: y, altKey: alt } = event;
    const touch = event instanceof PointerEvent && event.pointerType === "touch";
    const { scene, session } = this.#editor;
    const time = clamp(Number(scene.view.timeAt(x).toFixed(3)), 0, session.duration);
    return { x, y, time, key: scene.view.pitchAt(y), alt, touch };
  }

  /**
   * @param {Point} point
   * @returns {{note: Note, end?: "onset" | "offset"} | undefined}
   */
  #hit({ x, y, touch }) {
    const { view } = this.#editor.scene;
    const reach = Math.max(touch ? FINGER_PIXELS : 5, view.keyHeight / 2);
    const level = view
      .visible(this.#editor.session.sheet.notes)
      .filter((note) => y >= view.top && Math.abs(y - view.y(note.key)) <= reach)
      .sort((a, b) => Math.abs(y - view.y(a.key)) - Math.abs(y - view.y(b.key)));
    /** @type {(slack: number) => Note | undefined} */
    const within = (slack) =>
      level.find((note) => x >= view.x(note.onset) - slack && x <= view.x(note.offset) + slack);
    const note = within(0) ?? within(touch ? FINGER_PIXELS : EDGE_PIXELS / 2);
    if (!note) {
      return undefined;
    }
    const [left, right] = [view.x(note.onset), view.x(note.offset)];
    const edge = Math.min(EDGE_PIXELS, (right - left) / 4);
    return { note, end: x < left + edge ? "onset" : x > right - edge ? "offset" : undefined };
  }

  /** @param {Point} point */
  #patternAt({ y, time }) {
    const inLane = y >= PATTERN_LANE.top && y <= PATTERN_LANE.top + PATTERN_LANE.height;
    return inLane ? this.#editor.patterns.spansFrom(time) : [];
  }

  /**
   * The time of the change of chord that is under a point of their lane.
   * @param {Point} point
   */
  #changeAt({ x, time, touch }) {
    const { session, scene } = this.#editor;
    const held = chordAt(session.sheet.guitar, time);
    const reach = touch ? FINGER_PIXELS : EDGE_PIXELS;
    return [held?.start, held?.end].find((at) => at && Math.abs(scene.view.x(at) - x) < reach);
  }

  /**
   * The time of the bar line whose handle is under a point.
   * @param {Point} point
   */
  #barAt({ x, y, time, touch }) {
    const {
      score,
      scene: { view },
    } = this.#editor;
    const starts =
      y >= view.top && y < view.top + BAR_HANDLE_PIXELS ? barStarts(score.reading) : [];
    const bar = nearest(starts, time);
    const held =
      starts.length > 1 && Math.abs(view.x(bar) - x) < (touch ? FINGER_PIXELS : EDGE_PIXELS);
    return held ? bar : undefined;
  }

  /** @param {Point} point */
  #cursorAt(point) {
    if (this.#barAt(point) !== undefined) {
      return "col-resize";
    }
    if (point.x < this.#editor.scene.view.left) {
      return "ns-resize";
    }
    if (point.y > this.#editor.scene.view.bottom) {
      return this.#changeAt(point) ? "ew-resize" : "pointer";
    }
    if (point.y < this.#editor.scene.view.top) {
      return this.#patternAt(point).length ? "pointer" : "text";
    }
    const hit = this.#hit(point);
    return this.tool !== "select" ? "crosshair" : !hit ? "default" : hit.end ? "ew-resize" : "move";
  }

  /**
   * @param {Point} point
   * @param {boolean} extending
   * @returns {Drag | null}
   */
  #press(point, extending) {
    const { session, scene, player } = this.#editor;
    if (point.x < scene.view.left) {
      return this.#panning(point);
    }
    if (point.y > scene.view.bottom) {
      return this.#pressingChord(point);
    }
    const bar = this.#barAt(point);
    if (bar !== undefined) {
      return (to) => {
        session.cursor = to.time;
        session.onChange();
        this.#drop = () => moveBar(this.#editor, bar, to.time);
      };
    }
    const occurrences = this.#patternAt(point);
    if (occurrences.length > 0) {
      player.play(occurrences);
      return null;
    }
    if (point.y >= scene.view.top && this.tool !== "select") {
      return this.tool === "add" ? this.#adding(point) : this.#drawing(point);
    }
    const hit = this.#hit(point);
    if (!hit) {
      return this.#ranging(point);
    }
    const { note, end } = hit;
    if (extending) {
      const others = session.selected.filter((other) => other !== note);
      session.select(others.length < session.selected.length ? others : [...others, note]);
      return null;
    }
    session.cursor = point.time;
    session.select(session.selected.includes(note) && !end ? session.selected : [note]);
    player.audition(note);
    return end ? this.#resizing(point, end) : this.#moving(point);
  }

  /**
   * A click selects a chord. A drag moves a change, or selects a stretch.
   * @param {Point} from
   * @returns {Drag}
   */
  #pressingChord(from) {
    const { session } = this.#editor;
    const { sheet } = session;
    const change = this.#changeAt(from);
    const held = chordAt(sheet.guitar, from.time);
    session.cursor = from.time;
    if (held) {
      session.selectRange({ from: held.start, until: held.end });
    }
    let moved = false;
    return (to) => {
      moved ||= Math.abs(to.x - from.x) > STEADY_PIXELS;
      if (moved && change) {
        const guitar = moveChange(sheet.guitar, change, to.time);
        session.preview({ sheet: { ...sheet, guitar }, selected: [] });
      } else if (moved) {
        session.selectRange(between(from, to));
      }
    };
  }

  /**
   * Dragging the key names scrolls pitch, for hands that have no wheel.
   * @param {Point} from
   * @returns {Drag}
   */
  #panning(from) {
    const {
      session,
      scene: { view },
    } = this.#editor;
    return (to) => {
      view.showKeys(view.low + from.key - to.key, view.high - view.low);
      session.onChange();
    };
  }

  /**
   * @param {Point} from
   * @returns {Drag}
   */
  #ranging(from) {
    const { session, player } = this.#editor;
    session.cursor = from.time;
    session.select([]);
    if (player.playing) {
      player.play([{ from: from.time, until: session.duration }]);
    }
    return (to) => {
      if (session.range || Math.abs(to.x - from.x) > STEADY_PIXELS) {
        session.cursor = Math.min(from.time, to.time);
        session.selectRange(between(from, to));
      }
    };
  }

  /**
   * @param {Point} from
   * @returns {Drag}
   */
  #moving(from) {
    const { session, player } = this.#editor;
    const step = session.stepping("move");
    return (to) => {
      const sideways = Math.abs(to.x - from.x) > STEADY_PIXELS;
      const by = {
        seconds: sideways ? to.time - from.time : 0,
        keys: Math.round(to.key - from.key),
      };
      const lastKey = session.selected[0].key;
      if (session.dragging || sideways || by.keys !== 0) {
        session.preview(
          step(by, (start, sum) => move(start.sheet, start.selected, sum, session.duration)),
        );
      }
      if (session.selected[0].key !== lastKey) {
        player.audition(session.selected[0]);
      }
    };
  }

  /**
   * @param {Point} from
   * @param {"onset" | "offset"} end
   * @returns {Drag}
   */
  #resizing(from, end) {
    const { session } = this.#editor;
    const step = session.stepping(end);
    return (to) => {
      if (session.dragging || Math.abs(to.x - from.x) >= 2) {
        const resized = step({ seconds: to.time - from.time, keys: 0 }, (start, { seconds }) =>
          resize(start.sheet, start.selected[0], end, seconds, session.duration, to.alt),
        );
        session.preview(resized);
      }
    };
  }

  /**
   * @param {Point} from
   * @returns {Drag}
   */
  #adding(from) {
    const { session, player } = this.#editor;
    const { sheet, duration } = session;
    const usual = { from: from.time, until: Math.min(duration, from.time + NEW_NOTE_SECONDS) };
    /** @type {Drag} */
    const drag = (to) => {
      const span = Math.abs(to.x - from.x) > STEADY_PIXELS ? between(from, to) : usual;
      session.preview(add(sheet, span, Math.round(from.key)));
    };
    drag(from);
    player.audition(session.selected[0]);
    return drag;
  }

  /**
   * What was drawn stays selected, ready for its notes to be found.
   * @param {Point} from
   * @returns {Drag}
   */
  #drawing(from) {
    const { session } = this.#editor;
    const { sheet } = session;
    const curve = sheet.curve.slice();
    /** @param {Point} point */
    const onCurve = ({ time, key }) => ({ time, pitch: key + sheet.tuningCents / 100 });
    const drawn = { from: from.time, until: from.time };
    let last = from;
    return (to) => {
      strokeCurve(curve, onCurve(last), onCurve(to));
      last = to;
      drawn.from = Math.min(drawn.from, to.time);
      drawn.until = Math.max(drawn.until, to.time);
      session.preview({ sheet: redrawCurve(sheet, curve, drawn), selected: [] }, drawn);
    };
  }

  /** @param {Point} point */
  #doubleClick(point) {
    const { session, scene } = this.#editor;
    if (point.y > scene.view.bottom) {
      showChordMenu();
      return;
    }
    if (this.tool !== "select" || point.y < scene.view.top || point.x < scene.view.left) {
      return;
    }
    const hit = this.#hit(point);
    if (hit) {
      session.commit(split(session.sheet, hit.note, point.time));
    } else {
      this.#adding(point);
      session.finishDrag();
    }
  }
}

/**
 * @param {Point} one
 * @param {Point} other
 */
function between(one, other) {
  return { from: Math.min(one.time, other.time), until: Math.max(one.time, other.time) };
}
