import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { merge } = await load("editor/notes.js");
const { shiftCurve } = await load("editor/curve.js");
const { mendSpan } = await load("editor/refinding.js");
const { tidy } = await load("editor/tidying.js");
const { beatsWithin, withBarMoved, withFirstAt, withTaps, tapsIn } = await load("editor/beats.js");
const { textWithin, withSyllable, withSyllableMoved } = await load("editor/lyrics.js");

const E_PHRYGIAN = 0b101010110101;

const note = (onset, offset, key, more = {}) => ({
  onset,
  offset,
  key,
  pitch: key,
  transposed: 0,
  ...more,
});
const line = (...keys) => keys.map((key, at) => note(at, at + 1, Math.round(key), { pitch: key }));
const sheetOf = (notes, corrections = []) => ({
  notes,
  corrections,
  curve: new Float32Array(900).fill(57),
});
const spelt = ({ notes }) => notes.map(({ onset, offset, key }) => `${onset}-${offset} ${key}`);

test("joining leaves the notes that are not selected", () => {
  const sheet = sheetOf(line(60, 62, 64, 65, 67));
  const { sheet: joined } = merge(
    sheet,
    [0, 1, 3].map((at) => sheet.notes[at]),
  );
  assert.deepEqual(spelt(joined), ["0-2 60", "2-3 64", "3-4 65", "4-5 67"]);
});

test("a corrected key goes to the right octave too, unless it is there", () => {
  const notes = [57, 58, 69].map((key, at) => note(at, at + 1, key, { pitch: 57, pinned: at > 0 }));
  const shifted = shiftCurve(sheetOf(notes), { from: 0, until: 3 }, 12);
  assert.deepEqual(spelt(shifted), ["0-1 69", "1-2 70", "2-3 69"]);
});

test("following a drawn line leaves no slivers at its ends", () => {
  const span = { from: 1.03, until: 1.96 };
  const sheet = sheetOf(line(60, 62, 64), [{ ...span, kind: "drawn" }]);
  const found = [note(0, 1.02, 60), note(1.02, 1.91, 63), note(1.91, 3, 64)];
  assert.deepEqual(spelt(mendSpan(sheet, span, found, []).sheet), [
    "0-1.03 60",
    "1.03-1.91 63",
    "1.91-3 64",
  ]);
});

test("tidying moves what leans to the scale, and leaves what is clear or set by hand", () => {
  const notes = line(64, 65, 68.02, 69, 67, 65.6, 63.4, 63.4, 64);
  notes[7].pinned = true;
  const { sheet, selected } = tidy(sheetOf(notes), notes, () => E_PHRYGIAN);
  assert.deepEqual(
    sheet.notes.map(({ key }) => key),
    [64, 65, 68, 69, 67, 65, 64, 63, 64],
  );
  assert.deepEqual(
    selected.map(({ onset }) => onset),
    [5, 6],
  );
});

test("taps replace those under them, and a bar line stops short of the next", () => {
  const taps = [2.1, 3.1, 3.15].map((seconds) => ({ seconds, first: seconds < 3 }));
  assert.equal(withTaps("1\n2\n3\n4", taps), "1.000\n2.100 1\n3.100\n4.000");
  assert.equal(withFirstAt(tapsIn("1 1\n2\n3"), 2.2), "1.000\n2.000 1\n3.000");
  assert.equal(beatsWithin("1\n2 1\n3\n4\n5", { from: 1.5, until: 3.5 }), "0.500 1\n1.500\n2.500");
  const barLines = [0.5, 1, 3, 5].map((seconds, number) => ({ seconds, number, free: false }));
  assert.equal(withBarMoved({ barLines }, 3, 9), "1.000 1\n4.500 1\n5.000 1");
});

test("a syllable is typed or moved, and times that say otherwise give way", () => {
  const lyrics = [
    { note: 0, text: "pe", from: 0, until: 2, endsWord: false, beginsLine: true },
    { note: 2, text: "na", from: 2, until: 13, endsWord: true },
  ];
  const reading = { text: "pe[0:02.00]na", lyrics, notes: line(60, 62, 64, 65) };
  assert.equal(withSyllable(reading, 2, "ro"), "pe[0:02.00]ro");
  assert.equal(withSyllable(reading, 2, ""), "pe");
  assert.equal(withSyllable(reading, 1, "e"), "pe-[0:01.00]e-[0:02.00]na");
  assert.equal(withSyllable(reading, 3, "mía"), "pe[0:02.00]na [0:03.00]mía");
  assert.equal(withSyllableMoved(reading, 0, 3), "[0:03.00]pena");
  assert.equal(
    textWithin(reading, reading.notes.slice(2), (time) => time + 59),
    "[1:01.00]na ",
  );
});
