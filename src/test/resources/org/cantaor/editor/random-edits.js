// Whatever is done to them, notes stay in order, apart, in range, and inside the recording. No
// nudge loses one.
async () => {
  const modules = ["notes", "moving", "refinding", "curve"].map((name) => import(`/editor/${name}.js`));
  const notes = Object.assign({}, ...(await Promise.all(modules)));
  const { duration } = editor.session;
  let seed = 1;
  const chance = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const time = () => Math.round(chance() * duration * 100) / 100;
  const span = () => {
    const [from, until] = [time(), time()].sort((a, b) => a - b);
    return { from, until: Math.min(until, from + 0.5) };
  };
  let sheet = editor.session.sheet;
  for (let step = 0; step < 5000; step++) {
    const first = Math.floor(chance() * sheet.notes.length);
    const some = sheet.notes.slice(first, first + 1 + 3 * chance());
    const by = { seconds: time() - time(), keys: Math.round(200 * chance() - 100) };
    const scattered = some.filter((_, at) => at !== 1);
    const end = chance() < 0.5 ? "onset" : "offset";
    const nudge = Math.round(100 * chance() - 50) / 100;
    const losingNone = (edit) => {
      if (edit.sheet.notes.length !== sheet.notes.length) {
        throw new Error(`step ${step}: a nudge of ${nudge} s lost a note`);
      }
      return edit;
    };
    const edits = [
      () => notes.add(sheet, span(), Math.floor(128 * chance())),
      () => notes.move(sheet, some, by, duration),
      () => notes.resize(sheet, some[0], end, by.seconds, duration, chance() < 0.5),
      () => losingNone(notes.move(sheet, scattered, { seconds: nudge, keys: 0 }, duration)),
      () => losingNone(notes.resize(sheet, some[0], end, nudge, duration, chance() < 0.5)),
      () => notes.remove(sheet, scattered),
      () => notes.transpose(sheet, some, by.keys),
      () => notes.mendSpan(sheet, span(), editor.session.sheet.notes, [span()]),
      () => ({ sheet: notes.shiftCurve(sheet, span(), chance() < 0.5 ? 12 : -12) }),
      () => notes.split(sheet, some[0], time()),
      () => notes.merge(sheet, some),
      () => notes.replaceSpan(sheet, span(), editor.session.sheet.notes),
      () => ({ sheet: notes.retune(sheet, 400 * chance() - 200) }),
    ];
    const kind = some.length ? Math.floor(chance() * edits.length) : 0;
    sheet = edits[kind]().sheet;
    const wrong = sheet.notes.find(
      ({ onset, offset, key, pitch }, at) =>
        !(onset >= (sheet.notes[at - 1]?.offset ?? 0) && offset > onset) ||
        !(offset <= duration + 1e-6 && key >= 0 && key <= 127 && pitch >= 0 && pitch <= 140),
    );
    if (wrong) {
      return `step ${step}, edit ${kind}: ${JSON.stringify(wrong)}`;
    }
  }
  return "sound";
}
