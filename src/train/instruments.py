"""Banks of single notes for the accompanist: a recorded guitar, sound fonts and modelled strings."""
import subprocess
import tempfile
from pathlib import Path

import mido
import numpy as np

from signals import RATE, Array, Random, gain, read_mono, rms, to_hz, white

Bank = dict[int, Array]  # by MIDI key

KEYS = range(36, 89, 2)
_NOTE_SECONDS = 3
_NAMES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B']
# General MIDI: nylon, steel, jazz and clean guitars, piano, harp.
PLUCKED = (24, 25, 26, 27, 0, 46)
# Electric piano, two organs, accordion, violin, strings, trumpet, saxophone, clarinet, flute, two leads, a pad.
SUSTAINED = (4, 16, 19, 21, 40, 48, 56, 65, 71, 73, 80, 81, 89)


def recorded(folder: Path) -> Bank:
    return {12 + 12 * int(path.stem[-1]) + _NAMES.index(path.stem[:-1]): _from_attack(read_mono(path))
            for path in sorted(folder.glob('*.flac'))}


def from_sound_font(font: Path, programs: tuple[int, ...]) -> list[Bank]:
    track = mido.MidiTrack()
    ticks_per_second = 960
    for program in programs:
        track.append(mido.Message('program_change', program=program))
        for key in KEYS:
            track.append(mido.Message('note_on', note=key, velocity=105))
            track.append(mido.Message('control_change', control=120, time=_NOTE_SECONDS * ticks_per_second))
            track.append(mido.Message('note_off', note=key, time=ticks_per_second))
    with tempfile.TemporaryDirectory() as folder:
        score, sound = Path(folder, 'notes.mid'), Path(folder, 'notes.wav')
        mido.MidiFile(tracks=[track]).save(score)
        subprocess.run(['fluidsynth', '-niq', '-R0', '-C0', '-r', '32000', '-O', 'float', '-F', sound, font, score],
                       check=True)
        audio = read_mono(sound)
    slot = (_NOTE_SECONDS + 1) * RATE
    notes = audio[:len(programs) * len(KEYS) * slot].reshape(len(programs), len(KEYS), slot)
    return [{key: _from_attack(note[:_NOTE_SECONDS * RATE]) for key, note in zip(KEYS, bank)} for bank in notes]


def modelled(random: Random) -> Bank:
    """Stiff strings with two polarisations, plucked at one point, through a body of random resonances."""
    time = np.arange(int(2.4 * RATE), dtype=np.float32) / RATE
    point, tilt, sustain = random.uniform(.06, .25), random.uniform(.3, 1.3), random.uniform(.35, 1.6)
    body_octaves, body_db = np.linspace(6, 13, 40), random.normal(0, 5, 40)
    bank = {}
    for key in KEYS[::2]:
        numbers = np.arange(1, 31)
        hz = to_hz(key) * numbers * np.sqrt(1 + random.uniform(1e-5, 1e-4) * numbers ** 2)
        sizes = np.sin(np.pi * point * numbers) / numbers ** tilt * gain(np.interp(np.log2(hz), body_octaves, body_db))
        note = .15 * white(random, len(time)) * np.exp(-time / .006)
        for partial_hz, size in zip(hz[hz < 7000].tolist(), sizes.tolist()):
            decay = (1 + (partial_hz / 900) ** 1.3) / sustain * random.uniform(.7, 1.4)
            beat = 1 + random.uniform(0, .4) * np.cos(2 * np.pi * random.uniform(.2, 2.5) * time)
            note += size * beat * np.exp(-decay * time) * np.sin(2 * np.pi * partial_hz * time)
        bank[key] = _from_attack(note)
    return bank


def _from_attack(note: Array) -> Array:
    note = note[max(0, int(np.argmax(np.abs(note) > .05 * np.abs(note).max())) - 20):]
    fade = np.minimum(1, np.arange(len(note))[::-1] / 4000)
    return (note * fade / rms(note[:RATE // 4])).astype(np.float32)
