"""A real voice alone, with what is needed to re-pitch it: its pitch, its periods and its syllables."""
from dataclasses import dataclass
from pathlib import Path

import numba
import numpy as np
import scipy.fft
import scipy.ndimage
import scipy.signal

from signals import FPS, HOP, RATE, Array, band_pass, read_mono, to_hz, to_pitch


@dataclass
class Recording:
    audio: Array
    pitch: Array  # a frame every 10 ms; 0 where unvoiced
    marks: Array  # one sample position in each period
    syllables: Array  # rows of onset and offset in frames, and pitch
    notes: Array | None  # the same, where the notes are labelled
    name: str = ''


def with_notes(audio_path: Path, notes_path: Path) -> Recording:
    audio = read_mono(audio_path)
    notes = np.loadtxt(notes_path, delimiter=',', skiprows=1, ndmin=2) * [FPS, FPS, 1]
    frames = np.arange(len(audio) // HOP)
    expected = np.interp(frames, notes[:, :2].ravel() + np.tile([0, -.01], len(notes)), notes[:, 2].repeat(2))
    inside = np.zeros(len(frames), bool)
    for onset, offset, _ in notes:
        inside[round(onset):round(offset)] = True
    core = scipy.ndimage.binary_erosion(inside, iterations=6)
    pitch, periodicity = _measure(audio, expected, np.where(core, 2.5, 5.0))
    level = _level_db(audio)[:len(frames)]
    near = scipy.ndimage.binary_dilation(inside, iterations=15) & (level > np.median(level[inside]) - 25)
    voiced = scipy.ndimage.median_filter((inside & (periodicity > .45)) | (near & (periodicity > .75)), 5)
    pitch = np.where(voiced, scipy.ndimage.median_filter(pitch, 3), 0)
    return Recording(audio, pitch, _marks(audio, pitch), notes, notes, name_of(audio_path))


def with_pitch(audio_path: Path, pitch_path: Path) -> Recording:
    audio = read_mono(audio_path)
    time, hz = np.loadtxt(pitch_path, delimiter=',', skiprows=1).T
    seconds = np.arange(len(audio) // HOP) / FPS
    expected = np.interp(seconds, time[hz > 0], to_pitch(hz[hz > 0]))
    measured, periodicity = _measure(audio, expected, np.full(len(seconds), 1.0))
    voiced = np.interp(seconds, time, hz > 0) > .4
    pitch = np.where(voiced, np.where(periodicity > .7, measured, expected), 0)
    return with_curve(audio, pitch, name_of(audio_path))


def with_curve(audio: Array, pitch: Array, name: str = '') -> Recording:
    return Recording(audio, pitch, _marks(audio, pitch), _syllables(audio, pitch), None, name)


def name_of(path: Path) -> str:
    return path.name.rsplit('.', 1)[0]


def bridged(pitch: Array) -> Array:
    """The curve, with straight lines through its unvoiced stretches."""
    voiced = np.flatnonzero(pitch > 0)
    return np.interp(np.arange(len(pitch)), voiced, pitch[voiced]) if len(voiced) else np.full(len(pitch), 60.)


def harmonic_levels(audio: Array, pitch: Array) -> Array:
    """Decibels by frame of the voice's own partials, in a low, a middle and a high band. A guitar adds little."""
    size = 512
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(audio, size // 2), size)[::HOP][:len(pitch)]
    power = np.abs(scipy.fft.rfft(frames * np.hanning(size).astype(np.float32))) ** 2
    hz = to_hz(bridged(pitch))[:, None] * np.arange(1, 25)
    partials = np.take_along_axis(power, np.minimum(size // 2, (hz * size / RATE).round().astype(int)), 1)
    bands = [partials * np.exp(-2 * np.log2(hz / centre) ** 2) for centre in (400, 1000, 2300)]
    return 10 * np.log10(np.sum(bands, 2).T + 1e-7 * power.max() + 1e-20)


def runs(flags: Array) -> Array:
    """Rows of first and one-past-last index."""
    return np.flatnonzero(np.diff(np.r_[0, flags.astype(int), 0])).reshape(-1, 2)


def _level_db(audio: Array) -> Array:
    return 10 * np.log10(np.abs(scipy.ndimage.uniform_filter1d(audio ** 2, 2 * HOP)[::HOP]) + 1e-12)


def _syllables(audio: Array, pitch: Array) -> Array:
    """Vowels: voiced stretches, less the dips that voiced consonants make in the formants' band."""
    level = scipy.ndimage.gaussian_filter1d(_level_db(band_pass(audio, 500, 4000, 2)), 1)
    found = []
    for start, end in runs(pitch > 0):
        dips = start + scipy.signal.find_peaks(-level[start:end], prominence=5)[0]
        for first, last in zip(np.r_[start, dips], np.r_[dips, end]):
            part = level[first:last]
            rise_db = min(8, (part[:12].max() - part[0]) / 2)
            onset = first + int(np.argmax(part >= part[:12].max() - rise_db))
            offset = last - 2 * (last < end)
            if offset - onset >= 10:
                found.append((onset, offset, np.median(pitch[onset:offset])))
    return np.array(found, float).reshape(-1, 3)


@numba.njit(fastmath=True, cache=True)
def _similarity(audio: Array, first: int, second: int, length: int) -> float:
    if first < 0 or second + length > len(audio):
        return 0.0
    one, other = audio[first:first + length], audio[second:second + length]
    cross, power = np.float32(0), np.float32(1e-12)
    for i in range(length):
        cross += one[i] * other[i]
        power += one[i] * one[i] + other[i] * other[i]
    return float(2 * cross / power)


@numba.njit(fastmath=True, cache=True)
def _best_period(audio: Array, centre: int, shortest: float, longest: float, length: int) -> tuple[float, float]:
    first = int(shortest) - 1
    scores = np.empty(int(longest) + 3 - first)
    for i in range(len(scores)):
        start = centre - (first + i + length) // 2
        scores[i] = _similarity(audio, start, start + first + i, length)
    best = 1 + np.argmax(scores[1:-1])
    before, peak, after = scores[best - 1], scores[best], scores[best + 1]
    if peak < before or peak < after or peak <= 0:
        return (shortest * longest) ** .5, 0.0
    return first + best + (after - before) / (2 * (2 * peak - before - after) + 1e-9), peak


def _measure(audio: Array, expected: Array, semitones: Array) -> tuple[Array, Array]:
    """Pitch and periodicity by normalised autocorrelation, within so many semitones of what is expected."""
    smooth = band_pass(audio, 60, 2500, 2)
    bounds = zip(RATE / to_hz(expected + semitones), RATE / to_hz(expected - semitones))
    period, periodicity = np.array([_best_period(smooth, frame * HOP, shortest, longest, max(280, int(2 * longest)))
                                    for frame, (shortest, longest) in enumerate(bounds)]).T
    return to_pitch(RATE / period), periodicity


def _marks(audio: Array, pitch: Array) -> Array:
    """Steps period by period, both ways, from the strongest pulse of each voiced stretch."""
    marks = []
    periods = RATE / to_hz(pitch)
    for start, end in runs(pitch > 0) * HOP:
        anchor = float(start + np.argmax(np.abs(audio[start:end])))
        marks.append(anchor)
        for direction in (-1, 1):
            mark = anchor
            while start <= mark < end:
                period = periods[int(mark) // HOP]
                centre = int(mark + direction * period / 2)
                mark += direction * _best_period(audio, centre, .94 * period, 1.06 * period, int(2 * period))[0]
                marks.append(mark)
    return np.sort(marks)
