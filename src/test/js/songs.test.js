import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { forSong, ofSong, songStartAt, withoutSong, withSongAt } = await load("editor/songs.js");

const said = { key: "E flamenco", "first-downbeat": "40", title: "Soleá", lyrics: "ay" };

test("a new song keeps what was said, takes the first beat that is its own, and has no title", () => {
  const two = withSongAt(said, 30.129);
  assert.deepEqual(ofSong(two, 0), { key: "E flamenco", title: "Soleá", lyrics: "ay" });
  assert.deepEqual(ofSong(two, 30.12), { ...said, title: "" });
  assert.deepEqual(
    [30, 30.129].map((time) => songStartAt(two, time)),
    [0, 30.12],
  );
  assert.deepEqual(withoutSong(two, 30.12), ofSong(two, 0));
});

test("no song begins right beside another", () => {
  assert.equal(withSongAt(said, 0.5), said);
});

test("what is said of the page is not a song's own", () => {
  assert.deepEqual(forSong({ metre: "3/4", written: "2" }, 9), { "metre@9": "3/4", written: "2" });
});
