// The Spanish of what the studio's server says. The first pattern that fits is used.
import { addSpanish } from "../web/language.js";

addSpanish({
  "Stop the take first.": "Para primero la toma.",
  "Nothing is listening. Choose an input first.":
    "No se está escuchando nada. Elige primero una entrada.",
  "A sound check is running.": "Hay una prueba de sonido en marcha.",
  "That take is no longer there.": "Esa toma ya no está.",
  "The take has no such file.": "La toma no tiene ese archivo.",
  "This needs the whole link, with its token.":
    "Para esto hace falta el enlace completo, con su clave.",
  "An unfinished take was recovered. It is in the list.":
    "Se ha recuperado una toma sin terminar. Está en la lista.",
  "No file manager could be opened. The take is in {folder}":
    "No se ha podido abrir un gestor de archivos. La toma está en {folder}",
  "a take's name has at most {n} letters": "el nombre de una toma tiene como mucho {n} letras",
  "a singer's name has 1 to 60 letters, no dot at its start, and none of {signs}":
    "el nombre tiene de 1 a 60 letras, no empieza por un punto y no lleva {signs}",
  "the settings will not be remembered: {why}": "los ajustes no se recordarán: {why}",
  "some settings were not understood: {why}. They are kept in {file}":
    "algunos ajustes no se han entendido: {why}. Se conservan en {file}",
  "a setting is one line of at most 300 letters": "un ajuste es una línea de 300 letras como mucho",
  "No voice was heard, so nothing was changed. Check the input and its gain.":
    "No se ha oído ninguna voz, así que no se ha cambiado nada. Revisa la entrada y su ganancia.",
  "Your voice is clearest on channel {n}.": "Tu voz se oye más clara en el canal {n}.",
  "A low note and a high note were not both heard, so the range is unchanged.":
    "No se han oído una nota grave y una aguda, así que la tesitura no cambia.",
  "You sang from {low} to {high}. With room to spare, the range is now {from} to {to}.":
    "Has cantado de {low} a {high}. Con algo de margen, la tesitura es ahora de {from} a {to}.",
  "The guitar is tuned to {hz} Hz, and now the notes are too.":
    "La guitarra está afinada a {hz} Hz, y ahora las notas también.",
  "No tuned guitar was heard, so the tuning is unchanged.":
    "No se ha oído una guitarra afinada, así que la afinación no cambia.",
  "The sound clips. Turn the gain down, or step back from the microphone.":
    "El sonido satura. Baja la ganancia o aléjate del micrófono.",
  "The level is too low. Turn the gain up, or come closer to the microphone.":
    "El nivel es demasiado bajo. Sube la ganancia o acércate al micrófono.",
  "The level is good.": "El nivel es bueno.",
  "The room or the input is noisy. Come closer to the microphone.":
    "Hay ruido en la sala o en la entrada. Acércate al micrófono.",
  "The guitar is louder than your voice. Bring the microphone to your mouth.":
    "La guitarra suena más que tu voz. Acerca el micrófono a la boca.",
  "{name} is empty.": "{name} está vacío.",
  "{name} is over the limit of 2 GB.": "{name} pasa del límite de 2 GB.",
  "{name} is longer than {n} hours. Split it": "{name} dura más de {n} horas. Divídelo",
  "{name} is empty: it has a header but no sound":
    "{name} está vacío: tiene cabecera, pero no sonido",
  "{name} is cut short or damaged; the part that could be read was used":
    "{name} está cortado o dañado; se ha usado la parte que se podía leer",
  "Another recording is being opened. Wait for it.":
    "Se está abriendo otra grabación. Espera a que termine.",
  "That upload has ended.": "Ese envío ya ha terminado.",
  "the disk is too slow, so the take begins late":
    "el disco es demasiado lento y la toma empieza tarde",
  "the disk does not answer. If it does before cantaor ends, the take is saved. If not, run: {command}":
    "el disco no responde. Si lo hace antes de cerrar cantaor, la toma se guarda. Si no, ejecuta: {command}",
  "the disk answers again, and the take is saved":
    "el disco vuelve a responder y la toma está guardada",
  "the disk is too slow, so the take's audio has gaps. The notes go on":
    "el disco es demasiado lento y el sonido de la toma tiene huecos. Las notas siguen",
  "cannot record the take's audio: the disk is nearly full. The notes go on":
    "no se puede grabar el sonido de la toma: el disco está casi lleno. Las notas siguen",
  "cannot write {path}: the disk is nearly full":
    "no se puede escribir en {path}: el disco está casi lleno",
  "cannot write {path}: permission denied": "no se puede escribir en {path}: no hay permiso",
  "cannot write {path}: {why}": "no se puede escribir en {path}: {why}",
  "cannot read {path}: {why}": "no se puede leer {path}: {why}",
  "cannot move {path}: {why}": "no se puede mover {path}: {why}",
  "{file} is damaged: {why}": "{file} está dañado: {why}",
  "{file} is of version {n}, and this cantaor reads takes up to version {most}. Open it with a newer cantaor":
    "{file} es de la versión {n}, y este cantaor lee tomas hasta la versión {most}. Ábrela con un cantaor más nuevo",
  "there is no audio input. {advice}": "no hay ninguna entrada de sonido",
  "no input device or file is called {name}. {advice}": "ninguna entrada se llama {name}",
  "cannot record from {name}. Is it in use? {why}":
    "no se puede grabar de {name}. ¿Está en uso? {why}",
  "there is no MIDI port with {name} in its name. {advice}":
    "no hay ningún puerto MIDI con {name} en su nombre",
  "the JACK server has gone. Waiting to reconnect":
    "el servidor JACK se ha ido. Esperando para reconectar",
  "reconnected to the JACK server": "conectado de nuevo al servidor JACK",
  "{value} is not a whole number": "{value} no es un número entero",
  "{value} is not a number": "{value} no es un número",
  "{value} is not a note with an octave, such as {notes}":
    "{value} no es una nota con su octava, como Mi2, Sib4 o Sol#3",
  "{value} is not a note, such as {notes}": "{value} no es una nota, como Mi, Fa#, Sib o Sol#",
  '{value} is neither a controller number up to 127 nor "pressure"':
    "{value} no es un número de controlador hasta 127, ni «pressure»",
  "{what} must be from {low} to {high}, not {value}":
    "debe estar entre {low} y {high}, y no ser {value}",
  "tuning takes auto, guitar, or A4 from 380 to 500 Hz, not {value}":
    "la afinación es auto, guitar, o el La4 entre 380 y 500 Hz, y no {value}",
  "range takes two notes or frequencies, such as A2-E5, not {value}":
    "la tesitura son dos notas o frecuencias, como La2-Mi5, y no {value}",
  "range must lie between {low} and {high}, not {value}":
    "la tesitura debe estar entre {low} y {high}, y no ser {value}",
});
