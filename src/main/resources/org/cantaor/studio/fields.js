// Every flag of `cantaor live` that has no menu beside the roll, in a singer's words.

/**
 * @typedef {object} Field
 * @property {string} key the flag's name
 * @property {string} name
 * @property {string} help
 * @property {"switch" | "slider" | "menu"} [kind] a line of text otherwise
 * @property {string} [usual] what to show while it is not set, if the flag has no such value
 */

/** @type {Record<string, Field[]>} */
export const FIELDS = {
  "The voice": [
    {
      key: "range",
      name: "Range",
      usual: "any voice",
      help: "The lowest and highest note, such as A2-E5. The sound check finds it.",
    },
    {
      key: "tuning",
      name: "Tuning (Hz)",
      help: "The pitch of A4, such as 442. With auto it follows the singer; with guitar, the guitar.",
    },
    {
      key: "scale",
      name: "Scale",
      usual: "any note",
      help: "Keeps notes in a scale: E flamenco, or a list such as C D E G A.",
    },
    {
      key: "solo",
      kind: "switch",
      name: "Voice alone",
      help: "No guitar is playing, so nothing need be filtered out.",
    },
  ],
  Notes: [
    {
      key: "sensitivity",
      kind: "slider",
      name: "Sensitivity",
      help: "From only the clearest notes to every ornament.",
    },
    {
      key: "lookahead",
      name: "Longest wait (ms)",
      help: "How long a doubtful note may wait before it is sent, 20 to 2000.",
    },
    {
      key: "fixed-delay",
      name: "Fixed delay (ms)",
      usual: "off",
      help: "Sends every note equally late, 100 to 2000, so that the rhythm stays exact.",
    },
    { key: "min-note", name: "Shortest note (ms)", help: "Shorter notes are left out of a take." },
  ],
  "What is sent": [
    {
      key: "transpose",
      name: "Transpose",
      help: "Moves the MIDI up or down, in semitones: -12 is an octave lower.",
    },
    { key: "midi-channel", name: "MIDI channel", help: "1 to 16. With MPE, 1 or 16." },
    {
      key: "bend-range",
      name: "Bend range",
      usual: "2, or 48 with MPE",
      help: "The semitones of a full bend. Give your synth the same number.",
    },
    {
      key: "legato",
      kind: "switch",
      name: "Legato",
      help: "Joined notes overlap, so that a mono synth glides between them.",
    },
    {
      key: "corrections",
      kind: "menu",
      name: "Wrong keys",
      help: "How a live key is put right: step plays the right one anew, bend slides to it.",
    },
    {
      key: "loudness-cc",
      name: "Send loudness",
      usual: "off",
      help: "On a controller such as 11, or type pressure.",
    },
    {
      key: "brightness-cc",
      name: "Send brightness",
      usual: "off",
      help: "How open the vowel is, on a controller such as 74.",
    },
    {
      key: "osc",
      name: "Send OSC",
      usual: "off",
      help: "Notes, pitch and level for visuals, to an address such as 127.0.0.1:9000.",
    },
    {
      key: "monitor",
      kind: "switch",
      name: "Java's own synth",
      help: "Plays the notes even with this page closed. Wear headphones.",
    },
  ],
  Takes: [
    {
      key: "tempo",
      name: "Tempo",
      usual: "120",
      help: "The MIDI file's beats a minute. With auto it follows the singer; free has no beat.",
    },
    { key: "metre", name: "Metre", usual: "auto", help: "Such as 3/4 or 6/8." },
    {
      key: "quantize",
      name: "Quantise",
      usual: "off",
      help: "Moves the MIDI file's notes to a grid: auto, 1/8 or 1/16.",
    },
    {
      key: "no-audio",
      kind: "switch",
      name: "Keep no sound",
      help: "Takes hold only the notes, and need far less disk.",
    },
  ],
  "For experts": [
    { key: "buffer", name: "Input buffer (frames)", help: "Raise it if there are dropouts." },
    {
      key: "tracker",
      kind: "menu",
      name: "Pitch tracker",
      help: "How the pitch is found. The usual one is the most accurate.",
    },
    {
      key: "segmenter",
      kind: "menu",
      name: "Note finder",
      help: "How the pitch is cut into notes.",
    },
    {
      key: "voicing",
      name: "Faint singing",
      help: "For melodia: from -2 to 3. Higher keeps fainter singing.",
    },
    {
      key: "no-range-limit",
      kind: "switch",
      name: "Keep far notes",
      help: "For cante: keeps notes over 8 semitones from the middle of the voice.",
    },
  ],
};
