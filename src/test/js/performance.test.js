import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { LivePerformance } = await load("stage/performance.js");

function told(...events) {
  const performance = new LivePerformance();
  events.forEach((event) => performance.apply(event));
  return performance;
}

test("a final note replaces its live note, once however often it is sent", () => {
  const final = ["note", 1, 1.5, 60, 80];
  const performance = told(["on", 1.04, 60, 80], ["off", 1.5], ["on", 1.6, 62, 80], final, final);
  assert.deepEqual(
    performance.notes.map(({ key }) => key),
    [60],
  );
  assert.deepEqual(performance.unsettled, [performance.sounding]);
  assert.equal(performance.sounding.key, 62);
  assert.ok(Math.abs(performance.waitSeconds - 0.04) < 1e-9);
});

test("no note sounds after the end, or under the next, though its note-off was lost", () => {
  const performance = told(["on", 1, 60, 80], ["on", 2, 62, 80], ["end", 3, 0]);
  assert.deepEqual(
    performance.liveNotes.map(({ offset }) => offset),
    [2, 3],
  );
  assert.equal(performance.sounding, undefined);
});

test("the clock never runs far ahead of what has been heard", () => {
  const performance = told(["voice", 5, 60, -20, 0.5, 0]);
  for (let frame = 0; frame < 20; frame++) {
    performance.tick(1 / 60);
  }
  assert.ok(performance.now >= 5 && performance.now <= 5.03);
});
