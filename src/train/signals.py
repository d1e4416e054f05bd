"""The rates of the analysis, and the signal tools that every sound maker shares."""
import subprocess
from math import gcd
from pathlib import Path
from typing import Any, TypeAlias

import numba
import numpy as np
import scipy.fft
import scipy.signal
import soundfile

Array: TypeAlias = np.ndarray[Any, Any]
Random: TypeAlias = np.random.Generator

RATE = 16_000
HOP = 160
FPS = RATE // HOP
MAINS_HZ = (50, 60, 100, 120)

_TAPS = np.arange(-3, 5) - np.arange(257)[:, None] / 256
SINC = (np.sinc(_TAPS) * np.cos(np.pi * _TAPS / 8) ** 2).astype(np.float32)


def read_channels(path: Path) -> Array:
    samples, rate = soundfile.read(path, always_2d=True, dtype='float32')
    common = gcd(rate, RATE)
    return scipy.signal.resample_poly(samples, RATE // common, rate // common).T.astype(np.float32)


def read_mono(path: Path) -> Array:
    return read_channels(path).mean(0)


def decoded(coded: bytes, form: str) -> Array:
    """By FFmpeg, because libsndfile drops the end of an MP3 file that does not state its length."""
    decoder = ['ffmpeg', '-v', 'fatal', '-f', form, '-i', '-', '-ac', '1', '-ar', str(RATE), '-f', 'f32le', '-']
    samples = subprocess.run(decoder, input=coded, capture_output=True, check=True).stdout
    return np.frombuffer(samples, np.float32).copy()


def to_hz(pitch: Any) -> Any:
    return 440 * 2 ** ((pitch - 69) / 12)


def to_pitch(hz: Any) -> Any:
    return 69 + 12 * np.log2(hz / 440)


def gain(db: Any) -> Any:
    return 10 ** (db / 20)


def rms(samples: Array) -> float:
    return float(np.sqrt(np.mean(np.square(samples)))) + 1e-9


def white(random: Random, length: int) -> Array:
    return random.standard_normal(length, dtype=np.float32)


def wander(random: Random, length: int, period: float) -> Array:
    """A smooth random curve of about unit size that changes every `period` steps."""
    position = np.arange(length) / period + random.random()
    knots = random.standard_normal(int(length / period) + 3)
    index = position.astype(int)
    blend = (1 - np.cos(np.pi * (position - index))) / 2
    return knots[index] * (1 - blend) + knots[index + 1] * blend


def per_sample(per_frame: Array) -> Array:
    return np.interp(np.arange(len(per_frame) * HOP) / HOP, np.arange(len(per_frame)), per_frame)


def band_pass(samples: Array, low_hz: float, high_hz: float, order: int = 1) -> Array:
    hz = np.maximum(scipy.fft.rfftfreq(len(samples), 1 / RATE), 1)
    shape = 1 / np.sqrt((1 + (low_hz / hz) ** (2 * order)) * (1 + (hz / high_hz) ** (2 * order)))
    return scipy.fft.irfft(scipy.fft.rfft(samples) * shape.astype(np.float32), len(samples))


@numba.njit(fastmath=True, cache=True)
def sample_at(samples: Array, position: float) -> float:
    whole = int(position)
    if whole < 3 or whole + 5 > len(samples):
        return 0.0
    phase = int((position - whole) * 256 + 0.5)
    total = np.float32(0)
    for tap in range(8):
        total += SINC[phase, tap] * samples[whole - 3 + tap]
    return float(total)


@numba.njit(fastmath=True, cache=True)
def read_at(samples: Array, positions: Array) -> Array:
    """Plays `samples` along any path through them; outside them is silence."""
    out = np.empty(len(positions), np.float32)
    for i in range(len(positions)):
        out[i] = sample_at(samples, positions[i])
    return out


def excerpt(random: Random, samples: Array, length: int, speed: float) -> Array:
    """Round and round, if the samples are too few."""
    start = random.uniform(0, max(1, len(samples) - length * speed))
    return read_at(samples, (start + speed * np.arange(length)) % len(samples))


def add_at(into: Array, sound: Array, start: int) -> None:
    first, last = max(0, start), min(len(into), start + len(sound))
    if first < last:
        into[first:last] += sound[first - start:last - start]
