// Notes by name. Which of a note's names suits a key is the server's to say: see spelling.js.

const SYLLABLES = "Do Re Mi Fa Sol La Si".split(" ");
const LETTERS = "CDEFGAB";
const LETTER_SEMITONES = [0, 2, 4, 5, 7, 9, 11];
const NAMES_STORAGE_KEY = "cantaor.names";
const WITHOUT_A_KEY = "C C# D Eb E F F# G G# A Bb B".split(" ");

let spelling = WITHOUT_A_KEY;
let usesSyllables = false;

/** @param {string[]} names of the twelve pitch classes from C, such as "Bb" */
export function setSpelling(names = WITHOUT_A_KEY) {
  spelling = names;
}

/** @param {string} name such as "Bb", which gives B♭ or Si♭ */
export function shownName(name) {
  const step = usesSyllables ? SYLLABLES[LETTERS.indexOf(name[0])] : name[0];
  return step + name.slice(1).replaceAll("#", "♯").replaceAll("b", "♭");
}

/** @param {number} key */
export function pitchClassName(key) {
  return shownName(spelling[((key % 12) + 12) % 12]);
}

/**
 * That of the letter: B♯3 is the key of C4.
 * @param {number} key
 */
export function octaveOf(key) {
  const letter = LETTERS.indexOf(spelling[((key % 12) + 12) % 12][0]);
  return Math.round((key - LETTER_SEMITONES[letter]) / 12) - 1;
}

/** @param {number} key */
export function keyName(key) {
  return pitchClassName(key) + octaveOf(key);
}

/**
 * Lets a menu choose between letters and do-re-mi, which a page in Spanish starts with. The browser
 * remembers the choice.
 * @param {HTMLSelectElement} menu
 * @param {() => void} changed
 */
export function chooseNamesWith(menu, changed) {
  const adopt = () => (usesSyllables = menu.value === "solfege");
  const usual = document.documentElement.lang === "es" ? "solfege" : "letters";
  menu.append(new Option("C D E", "letters"), new Option("Do Re Mi", "solfege"));
  menu.value = localStorage.getItem(NAMES_STORAGE_KEY) ?? usual;
  adopt();
  menu.addEventListener("change", () => {
    adopt();
    changed();
    localStorage.setItem(NAMES_STORAGE_KEY, menu.value);
  });
}
