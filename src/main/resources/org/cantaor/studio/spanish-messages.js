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
  "cannot record the take's audio: {why}. The notes go on":
    "no se puede grabar el sonido de la toma: {why}. Las notas siguen",
  "cannot write the final notes: {why}. They go on, and wait in memory for room":
    "no se pueden escribir las notas: {why}. Siguen, y esperan en memoria a que haya sitio",
  "the take may not have reached the disk: {why}":
    "puede que la toma no haya llegado al disco: {why}",
  "{name} is not audio that cantaor can read": "{name} no es un audio que cantaor pueda leer",
  "{name} has no sound track": "{name} no tiene pista de sonido",
  "{name} ends before its first sample": "{name} termina antes de su primera muestra",
  "The file is longer than was announced.": "El archivo es más largo de lo anunciado.",
  "cannot read {path}: {why}": "no se puede leer {path}: {why}",
  "cannot move {path}: {why}": "no se puede mover {path}: {why}",
  "{file} is damaged: {why}": "{file} está dañado: {why}",
  "{file} is of version {n}, and this cantaor reads takes up to version {most}. Open it with a newer cantaor":
    "{file} es de la versión {n}, y este cantaor lee tomas hasta la versión {most}. Ábrela con un cantaor más nuevo",
  "there is no audio input. Plug one in": "no hay ninguna entrada de sonido. Conecta una",
  "no input device or file is called {name}": "ninguna entrada se llama {name}",
  "cannot record from {name}. Is it in use? {why}":
    "no se puede grabar de {name}. ¿Está en uso? {why}",
  "there is no MIDI port with {name} in its name":
    "no hay ningún puerto MIDI con {name} en su nombre",
  "no input device is called {name}": "ninguna entrada se llama {name}",
  "{name} fits several inputs: {names}": "{name} vale para varias entradas: {names}",
  "{name} fits several MIDI ports: {names}. Give more of the name":
    "{name} vale para varios puertos MIDI: {names}",
  "on Windows, Java gives at most two channels of {name}. Its other pairs are inputs of their own":
    "en Windows, Java da como mucho dos canales de {name}. Sus otros pares son entradas aparte",
  "no OSC: cannot find the OSC host {name}": "no hay OSC: no se encuentra el equipo {name}",
  "no OSC reaches {place}: nothing listens there. It is still being sent":
    "el OSC no llega a {place}: allí no escucha nadie. Se sigue enviando",
  "no monitor: {why}": "el sintetizador de Java no suena: {why}",
  "the JACK server has gone. Waiting to reconnect":
    "el servidor JACK se ha ido. Esperando para reconectar",
  "reconnected to the JACK server": "conectado de nuevo al servidor JACK",
  "{name} has {n} {channels}, so channel {list} does not exist":
    "{name} no tiene el canal {list}: tiene {n}",
  "the input must be a device. Drop a file on the page":
    "la entrada debe ser un dispositivo. Suelta el archivo en la página",
});
