"""What the network sees of each frame. org.cantaor.voice.neural.Features computes the same."""
import numba
import numpy as np
import scipy.fft

from signals import HOP, RATE, Array, to_hz

BINS_PER_SEMITONE = 3
LOWEST_PITCH = 30
PITCHES = 220
AXIS = 303  # log-frequency bins, from an octave below the lowest pitch to 7.8 kHz
SPECTRA = 3  # long window, short window, and what the long window could not foresee
LEVELS = 3

_LONG, _SHORT = (1024, 128, 2048), (400, 80, 1024)  # samples: window, its fall, transform
_LONGEST = (3072, 384, 4096)  # for the guitar's low strings
_FIRST_AUDIBLE_BIN = 45
_FLOOR_POWER = 1e-10
_RANGE = 1e6
_FAST_RETAINED, _SLOW_RETAINED = 10 ** -.03, 10 ** -.0015  # 30 and 1.5 dB a second


def _window(length: int, fall: int) -> Array:
    """Rises slowly and falls at the last moment, so that the newest samples count."""
    rise = length - fall
    window = np.sin(np.pi / 2 * np.r_[(np.arange(rise) + .5) / rise, 1 + (np.arange(fall) + .5) / fall]) ** 2
    return (2 * window / window.sum()).astype(np.float32)


def _triangles(size: int) -> tuple[Array, Array, Array]:
    centres = to_hz(LOWEST_PITCH - 12 + np.arange(AXIS) / BINS_PER_SEMITONE) * size / RATE
    widths = np.maximum(1, centres * (2 ** (1 / (12 * BINS_PER_SEMITONE)) - 1))
    weights = np.maximum(0, 1 - np.abs(np.arange(size // 2) - centres[:, None]) / widths[:, None])
    return (weights > 0).argmax(1), (weights > 0).sum(1), weights[weights > 0].astype(np.float32)


_WINDOWS = {shape: _window(*shape[:2]) for shape in (_LONG, _SHORT, _LONGEST)}
_BANKS = {shape: _triangles(shape[2]) for shape in (_LONG, _SHORT, _LONGEST)}


def of(audio: Array) -> tuple[Array, Array]:
    """Spectra and levels. Row t depends on the samples before (t + 1) * HOP."""
    long, short = _transform(audio, _LONG), _transform(audio, _SHORT)
    power = np.stack([_on_axis(_power(long), *_BANKS[_LONG]), _on_axis(_power(short), *_BANKS[_SHORT]),
                      _on_axis(_surprise(long), *_BANKS[_LONG])], 1)
    peak = np.maximum(power[:, :2, _FIRST_AUDIBLE_BIN:].max(2), _FLOOR_POWER)
    fast, slow = _follow(peak.max(1), _FAST_RETAINED), _follow(peak.max(1), _SLOW_RETAINED)
    spectra = np.log(1 + power * (_RANGE / fast)[:, None, None].astype(np.float32)) * np.float32(3 / np.log(_RANGE)) - 1
    levels = np.log10(np.c_[peak, fast] / slow[:, None] + 1 / _RANGE) / 2 + 1
    return spectra.reshape(len(spectra), -1), levels.astype(np.float32)


def longest(audio: Array, every: int) -> Array:
    """A spectrum of 192 ms, at the last of every so many frames."""
    power = _on_axis(_power(_transform(audio, _LONGEST, every)), *_BANKS[_LONGEST])
    peak = _follow(np.maximum(power[:, _FIRST_AUDIBLE_BIN:].max(1), _FLOOR_POWER), _FAST_RETAINED ** every)
    return np.log(1 + power * (_RANGE / peak)[:, None].astype(np.float32)) * np.float32(3 / np.log(_RANGE)) - 1


def _transform(audio: Array, shape: tuple[int, int, int], every: int = 1) -> Array:
    length, _, size = shape
    padded = np.r_[np.zeros(length - HOP, np.float32), audio]
    frames = np.lib.stride_tricks.sliding_window_view(padded, length)[(every - 1) * HOP::every * HOP]
    return scipy.fft.rfft(frames * _WINDOWS[shape], size)


def _power(spectrum: Array) -> Array:
    return spectrum.real ** 2 + spectrum.imag ** 2


@numba.njit(fastmath=True, cache=True, error_model='numpy')
def _surprise(spectrum: Array) -> Array:
    """Power of the error of predicting each bin from 2 and 4 frames ago. A ringing string leaves little."""
    out = np.empty(spectrum.shape, np.float32)
    nothing = np.zeros_like(spectrum[0])
    for frame in range(len(spectrum)):
        now = spectrum[frame]
        last = spectrum[frame - 2] if frame >= 2 else nothing
        before = spectrum[frame - 4] if frame >= 4 else nothing
        for i in range(len(now)):
            turn = last[i] * before[i].conjugate()
            scale = np.float32(1) / np.sqrt(turn.real * turn.real + turn.imag * turn.imag + np.float32(1e-30))
            foreseen = last[i] * turn
            out[frame, i] = (now[i].real - scale * foreseen.real) ** 2 + (now[i].imag - scale * foreseen.imag) ** 2
    return out


@numba.njit(fastmath=True, cache=True)
def _on_axis(power: Array, firsts: Array, counts: Array, weights: Array) -> Array:
    out = np.empty((len(power), len(firsts)), np.float32)
    for frame in range(len(power)):
        at = 0
        for i in range(len(firsts)):
            total = np.float32(0)
            for j in range(counts[i]):
                total += weights[np.uint64(at + j)] * power[frame, np.uint64(firsts[i] + j)]
            out[frame, i] = total
            at += counts[i]
    return out


@numba.njit(cache=True)
def _follow(peak: Array, retained: float) -> Array:
    out = peak.astype(np.float64)
    for frame in range(1, len(out)):
        out[frame] = max(out[frame], out[frame - 1] * retained)
    return out
