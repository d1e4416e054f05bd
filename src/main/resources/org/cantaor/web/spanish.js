// The Spanish of the modules that all pages share.
import { addSpanish } from "./language.js";

addSpanish({
  "cantaor does not answer. Is it still running?": "cantaor no responde. ¿Sigue en marcha?",
  "To change anything, open the whole link that cantaor printed.":
    "Para cambiar algo, abre el enlace completo que dio cantaor.",
  "There is no such page.": "Esa página no existe.",
  "{day}'s take, {time}": "Toma del {day}, {time}",
  "The audio cannot be played: {reason}": "No se puede reproducir el audio: {reason}",
  "any note": "cualquier nota",
  "own notes": "notas propias",
  major: "mayor",
  minor: "menor",
  dorian: "dórico",
  phrygian: "frigio",
  lydian: "lidio",
  mixolydian: "mixolidio",
  locrian: "locrio",
  flamenco: "flamenco",
  "phrygian dominant": "frigio dominante",
  "harmonic minor": "menor armónica",
  "melodic minor": "menor melódica",
  "major pentatonic": "pentatónica mayor",
  "minor pentatonic": "pentatónica menor",
  blues: "blues",
});
