import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { guitarWithin, moveChange, setChord, transposeChords } = await load("editor/chords.js");
const { LiveGuitar } = await load("stage/guitar.js");

const GUITAR = Object.freeze({
  tuningCents: 5,
  chords: [
    { start: 0, end: 2, chord: "A:min" },
    { start: 2, end: 4, chord: "C:7" },
    { start: 4, end: 6, chord: "N" },
  ].map(Object.freeze),
  strokes: [0, 2, 3.5].map((seconds) => ({ seconds, strength: 1 })),
  beats: [1, 2, 3],
});

const spelt = ({ chords }) => chords.map((held) => Object.values(held).join(" "));

test("a chord takes its stretch from others, and joins its like", () => {
  const inside = setChord(GUITAR, { from: 0.5, until: 1 }, "G:maj");
  assert.deepEqual(spelt(inside).slice(0, 3), ["0 0.5 A:min", "0.5 1 G:maj", "1 2 A:min"]);
  assert.deepEqual(spelt(setChord(inside, { from: 0.5, until: 5 }, "A:min")), [
    "0 5 A:min",
    "5 6 N",
  ]);
});

test("a change moves either way, and over a whole chord", () => {
  assert.deepEqual(spelt(moveChange(GUITAR, 2, 1)), ["0 1 A:min", "1 4 C:7", "4 6 N"]);
  assert.deepEqual(spelt(moveChange(GUITAR, 2, 5)), ["0 5 A:min", "5 6 N"]);
});

test("transposing wraps around the octave", () => {
  assert.deepEqual(spelt(transposeChords(GUITAR, -13)), ["0 2 Ab:min", "2 4 B:7", "4 6 N"]);
});

test("a stretch counts from its own start", () => {
  const part = guitarWithin(GUITAR, { from: 1.5, until: 3 });
  assert.deepEqual(spelt(part), ["0 0.5 A:min", "0.5 1.5 C:7"]);
  assert.deepEqual([part.strokes, part.beats], [[{ seconds: 0.5, strength: 1 }], [0.5]]);
});

test("a live chord that is told again is one chord, and none outlasts the end", () => {
  const guitar = new LiveGuitar();
  guitar.apply("chord", [1, "A:min"]);
  guitar.apply("chord", [2, "A:min"]);
  assert.ok(guitar.plays(60));
  guitar.apply("end", [3]);
  assert.deepEqual(spelt(guitar), ["1 3 A:min", "3 Infinity N"]);
  assert.ok(!guitar.plays(3));
});

test("a knock is no guitar, a picked line is, and memory stays bounded", () => {
  const guitar = new LiveGuitar();
  guitar.apply("stroke", [0, 1]);
  assert.ok(!guitar.plays(0));
  for (let at = 1; at <= 2000; at++) {
    guitar.apply("stroke", [at / 5, 1]);
  }
  assert.ok(guitar.plays(400) && !guitar.plays(404));
  assert.ok(guitar.strokes.length < 1000);
});
