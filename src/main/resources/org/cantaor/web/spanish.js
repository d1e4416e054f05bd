// The Spanish of the modules that all pages share.
import { addSpanish } from "./language.js";

addSpanish({
  "cantaor does not answer. Is it still running?": "cantaor no responde. ¿Sigue en marcha?",
  "To change anything, open the whole link that cantaor printed.":
    "Para cambiar algo, abre el enlace completo que dio cantaor.",
  "cannot write {path}: {why}": "no se puede escribir en {path}: {why}",
  "cannot open the edits in {file}: {why}. Move that file away to start anew":
    "no se pueden abrir los cambios de {file}: {why}. Aparta ese archivo para empezar de nuevo",
  "they are of another take": "son de otra toma",
  "they are of a recording of {saved} s, and this one has {own} s":
    "son de una grabación de {saved} s, y esta dura {own} s",
  "it is not the JSON that was expected": "no es el JSON que se esperaba",
  "it is not a file of edits": "no es un archivo de cambios",
  "permission denied": "no hay permiso",
  "no such file or folder": "no existe ese archivo o carpeta",
  "a file is in the way": "un archivo lo impide",
  "the disk is nearly full": "el disco está casi lleno",
  "No space left on device": "no queda sitio en el disco",
  "Read-only file system": "el disco es de solo lectura",
  "Nothing is listening.": "No se está escuchando nada.",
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
