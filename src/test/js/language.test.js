import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.js";

const { tMessage } = await load("web/language.js", "es-ES");
await load("web/spanish.js");
await load("studio/spanish-messages.js");

test("a message of the server comes in Spanish, without its advice for a terminal", () => {
  assert.equal(
    tMessage("there is no audio input. Plug one in, or try --input jack or --input FILE"),
    "no hay ninguna entrada de sonido. Conecta una",
  );
  assert.equal(
    tMessage('no input device or file is called "Zoom". See: cantaor devices'),
    'ninguna entrada se llama "Zoom"',
  );
  assert.equal(
    tMessage('"Zoom" has 2 channels, so --channels 3,4 does not exist'),
    '"Zoom" no tiene el canal 3,4: tiene 2',
  );
});

test("so does the reason within it", () => {
  assert.equal(
    tMessage("cannot write /takes: permission denied"),
    "no se puede escribir en /takes: no hay permiso",
  );
});

test("an unknown message stays as it is", () => {
  assert.equal(tMessage("cannot $& {frob} it"), "cannot $& {frob} it");
});
