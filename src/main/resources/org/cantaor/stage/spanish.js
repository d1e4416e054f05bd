// The Spanish of the stage's pages.
import { addSpanish } from "../web/language.js";

addSpanish({
  "cantaor stage": "Escenario de cantaor",
  Connecting: "Conectando",
  Live: "En directo",
  "No sound arrives": "No llega sonido",
  "Not listening": "Sin escuchar",
  Finished: "Terminado",
  Reconnecting: "Reconectando",
  "Note names": "Nombres de las notas",
  Audience: "Público",
  "Notes go to {ports}": "Las notas van a {ports}",
  "Muted: no notes go to {ports}": "Silenciado: no van notas a {ports}",
  "No MIDI port": "Sin puerto MIDI",
  "No MIDI output was chosen": "No se eligió salida MIDI",
  "No DAW or synth gets your notes: {why}": "Ningún DAW ni sintetizador recibe tus notas: {why}",
  Readouts: "Indicadores",
  "Off the running tuning": "Desvío de la afinación",
  Hearing: "Se oye",
  Look: "Aspecto",
  ember: "brasa",
  aurora: "aurora",
  rosette: "roseta",
  Voice: "Voz",
  Accompaniment: "Acompañamiento",
  Silence: "Silencio",
  Input: "Entrada",
  Tuning: "Afinación",
  Delay: "Retardo",
  "From the sung onset to the note-on: the median of the last notes":
    "Desde que se canta una nota hasta que sale: la mediana de las últimas",
  Dropouts: "Cortes",
  "Piano roll of the notes being sung": "Pianola de las notas que se cantan",
  Key: "Tonalidad",
  "Use as scale": "Usar como escala",
  "Send only the notes of this key (K)": "Enviar solo las notas de esta tonalidad (K)",
  "Phrase {n}": "Frase {n}",
  "Phrase {n} again, as at {earlier}": "Otra vez la frase {n}, como en {earlier}",
  Controls: "Controles",
  Sensitivity: "Sensibilidad",
  Lookahead: "Espera",
  "fixed delay": "retardo fijo",
  Scale: "Escala",
  Tonic: "Tónica",
  Mode: "Modo",
  Mute: "Silenciar",
  Muted: "Silenciado",
  "Stop sending MIDI (M)": "Dejar de enviar MIDI (M)",
  Panic: "Pánico",
  "Silence the synth now (P)": "Callar el sintetizador ya (P)",
  "The voice as a ribbon of light": "La voz como una cinta de luz",
  "{port} has gone. Notes will go there again when it is back.":
    "{port} ha desaparecido. Las notas volverán a ir allí cuando regrese.",
  "no JACK server is running, nor PipeWire. Start one":
    "no hay en marcha ningún servidor JACK ni PipeWire. Inicia uno",
  "PipeWire lacks its JACK library. Install the package pipewire-jack":
    "a PipeWire le falta su biblioteca JACK. Instala el paquete pipewire-jack",
  "JACK is not installed (jackd2, or pipewire-jack)":
    "JACK no está instalado (jackd2 o pipewire-jack)",
  "there is no ALSA sequencer. Load it with: sudo modprobe snd-seq":
    "no hay secuenciador de ALSA. Cárgalo con: sudo modprobe snd-seq",
  'the ALSA sequencer is closed to you. Join the group "audio"':
    'no tienes acceso al secuenciador de ALSA. Únete al grupo "audio"',
  "ALSA is not installed (libasound2)": "ALSA no está instalado (libasound2)",
  "install loopMIDI, and add a port named cantaor in it":
    "instala loopMIDI y añade en él un puerto llamado cantaor",
});
