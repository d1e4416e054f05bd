const NOTE_NAMES = {
  letters: "C C♯ D E♭ E F F♯ G G♯ A B♭ B".split(" "),
  solfege: "Do Do♯ Re Mi♭ Mi Fa Fa♯ Sol Sol♯ La Si♭ Si".split(" "),
};
const NAMES_STORAGE_KEY = "cantaor.names";

let noteNames = NOTE_NAMES.letters;

/** @param {number} key */
export function pitchClassName(key) {
  return noteNames[((key % 12) + 12) % 12];
}

/** @param {number} key */
export function octaveOf(key) {
  return Math.floor(key / 12) - 1;
}

/** @param {number} key */
export function keyName(key) {
  return pitchClassName(key) + octaveOf(key);
}

/**
 * Lets a menu choose between letters and do-re-mi. The browser remembers the choice.
 * @param {HTMLSelectElement} menu
 * @param {() => void} changed
 */
export function chooseNamesWith(menu, changed) {
  const adopt = () => {
    noteNames = menu.value === "solfege" ? NOTE_NAMES.solfege : NOTE_NAMES.letters;
  };
  menu.append(new Option("C D E", "letters"), new Option("Do Re Mi", "solfege"));
  menu.value = localStorage.getItem(NAMES_STORAGE_KEY) ?? "letters";
  adopt();
  menu.addEventListener("change", () => {
    adopt();
    changed();
    localStorage.setItem(NAMES_STORAGE_KEY, menu.value);
  });
}
