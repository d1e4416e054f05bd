import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { t, tCount } = await load("web/language.js", "es-ES");

test("a user's text fills a blank as it is", () => {
  assert.equal(t("studio.binned", { name: "$& {name}" }), "«$& {name}» está en la papelera.");
});

test("a count chooses its text, and is written as the language writes it", () => {
  assert.equal(tCount("editor.notes", 1), "1 nota");
  assert.equal(tCount("editor.notes", 12_000), "12.000 notas");
});

test("a key with no words is an error, which fails any test of a page", () => {
  assert.throws(() => t("web.frob"), /no words for web.frob/);
});
