"""Real strums of known chords, cut from the recordings in which they follow one another."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy.fft
import scipy.ndimage
import scipy.signal

from signals import HOP, RATE, Array, read_mono, rms, to_pitch

_ROOTS = {'c': 0, 'd': 2, 'e': 4, 'f': 5, 'g': 7, 'a': 9, 'b': 11}
_LEAST_RISE_DB, _LEAST_FRAMES_APART = 14, 80
_HELD_OUT = 6


@dataclass
class Strum:
    audio: Array  # from its attack on
    root: float  # in semitones above C, with the guitar's tuning
    minor: bool


def read(train: Path, held_out: bool) -> list[Strum]:
    found = []
    for path in sorted(train.glob('guitar-playing/chords-*')):
        name, audio = path.stem.removeprefix('chords-'), read_mono(path)
        for number, sound in enumerate(_cut(audio)):
            if (number % _HELD_OUT == 0) == held_out and _is_one_stroke(sound):
                found.append(Strum(sound / rms(sound[:RATE // 3]), _ROOTS[name[0]] + _tuning(sound), len(name) > 1))
    return found


def _cut(audio: Array) -> list[Array]:
    db = 10 * np.log10(np.square(audio[:len(audio) // HOP * HOP]).reshape(-1, HOP).mean(1) + 1e-9)
    rise = scipy.ndimage.maximum_filter1d(db, 13, origin=-6) - db
    valleys = scipy.signal.find_peaks(rise, _LEAST_RISE_DB, distance=_LEAST_FRAMES_APART)[0] * HOP
    sounds = [audio[start:end - RATE // 8] for start, end in zip(valleys, valleys[1:])]
    return [sound[int(np.argmax(np.abs(sound) > .12 * np.abs(sound[:RATE // 3]).max())):] for sound in sounds]


def _is_one_stroke(sound: Array) -> bool:
    """A slow strum is several plucks, at times that are not known."""
    sizes = [rms(part) for part in sound[:len(sound) // 800 * 800].reshape(-1, 800)]
    return sizes[0] > .3 * max(sizes) and max(sizes[:3]) > .8 * max(sizes)


def _tuning(sound: Array) -> float:
    size, part = 1 << 16, sound[:RATE]
    spectrum = np.abs(scipy.fft.rfft(part * np.hanning(len(part)), size))[:1200 * size // RATE]
    peaks = scipy.signal.find_peaks(spectrum, .05 * spectrum.max())[0]
    turns = to_pitch(peaks * RATE / size)
    return float(np.angle((np.sqrt(spectrum[peaks]) * np.exp(2j * np.pi * turns)).sum()) / (2 * np.pi))
