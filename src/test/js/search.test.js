import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { findTakes } = await load("studio/search.js");
const { takeStem } = await load("web/take-name.js");

const TAKES = [
  ["a", "", "2026-05-05T18:30"],
  ["b", "Soleá", "2026-05-25T21:05"],
  ["c", "Tangos 2", "2025-12-05T00:10"],
  ["d", "", "2026-05-12T10:00"],
].map(([id, name, time]) => ({ id, name, startedMillis: new Date(time).getTime() }));

const found = (search) =>
  findTakes(TAKES, search)
    .map(({ id }) => id)
    .join("");

test("a number is a whole day or year, and no part of one or of the time", () => {
  assert.equal(found("5 May"), "a");
  assert.equal(found("May 25, 2026"), "b");
  assert.equal(found("5"), "ac");
  assert.equal(found("2025"), "c");
  assert.equal(found("20"), "");
});

test("a date may be in figures, in the order of the user's country or with the year first", () => {
  assert.equal(found("2026-05-25"), "b");
  assert.equal(found("2026-05"), "abd");
  assert.equal(found("5/12"), "c");
  assert.equal(found("12.05.26"), "d");
});

test("a word is any part of a name, or the start of a weekday, a month or a time", () => {
  assert.equal(found("OLEA"), "b");
  assert.equal(found("tangos 2"), "c");
  assert.equal(found("mon"), "b");
  assert.equal(found("6:30"), "a");
  assert.equal(found(" "), "abcd");
});

test("files are named for the local date", () => {
  assert.equal(takeStem(TAKES[2]), "2025-12-05 Tangos 2");
});
